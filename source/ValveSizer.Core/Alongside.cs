namespace ValveSizer.Core;

/// <summary>Lets a second core do one piece of work while the caller does another.</summary>
internal static class Alongside
{
    /// <summary>Fewer items are done before another thread has woken.</summary>
    private const int WorthSharing = 2000;

    /// <summary>Reading the value waits for the work, and throws what it threw. If no thread has begun it by then, the reader does it.</summary>
    public static Lazy<T> Start<T>(Func<T> work)
    {
        var result = new Lazy<T>(work);
        _ = Task.Run(() => result.Value);
        return result;
    }

    /// <summary>Does independent items in two halves at once. The work is given a first item and an end.</summary>
    public static void Share(int count, Action<int, int> work)
    {
        if (count < WorthSharing)
        {
            work(0, count);
            return;
        }

        var second = Start(() =>
        {
            work(count / 2, count);
            return work;
        });
        work(0, count / 2);
        _ = second.Value;
    }
}
