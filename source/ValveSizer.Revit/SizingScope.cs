namespace ValveSizer.Revit;

/// <summary>Which valves are proposed and written. Each is still sized within its whole network.</summary>
public sealed class SizingScope
{
    private readonly HashSet<long>? _elements;

    private SizingScope(string? systemName, HashSet<long>? elements)
    {
        SystemName = systemName;
        _elements = elements;
    }

    public static SizingScope WholeModel { get; } = new(null, null);

    /// <summary>Null unless the scope is one piping system.</summary>
    public string? SystemName { get; }

    public bool IsWholeModel => SystemName is null && _elements is null;

    /// <summary>The valves of the piping system with this name, in any letter case.</summary>
    public static SizingScope OfSystem(string name) => new(name.Trim(), null);

    /// <summary>The valves among these elements. An empty list holds no valve: it does not stand for the whole model.</summary>
    public static SizingScope OfElements(IEnumerable<ElementId> elements) => new(null, [.. elements.Select(id => id.Value)]);

    internal bool Contains(long element, IEnumerable<string> systems) =>
        _elements?.Contains(element) ?? (SystemName is null || systems.Contains(SystemName, StringComparer.OrdinalIgnoreCase));
}
