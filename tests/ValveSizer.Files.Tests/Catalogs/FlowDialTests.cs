using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Sizing;
using ValveSizer.Files.Catalogs;

namespace ValveSizer.Files.Tests.Catalogs;

/// <summary>Pressure-independent valves whose dial is not in per cent.</summary>
public sealed class FlowDialTests
{
    [Theory]
    [InlineData("RA-DV", 0.044, "5", 0.045, 10)]
    [InlineData("RA-DV", 0.009, "1", 0.009, 10)]
    [InlineData("RA-DV", 0.125, "N", 0.13, 10)]
    [InlineData("Eclipse", 0.104, "10", 0.1, 10)]
    [InlineData("Eclipse", 0.106, "11", 0.11, 15)]
    [InlineData("OPTIMA Compact", 0.4504, "450 l/h", 0.45, 15)]
    public void TheSettingIsTheMakersMarkOrAFlowAndNeverAKv(string series, double flow, string label, double held, double leastDrop)
    {
        var plan = Duties.Size(Duties.Of(ValveRole.Picv, flow, 20, series));

        Assert.Equal((label, leastDrop, null), (plan.Setting?.Label, plan.LeastDrop?.Kilopascals, plan.KvSet));
        Assert.Equal(held, plan.FlowSet!.Value.CubicMetresPerHour, 9);
        Assert.Equal(plan.FlowSet, plan.Product!.FlowRange!.FlowAt(label));
    }

    [Theory]
    [InlineData(0.005)]
    [InlineData(0.14)]
    public void AFlowBeyondTheDialGetsNoProduct(double flow) => Assert.Null(Duties.Size(Duties.Of(ValveRole.Picv, flow, 20, "RA-DV")).Product);

    [Theory]
    [InlineData("RA-DV", "50 %")]
    [InlineData("RA-DV", "50")]
    [InlineData("OPTIMA Compact", "64 %")]
    [InlineData("OPTIMA Compact", "64")]
    [InlineData("OPTIMA Compact", "900 l/h")]
    public void ALabelOfAnotherDialIsNotRead(string series, string label) => Assert.Null(BuiltInCatalog.Load().Find(series)!.Products[0].FlowRange!.FlowAt(label));

    [Theory]
    [InlineData("OPTIMA Compact", 0.15, true)]
    [InlineData("OPTIMA Compact", 0.03, false)]
    [InlineData("Eclipse", 0.15, false)]
    public void ALeastDropThatIsNotKnownAtTheFlowIsReported(string series, double flow, bool reported) =>
        Assert.Equal(reported, Duties.Size(Duties.Of(ValveRole.Picv, flow, 20, series)).Findings.Any(finding => finding.Code == "picv-least-drop-unknown"));

    [Theory]
    [InlineData("\"settings\": [[1, 0.05], [2, 0.04]]", "does not rise")]
    [InlineData("\"settings\": [[1, 0.05], [1, 0.06]]", "already used")]
    [InlineData("\"settings\": [[1, 0.05]]", "two rows")]
    [InlineData("\"settings\": [[1], [2, 0.1]]", "each row")]
    [InlineData("\"settings\": [[1, 0.05], [2, 0.1]], \"max_percent\": 100", "no such field")]
    [InlineData("\"min_m3h\": 0.3, \"nominal_m3h\": 0.2", "not below")]
    public void AFaultyDialIsRefused(string dial, string cause)
    {
        var json = $$"""
            { "format": 1, "series": [ { "name": "P", "role": "picv", "grade": "provisional", "source": "Made up",
              "products": [ { "designation": "P 15", "dn": 15, "flow_range": { {{dial}}, "min_dp_kpa": 10 } } ] } ] }
            """;

        Assert.Contains(cause, CatalogFile.Parse(json).Error?.ToString(), StringComparison.Ordinal);
    }
}
