namespace ValveSizer.Files.Mapping;

/// <summary>Where a parameter is looked for.</summary>
public enum ParameterLevel
{
    /// <summary>On the instance, then on its type.</summary>
    Any,
    Instance,
    Type,
}

/// <summary>A parameter of a model, found by its shared GUID first and by its name second.</summary>
public sealed record ParameterReference(string? Name, Guid? SharedGuid = null)
{
    public ParameterLevel Level { get; init; }

    /// <summary>The unit of a parameter that is a plain number or text, as on the command line: "m3/h", "kPa".</summary>
    public string? Unit { get; init; }

    /// <summary>The name, or the GUID where there is no name.</summary>
    public override string ToString() => Name ?? SharedGuid?.ToString() ?? "";
}
