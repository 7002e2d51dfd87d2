using System.Globalization;
using ValveSizer.Files.Units;

namespace ValveSizer.Revit.Reading;

/// <summary>What a parameter's data type says that it measures.</summary>
internal enum Measure
{
    /// <summary>A number or a text, which has no unit of its own.</summary>
    Plain,
    Flow,
    MassFlow,
    Pressure,
    Power,
    Temperature,
    Length,
    Other,
}

/// <summary>A parameter's value, in Revit's internal units if it has a measure.</summary>
internal sealed record ParameterValue(string Name, Measure Measure, double? Number, string? Words)
{
    /// <summary>The name in the model, which may differ from that of a reference with a GUID.</summary>
    public string ModelName { get; init; } = Name;

    /// <summary>The number, or the text if it is a number with a decimal point or comma.</summary>
    public double? PlainNumber =>
        Measure != Measure.Plain ? null
        : Number ?? (QuantityParser.ParseNumber(Words!) is { Succeeded: true } number ? number.Value : null);

    public string Written => Words ?? Number!.Value.ToString("0.#########", CultureInfo.InvariantCulture);

    /// <summary>Zero is how Revit shows a number that nobody filled in.</summary>
    public bool IsZero => Number == 0 || PlainNumber == 0;

    /// <summary>The value as a quantity to parse. A unit in the text comes before the one given here.</summary>
    public string With(string? unit) => PlainNumber is null ? Written : Written + " " + unit;

    /// <summary>The value that the reference finds on this element, or null when there is none.</summary>
    public static ParameterValue? Find(Element element, ParameterReference reference)
    {
        if (reference.SharedGuid is { } guid && element.get_Parameter(guid) is { } shared)
        {
            return Read(shared, reference);
        }

        return reference.Name is { Length: > 0 } name
            ? element.GetParameters(name)
                .Select(parameter => Read(parameter, reference))
                .OfType<ParameterValue>()
                .OrderBy(value => value.IsZero)
                .FirstOrDefault()
            : null;
    }

    /// <summary>The parameters that the reference finds on this element, with a value or without.</summary>
    public static IEnumerable<Parameter> All(Element element, ParameterReference reference) =>
        reference.SharedGuid is { } guid && element.get_Parameter(guid) is { } shared ? [shared]
        : reference.Name is { Length: > 0 } name ? element.GetParameters(name).OrderBy(parameter => parameter.Id.Value)
        : [];

    public static ParameterValue? Read(Parameter parameter, ParameterReference reference)
    {
        var name = reference.ToString();
        ParameterValue? value = !parameter.HasValue ? null : parameter.StorageType switch
        {
            StorageType.Double => new(name, MeasureOf(parameter.Definition.GetDataType()), parameter.AsDouble(), null),
            StorageType.Integer => new(name, Measure.Plain, parameter.AsInteger(), null),
            StorageType.String when parameter.AsString()?.Trim() is { Length: > 0 } words && words is not ("-" or "–" or "—") =>
                new(name, Measure.Plain, null, words),
            _ => null,
        };
        return value is null ? null : value with { ModelName = parameter.Definition.Name };
    }

    public static Measure MeasureOf(ForgeTypeId spec) =>
        spec == SpecTypeId.Number ? Measure.Plain
        : spec == SpecTypeId.Flow || spec == SpecTypeId.AirFlow ? Measure.Flow
        : spec == SpecTypeId.PipingMassPerTime ? Measure.MassFlow
        : spec == SpecTypeId.PipingPressure || spec == SpecTypeId.HvacPressure ? Measure.Pressure
        : spec == SpecTypeId.HvacPower || spec == SpecTypeId.HeatingLoad || spec == SpecTypeId.CoolingLoad ? Measure.Power
        : spec == SpecTypeId.HeatGain || spec == SpecTypeId.ElectricalPower || spec == SpecTypeId.Wattage ? Measure.Power
        : spec == SpecTypeId.PipingTemperature || spec == SpecTypeId.HvacTemperature ? Measure.Temperature
        : spec == SpecTypeId.PipeSize || spec == SpecTypeId.Length ? Measure.Length
        : Measure.Other;
}
