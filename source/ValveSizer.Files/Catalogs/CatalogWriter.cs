using System.Globalization;
using ValveSizer.Core;
using ValveSizer.Core.Catalogs;
using ValveSizer.Files.Json;

namespace ValveSizer.Files.Catalogs;

/// <summary>Writes a catalogue file with one product to a line, and what all products share stated once on their series.</summary>
internal static class CatalogWriter
{
    public static void Write(TextWriter writer, Catalog catalog)
    {
        writer.Write($"{{\n  \"format\": {JsonOutput.Scalar(CatalogFile.Format)},\n  \"series\": [");
        var separator = "\n";
        foreach (var series in catalog.Series)
        {
            writer.Write(separator);
            WriteSeries(writer, series);
            separator = ",\n";
        }

        writer.Write("\n  ]");
        if (catalog.Devices.Count > 0)
        {
            writer.Write($",\n  \"{DeviceFields.List}\": ");
            JsonOutput.Write(writer, catalog.Devices.Select(DeviceFields.Write));
        }

        writer.Write("\n}\n");
    }

    private static void WriteSeries(TextWriter writer, Series series)
    {
        var shared = series.Products.Take(1)
            .SelectMany(Inheritable)
            .Where(member => series.Products.All(product => Inheritable(product).Contains(member)))
            .ToList();
        var springs = series.Products.Select(product => product.Springs).FirstOrDefault() ?? [];
        var actuators = series.Products.SelectMany(product => product.Actuators)
            .Select(fit => fit.Actuator)
            .GroupBy(actuator => actuator.Name)
            .Select(same => same.First())
            .ToList();
        var fits = series.Products.GroupBy(product => product.Dn).ToDictionary(size => size.Key, size => size.First().Actuators);
        var closeOff = fits.Where(size => size.Value.Count > 0)
            .Select(size => (size.Key.ToString(CultureInfo.InvariantCulture), (object?)ActuatorFields.Rows(size.Value)))
            .ToList();
        (string Key, object? Value)[] head =
        [
            ("name", series.Name),
            (SeriesReader.ShortName, series.ShortName),
            ("aliases", series.Aliases.Count > 0 ? series.Aliases : null),
            ("maker", series.Maker),
            ("role", Keywords.Of(series.Role)),
            (SeriesReader.Insert, series.IsInsert ? true : null),
            (SeriesReader.DistinctFrom, series.DistinctFrom.Count > 0 ? series.DistinctFrom : null),
            ("note", series.Note),
            (Translations.Note, CatalogWords.RussianOf(series.Note, series.NoteTranslation)),
            .. shared,
            (SpringFields.List, springs.Count > 0 ? springs.Select(SpringFields.Write) : null),
            (ActuatorFields.List, actuators.Count > 0 ? actuators.Select(ActuatorFields.Write) : null),
            (ActuatorFields.CloseOff, closeOff.Count > 0 ? new JsonMembers().AddRange(closeOff) : null),
        ];

        writer.Write("    {\n");
        foreach (var (key, value) in head.Where(member => member.Value is not null))
        {
            writer.Write($"      \"{key}\": ");
            JsonOutput.Write(writer, value);
            writer.Write(",\n");
        }

        writer.Write("      \"products\": [");
        var separator = "\n        ";
        foreach (var product in series.Products)
        {
            var members = ProductFields.Own.Write(product).AddRange(Inheritable(product).Except(shared));
            if (product is { Kvs: null, Curve: not null } && !ValveKind.Of(series.Role).IsThermostatic)
            {
                members.Add("kvs", null);
            }

            if (!product.Springs.SequenceEqual(springs))
            {
                members.Add(SpringFields.List, product.Springs.Select(SpringFields.Write));
            }

            if (!product.Actuators.SequenceEqual(fits[product.Dn]))
            {
                members.Add(ActuatorFields.CloseOff, ActuatorFields.Rows(product.Actuators));
            }

            writer.Write(separator);
            JsonOutput.Write(writer, product.Curve is { } curve ? members.Add(CurveFields.Rows, CurveFields.Table(curve)) : members);
            separator = ",\n        ";
        }

        writer.Write("\n      ]\n    }");
    }

    private static IEnumerable<(string Key, object? Value)> Inheritable(Product product) =>
        ProductFields.Inherited.Write(product).All.Concat(CurveFields.Properties(product));
}
