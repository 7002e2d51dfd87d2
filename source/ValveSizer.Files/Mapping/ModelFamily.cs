using ValveSizer.Core.Catalogs;

namespace ValveSizer.Files.Mapping;

/// <summary>A loaded family that is or may be a valve, with the role and series that all its types are known by.</summary>
public sealed record ModelFamily(string Name, ValveRole? Role, string? Series)
{
    /// <summary>How many of its types are loaded.</summary>
    public int TypeCount { get; init; }

    /// <summary>How many instances of it stand in the model.</summary>
    public int PlacedCount { get; init; }
}
