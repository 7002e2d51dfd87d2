using ValveSizer.Core.Catalogs;
using ValveSizer.Files.Catalogs;

namespace ValveSizer.Files.Tests.Catalogs;

public sealed class DeviceTests
{
    private const string Own = """
        { "format": 1, "devices": [ { "name": "YS", "maker": "Example", "kind": "strainer", "grade": "provisional", "source": "Made up",
          "products": [ { "designation": "YS 20", "dn": 20, "kvs": 7 } ] } ] }
        """;

    [Theory]
    [InlineData(10.4, 25.0, "Strainer Herz 2662")]
    [InlineData(10.4, null, "2662 Ду25", "HERZ")]
    [InlineData(10.4, null, "Herz", "1 2662 03")]
    [InlineData(23.57, 40.0, "SONOMETER40")]
    [InlineData(3.63, 15.0, "Теплосчётчик SonoMeter 40", "Qn=1,5")]
    [InlineData(5.59, 20.0, "SonoMeter 40 qp 1.5 130 mm")]
    [InlineData(3.46, null, "SonoSafe 10 qp0.6")]
    [InlineData(null, 15.0, "SonoMeter 40")]
    [InlineData(null, 20.0, "SonoMeter 40 qp 1.5")]
    [InlineData(null, 40.0, "SonoMeter 40 qp 6")]
    [InlineData(null, 40.0, "SonoMeter 30")]
    [InlineData(null, 20.0, "Herz 2662 DN25")]
    [InlineData(null, 25.0, "Herz 2662 Kvs 8")]
    [InlineData(null, 25.0, "Strainer 2662")]
    [InlineData(null, 25.0, "Herz 26620")]
    [InlineData(null, null, "Herz 2662")]
    public void NamesSingleOutOneDeviceOrNone(double? kvs, double? dn, params string[] names) =>
        Assert.Equal(kvs, BuiltInCatalog.Load().FindDevice([null, .. names], dn)?.Kvs?.CubicMetresPerHour);

    [Fact]
    public void AUsersDevicesJoinTheBuiltInOnesAndSurviveWriting()
    {
        var joined = BuiltInCatalog.Load().With(CatalogFile.Parse(Own).OrThrow());
        var read = CatalogFile.Parse(CatalogFile.ToJson(new Catalog([]) { Devices = joined.Devices })).OrThrow();

        Assert.Equal(joined.Devices.SelectMany(series => series.Sizes), read.Devices.SelectMany(series => series.Sizes));
        Assert.Equal(7, read.FindDevice(["YS"], 20)?.Kvs?.CubicMetresPerHour);
        Assert.Equal(6.3, read.FindDevice(["Herz 2662"], 20)?.Kvs?.CubicMetresPerHour);
    }

    [Theory]
    [InlineData(", \"kvs\": 7", "", "kvs")]
    [InlineData("\"kvs\": 7", "\"kvs\": 7000", "impossible")]
    [InlineData("\"kvs\": 7", "\"kvs\": 7, \"qp\": 1", "qp")]
    [InlineData("strainer", "pump", "kind")]
    public void AMistakeIsRefusedWithItsSeries(string right, string wrong, string cause)
    {
        var error = CatalogFile.Parse(Own.Replace(right, wrong, StringComparison.Ordinal)).Error?.ToString();

        Assert.Contains("YS", error, StringComparison.Ordinal);
        Assert.Contains(cause, error, StringComparison.Ordinal);
    }
}
