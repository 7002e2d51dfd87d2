namespace ValveSizer.UI.Hosting;

/// <summary>How the valves to size are picked.</summary>
public enum ScopeKind
{
    WholeModel,
    Selection,
    System,
}

/// <summary>Which valves to size. Each is still sized within its whole network.</summary>
public sealed record Scope(ScopeKind Kind, string? System = null)
{
    public static Scope WholeModel { get; } = new(ScopeKind.WholeModel);

    /// <summary>Whatever is selected at the moment of reading.</summary>
    public static Scope Selection { get; } = new(ScopeKind.Selection);

    public static Scope OfSystem(string name) => new(ScopeKind.System, name);
}
