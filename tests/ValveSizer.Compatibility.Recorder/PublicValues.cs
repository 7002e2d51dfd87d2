using System.Collections;
using System.Globalization;
using System.Reflection;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Quantities;
using ValveSizer.Files.Mapping;

namespace ValveSizer.Compatibility.Recorder;

/// <summary>What a reader made of a file, one line for each value: <c>.Circuits[0].Load.Kilowatts = 1200</c>.</summary>
internal static class PublicValues
{
    public static IEnumerable<string> Of(object? value, string path = "") => value switch
    {
        null => [],
        double number => [$"{path} = {JsonLines.Figure(number)}"],
        string or bool or int or Enum or Guid => [string.Create(CultureInfo.InvariantCulture, $"{path} = {value}")],
        Unit unit => [$"{path} = {JsonLines.Figure(unit.FromBase(1))} for 1 of the base unit"],
        IDictionary entries => entries.Keys.Cast<object>().SelectMany(key => Of(entries[key], $"{path}[{key}]")),
        IEnumerable items => items.Cast<object>().SelectMany((item, index) => Of(item, $"{path}[{index}]")),
        _ => Parts(value).SelectMany(part => Of(part.Value, $"{path}.{part.Name}")),
    };

    private static IEnumerable<(string Name, object? Value)> Parts(object value) => value switch
    {
        Network network => [("Elements", network.Elements), ("Connections", network.Connections), ("Fluid", network.Fluid)],
        Catalog catalog => [("Series", catalog.Series)],
        SettingCurve curve => [("Points", curve.Points), ("DialStep", curve.DialStep), ("Provenance", curve.Provenance)],
        ParameterMap map =>
        [
            ("Inputs", ParameterMap.Inputs.Where(input => !map.For(input).SequenceEqual(ParameterMap.Default.For(input))).ToDictionary(input => input, map.For)),
            ("Outputs", ParameterMap.Outputs.ToDictionary(output => output, map.For)),
        ],
        _ => StatedProperties(value.GetType()).Select(property => (property.Name, property.GetValue(value))),
    };

    /// <summary>Those that a reader can set. A quantity has none, and is given in the first of its units.</summary>
    private static List<PropertyInfo> StatedProperties(Type type)
    {
        var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance).OrderBy(property => property.MetadataToken).ToList();
        var settable = properties.FindAll(property => property.SetMethod is { IsPublic: true });
        return settable.Count > 0 ? settable : [properties.First(property => property.PropertyType == typeof(double))];
    }
}
