namespace ValveSizer.Revit.Reading;

/// <summary>An instance parameter that gives a valve's connectors their size.</summary>
/// <param name="Parameter">It can be set.</param>
/// <param name="Share">Its share of the diameter: a half for a radius.</param>
internal sealed record SizeParameter(Parameter Parameter, double Share)
{
    /// <summary>Allows for the conversion from feet, and no more.</summary>
    private const double SameSizeWithinMillimetres = 0.01;

    /// <summary>
    /// Those that the family ties to its connectors. Where a formula stands between, it is the mapped DN that holds
    /// the connectors' size. None means that the type gives the size.
    /// </summary>
    public static List<SizeParameter> Of(Element valve, SizeInputs? mapped)
    {
        var ties = Connectors.Of(valve).Select(connector => connector.GetMEPConnectorInfo()).OfType<MEPFamilyConnectorInfo>()
            .SelectMany(TiesOf)
            .Where(tie => tie.Id != ElementId.InvalidElementId.Value)
            .Distinct()
            .ToList();
        var tied = ties.Count == 0 ? [] : valve.Parameters.Cast<Parameter>()
            .Join(ties, parameter => parameter.Id.Value, tie => tie.Id, (parameter, tie) => new SizeParameter(parameter, tie.Share))
            .ToList();

        // A tie that is not among the instance's parameters leads to the type.
        if (ties.Count > tied.Count)
        {
            return [];
        }

        if (tied.Count > 0 && tied.TrueForAll(one => !one.Parameter.IsReadOnly))
        {
            return tied;
        }

        // Where the connectors are known to be tied to nothing, a DN parameter is only a label.
        return [.. (mapped?.Dn ?? []).Where(reference => reference.Level != ParameterLevel.Type)
            .SelectMany(reference => ParameterValue.All(valve, reference))
            .Where(parameter => !parameter.IsReadOnly && (tied.Count > 0 || !HasInfo(valve)) && HoldsConnectorSize(parameter, valve))
            .Take(1)
            .Select(parameter => new SizeParameter(parameter, 1))];
    }

    public static double? ConnectorDn(Element valve) =>
        Connectors.Of(valve).Max(connector => Connectors.Diameter(connector) is { } size ? InternalUnits.ToDn(size) : (double?)null);

    /// <summary>A length, or a plain number that counts millimetres.</summary>
    public static double? Millimetres(Parameter parameter) => ParameterValue.Read(parameter, new(null)) switch
    {
        { Measure: Measure.Length, Number: { } length } => InternalUnits.ToDn(InternalUnits.ToLength(length)),
        var value => value?.PlainNumber,
    };

    private static bool HoldsConnectorSize(Parameter parameter, Element valve) =>
        Millimetres(parameter) is { } size && Math.Abs(size - (ConnectorDn(valve) ?? 0)) < SameSizeWithinMillimetres;

    /// <summary>The ids of the parameters that drive a connector's diameter and radius, each with its share of the diameter.</summary>
    private static (long Id, double Share)[] TiesOf(MEPFamilyConnectorInfo info) =>
        [(Tie(info, BuiltInParameter.CONNECTOR_DIAMETER), 1), (Tie(info, BuiltInParameter.CONNECTOR_RADIUS), 0.5)];

    private static bool HasInfo(Element valve) => Connectors.Of(valve).Any(connector => connector.GetMEPConnectorInfo() is MEPFamilyConnectorInfo);

    private static long Tie(MEPFamilyConnectorInfo info, BuiltInParameter size) => info.GetAssociateFamilyParameterId(new ElementId(size)).Value;
}
