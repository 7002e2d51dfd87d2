using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Sizing;
using ValveSizer.Files.Catalogs;
using static ValveSizer.Files.Tests.Catalogs.CatalogData;

namespace ValveSizer.Files.Tests.Catalogs;

/// <summary>The series for buildings against their reference tables.</summary>
public sealed class BuildingSeriesTests
{
    private static Catalog Catalog => BuiltInCatalog.Load();

    [SkippableTheory]
    [InlineData("ridan-mvt-r2")]
    [InlineData("valtec-vt054")]
    [InlineData("herz-stromax-4217-gm")]
    [InlineData("herz-stromax-4218")]
    [InlineData("herz-ts-presets")]
    [InlineData("danfoss-ra-n-half-steps")]
    [InlineData("danfoss-ra-u-presets")]
    [InlineData("danfoss-inserts-presets")]
    [InlineData("oventrop-av9-av6-f-presets")]
    [InlineData("honeywell-v2000-presets")]
    [InlineData("imi-calypso-trv-3-presets")]
    [InlineData("danfoss-rlv-cx")]
    [InlineData("imi-lockshields")]
    public void CurvesAndKvsAreThoseOfTheTables(string file) => Assert.All(Rows(file).GroupBy(ProductOf), size =>
    {
        var (product, first) = (size.Key, size.First());

        // VT.054 passes nothing up to setting 3, so a line from its row 0 would be wrong.
        var rows = size.Where(row => row["series"] != "VT.054" || row["setting"] != "0");
        Assert.Equal(
            rows.Select(row => (row["setting"], Number(row["kv_m3h"]))),
            product.Curve!.Points.Select(point => (point.Label, (double?)point.Kv.CubicMetresPerHour)));
        Assert.Equal(Number(first["kvs_m3h"]), product.Kvs?.CubicMetresPerHour);
        Assert.Equal(Number(first.GetValueOrDefault("dp_max_kpa")), product.MaxDrop?.Kilopascals);
        Assert.Contains(first.GetValueOrDefault("order_code", ""), product.OrderCode ?? "", StringComparison.Ordinal);
        Assert.Equal(Grade.Secondary, product.Curve.Provenance.Grade);
    });

    [SkippableTheory]
    [InlineData("herz-4002-4007")]
    [InlineData("imi-stap-datasheet-fragments")]
    public void RegulatorsAreThoseOfTheTables(string file)
    {
        var rows = Rows(file);
        var sized = rows.Where(row => row["kvs_m3h"] != "").Select(row => row["dn"]).ToHashSet();
        var expected = rows.Where(row => sized.Contains(row["dn"])).ToList();
        var products = rows.Select(row => row["series"]).Distinct().SelectMany(name => Catalog.Find(name)!.Products);

        Assert.Equal(expected.Count, products.Sum(product => product.Springs.Count));
        Assert.All(expected, row => Assert.Contains(Catalog.Find(row["series"])!.Products, product =>
            product.Dn == Number(row["dn"])
            && (row["kvs_m3h"] == "" || product.Kvs?.CubicMetresPerHour == Number(row["kvs_m3h"]))
            && (product.MaxDrop?.Kilopascals, product.Pn?.Bar, product.MaxTemperature?.Celsius) == (Number(row["dp_max_kpa"]), Number(row["pn"]), Number(row["tmax_c"]))
            && product.OrderCode!.Contains(row["order_code"], StringComparison.Ordinal)
            && product.Springs.Any(spring => (Math.Round(spring.Min.Bar, 9), Math.Round(spring.Max.Bar, 9)) == (Number(row["set_min_bar"]), Number(row["set_max_bar"])))));
    }

    [SkippableTheory]
    [InlineData("danfoss-ra-dv")]
    [InlineData("imi-eclipse")]
    public void FlowLimitersHoldTheFlowsOfTheirMarks(string file) => Assert.All(Rows(file), row =>
    {
        var product = ProductOf(row);
        var range = product.FlowRange!;

        Assert.Equal((ValveRole.Picv, null, null), (Catalog.Find(product.Series)!.Role, product.Curve, product.Kvs));
        Assert.Equal(Number(row["q_l_h"])!.Value, range.FlowAt(row["setting"])!.Value.CubicMetresPerHour * 1000, 6);
        Assert.Equal(Number(row["dp_min_kpa"]), range.LeastDropAt(range.PercentAt(row["setting"])!.Value).Kilopascals);
        Assert.Equal(Number(row["dp_max_kpa"]), product.MaxDrop?.Kilopascals);
    });

    [SkippableFact]
    public void FreseIsSetBetweenTheFlowsOfItsTable() => Assert.All(Rows("frese-optima-compact"), row =>
    {
        var product = ProductOf(row);
        var range = product.FlowRange!;

        Assert.Equal(range.MinPercent, range.PercentAt($"{row["q_min_l_h"]} l/h"));
        Assert.Equal(100, range.PercentAt($"{row["q_nom_l_h"]} l/h"));
        Assert.Equal(
            (Number(row["dn"]), Number(row["dp_min_kpa"]), Number(row["dp_max_kpa"]), Number(row["stroke_mm"])),
            (product.Dn, range.LeastDrop.Kilopascals, product.MaxDrop?.Kilopascals, product.Stroke?.Millimetres));
    });

    [SkippableFact]
    public void HerzKvsAreThoseOfTheTable() => Assert.All(Rows("herz-kvs"), row =>
    {
        var product = row["kind"] == "strainer" ? Catalog.FindDevice(["Herz", row["series"]], Number(row["dn"])) : ProductOf(row);

        Assert.Equal((Number(row["kvs_m3h"]), row["order_code"]), (product?.Kvs?.CubicMetresPerHour, product?.OrderCode));
    });

    [SkippableFact]
    public void MetersAreThoseOfTheTable() => Assert.All(Rows("danfoss-heat-meters"), row =>
    {
        var meter = Catalog.FindDevice([row["series"], $"qp {row["qp_m3h"]}, {row["length_mm"]} mm"], Number(row["dn"]));

        Assert.Equal((Number(row["kvs_m3h"]), Grade.Datasheet), (meter?.Kvs?.CubicMetresPerHour, meter?.Provenance.Grade));
    });

    [Theory]
    [InlineData("RA-N", "3", 0.16)]
    [InlineData("RA-N", "3.5", (0.16 + 0.25) / 2)]
    [InlineData("RA-N", "N", 0.73)]
    [InlineData("RA-N variant B", "6.5", 0.46)]
    [InlineData("V-exact II", "1.5", (0.049 + 0.09) / 2)]
    [InlineData(SizingSettings.AssumedInsertSeries, "4.5", (0.32 + 0.46) / 2)]
    [InlineData("Trim A", "1.25", (0.17 + 0.24) / 2)]
    [InlineData("Trim A", "2", 0.33)]
    public void ADialHasItsStepsUnderPlainLabels(string series, string label, double kv)
    {
        var curve = Catalog.Find(series)!.Match(15, null, null)!.Curve!;
        var step = Assert.Single(curve.Steps, one => one.Label == label);

        Assert.Equal(kv, step.Kv.CubicMetresPerHour, 9);
        Assert.Equal(step, curve.Find(label.Replace('.', ',')));
    }

    [Fact]
    public void ThereIsNoStepBetweenSevenAndN() => Assert.Null(Catalog.Find("RA-N")!.Products[0].Curve!.Find("7.5"));

    [Fact]
    public void EveryDefaultSeriesIsInTheCatalogueWithItsRole() => Assert.All(SizingSettings.Default.PreferredSeries, list =>
        Assert.All(list.Value, name => Assert.Equal((list.Key, false), (Catalog.Find(name)?.Role, Catalog.Find(name)?.IsInsert))));

    [Theory]
    [InlineData("MVT-R2 DN20", "MVT-R2")]
    [InlineData("Клапан балансировочный Ридан MVT-R2 Ду25", "MVT-R2")]
    [InlineData("MVT DN20", "MVT")]
    [InlineData("MVT-R DN20", null)]
    [InlineData("MVT-R 20", null)]
    [InlineData("Valve type F DN15", null)]
    public void ANameGivesItsOwnSeriesOrNone(string name, string? series) => Assert.Equal(series, new ValveRecognizer(Catalog).Recognize(name).Series?.Name);

    [Fact]
    public void MvtRIsNoAliasOfEither() => Assert.Equal(["MVT", "MVT-R2", null], ((string[])["MVT", "MVT-R2", "MVT-R"]).Select(name => Catalog.Find(name)?.Name));

    private static Product ProductOf(Dictionary<string, string> row)
    {
        var name = row["series"] + row.GetValueOrDefault("variant") switch
        {
            "B" => " variant B",
            "2012 Swedish sheet" => " 2012 Swedish sheet",
            "no sensor" => " bare",
            "RAW, RAE or RAS-C sensor" => " RAW",
            _ => "",
        };
        return Assert.Single(Catalog.Find(name)!.Products, product => row.TryGetValue("size", out var size)
            ? product.Designation == $"{name} {size}"
            : row["dn"] == "" || product.Dn == Number(row["dn"]));
    }
}
