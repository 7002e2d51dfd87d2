using ValveSizer.Revit.Reading;

namespace ValveSizer.Revit;

/// <summary>The parameters that inputs and outputs can be mapped to.</summary>
public static class ModelParameters
{
    /// <summary>Those of the placed valves, equipment and fittings and of their types, by name.</summary>
    public static IReadOnlyList<ModelParameter> List(Document document) => [.. new FilteredElementCollector(document)
        .WherePasses(new ElementMulticategoryFilter([.. FamilyTypes.Categories]))
        .OfClass(typeof(FamilyInstance))
        .Cast<FamilyInstance>()
        .GroupBy(instance => instance.GetTypeId().Value)
        .Select(ofType => ofType.First())
        .SelectMany(instance => Of(instance, ParameterLevel.Instance).Concat(Of(instance.Symbol, ParameterLevel.Type)))
        .GroupBy(parameter => parameter with { IsReadOnly = false })
        .Select(same => same.Key with { IsReadOnly = same.All(parameter => parameter.IsReadOnly) })
        .OrderBy(parameter => parameter.Name, StringComparer.OrdinalIgnoreCase)
        .ThenBy(parameter => parameter.Level)
        .ThenBy(parameter => parameter.DataType)];

    private static IEnumerable<ModelParameter> Of(Element element, ParameterLevel level) => element.Parameters.Cast<Parameter>()
        .Where(parameter => parameter.StorageType is StorageType.Double or StorageType.Integer or StorageType.String && parameter.Definition is not null)
        .Select(parameter => new ModelParameter(parameter.Definition.Name, parameter.IsShared ? parameter.GUID : null, TypeOf(parameter), level)
        {
            IsReadOnly = parameter.IsReadOnly,
        });

    private static ParameterDataType TypeOf(Parameter parameter)
    {
        var spec = parameter.Definition.GetDataType();
        return parameter.StorageType == StorageType.String ? ParameterDataType.Text
            : spec == SpecTypeId.Boolean.YesNo ? ParameterDataType.YesNo
            : spec == SpecTypeId.Int.Integer ? ParameterDataType.WholeNumber
            : ParameterValue.MeasureOf(spec) switch
            {
                Measure.Plain => ParameterDataType.Number,
                Measure.Flow => ParameterDataType.Flow,
                Measure.MassFlow => ParameterDataType.MassFlow,
                Measure.Pressure => ParameterDataType.Pressure,
                Measure.Power => ParameterDataType.Power,
                Measure.Temperature => ParameterDataType.Temperature,
                Measure.Length => ParameterDataType.Length,
                _ => ParameterDataType.Other,
            };
    }
}
