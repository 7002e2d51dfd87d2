using ValveSizer.Core;
using ValveSizer.Core.Catalogs;
using ValveSizer.Files.Catalogs;
using ValveSizer.Files.Json;

namespace ValveSizer.Files.Results;

/// <summary>A flat list of products for scripts. It is a view of the catalogue, not a catalogue file.</summary>
public static class CatalogListJson
{
    /// <summary>The value of the document's "format" key.</summary>
    public const int Format = 1;

    /// <summary>Lists these series as if they were the whole catalogue.</summary>
    public static void Write(TextWriter writer, IEnumerable<Series> series) => Write(writer, new Catalog(series));

    /// <summary>The valves of a catalogue, and its strainers and meters.</summary>
    public static void Write(TextWriter writer, Catalog catalog) => JsonOutput.WriteDocument(writer, new JsonMembers()
        .Add("format", Format)
        .Add("products", catalog.Series.SelectMany(one => one.Products.Select(product => Product(one, product))))
        .Add("devices", catalog.Devices.SelectMany(one => one.Sizes.Select(size => Device(one, size)))));

    private static JsonMembers Device(DeviceSeries series, Device device) => new JsonMembers()
        .Add("series", series.Name)
        .Add("maker", series.Maker)
        .Add("kind", Keywords.Of(series.Kind))
        .Add("designation", device.Product.Designation)
        .Add("dn", device.Product.Dn)
        .Add("kvs", device.Product.Kvs?.CubicMetresPerHour)
        .Add("qp_m3h", device.NominalFlow?.CubicMetresPerHour)
        .Add("length_mm", device.Length?.Millimetres)
        .Add("grade", Keywords.Of(series.Provenance.Grade))
        .Add("source", series.Provenance.Source)
        .Add("order_code", device.Product.OrderCode);

    private static JsonMembers Product(Series series, Product product) => new JsonMembers()
        .Add("series", series.Name)
        .Add("maker", series.Maker)
        .Add("role", Keywords.Of(series.Role))
        .Add("designation", product.Designation)
        .Add("dn", product.Dn)
        .Add("kvs", product.Kvs?.CubicMetresPerHour)
        .Add("pn", product.Pn?.Bar)
        .Add("max_temperature_c", product.MaxTemperature?.Celsius)
        .Add("grade", Keywords.Of(product.Provenance.Grade))
        .Add("source", product.Provenance.Source)
        .Add("curve_grade", product.Curve is { } curve ? Keywords.Of(curve.Provenance.Grade) : null)
        .Add("curve_source", product.Curve?.Provenance.Source)
        .Add("z", product.Z)
        .Add("order_code", product.OrderCode)
        .Add("flow_range", FlowRangeFields.Write(product.FlowRange))
        .Add(
            "springs",
            product.Springs.Select(spring =>
                new JsonMembers().Add("code", spring.Code).Add("min_kpa", spring.Min.Kilopascals).Add("max_kpa", spring.Max.Kilopascals)))
        .Add("actuators", product.Actuators.Select(Fit));

    private static JsonMembers Fit(ActuatorFit fit) => new JsonMembers()
        .Add("name", fit.Actuator.Name)
        .Add("code", fit.Actuator.Code)
        .Add("discontinued", fit.Actuator.Discontinued)
        .Add("close_off_kpa", fit.CloseOff?.Kilopascals)
        .Add("diverting_close_off_kpa", fit.DivertingCloseOff?.Kilopascals);
}
