namespace ValveSizer.Files.Mapping;

/// <summary>What a parameter holds, by its data type.</summary>
public enum ParameterDataType
{
    Text,

    /// <summary>A real number without a unit.</summary>
    Number,

    WholeNumber,
    YesNo,

    /// <summary>By volume.</summary>
    Flow,

    MassFlow,
    Pressure,
    Power,
    Temperature,
    Length,

    /// <summary>Any data type that is not listed here.</summary>
    Other,
}

/// <summary>A parameter that a model's valves, equipment or fittings have.</summary>
/// <param name="Name">As Revit shows it.</param>
/// <param name="SharedGuid">Null unless it is shared.</param>
/// <param name="DataType">What it holds.</param>
/// <param name="Level">Instance or type.</param>
public sealed record ModelParameter(string Name, Guid? SharedGuid, ParameterDataType DataType, ParameterLevel Level)
{
    /// <summary>Whether no family lets it be set, so that it can be an input only.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>It finds the parameter on either level, since families differ in that.</summary>
    public ParameterReference Reference => new(Name, SharedGuid);
}
