namespace ValveSizer.Core.Networks;

/// <summary>Lets a second core do one piece of work while the caller does another.</summary>
internal static class Alongside
{
    /// <summary>Reading the value waits for the work, and throws what it threw. If no thread has begun it by then, the reader does it.</summary>
    public static Lazy<T> Start<T>(Func<T> work)
    {
        var result = new Lazy<T>(work);
        _ = Task.Run(() => result.Value);
        return result;
    }
}
