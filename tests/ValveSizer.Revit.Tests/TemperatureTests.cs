using ValveSizer.Core.Quantities;
using ValveSizer.Files.Settings;
using static ValveSizer.Revit.Tests.HeatingRig;

namespace ValveSizer.Revit.Tests;

/// <summary>System types that were left at a template's temperatures.</summary>
public sealed class TemperatureTests
{
    [Fact]
    public void A_terminals_own_temperatures_outrank_its_system_types()
    {
        var rig = new HeatingRig(10, 10);
        var (valve, main) = (rig.Inline("Balancing valve"), rig.Pipe(rig.Supply));
        var unit = rig.Terminal("Fan coil", 4).With(Adsk.CoolingLoad, 2).With(Adsk.SupplyTemperature, 80).With(Adsk.ReturnTemperature, 60);

        var plan = rig.End(main, valve, unit).Plan();

        plan.AssertSized(valve, 4 * FlowPerKilowatt);
        Assert.Equal(80, plan.Of(valve).Duty?.Fluid.Temperature.Celsius);
        Assert.Equal(80, (rig.Read(main).Fluid ?? rig.Model.Read().Network.Fluid)?.Temperature?.Celsius);
        Assert.Contains(plan.Findings, finding => finding is { Code: "system-temperature-doubted", Severity: Severity.Warning } && finding.Elements.Contains(unit.Number()));
    }

    [Theory]
    [InlineData(130, 70, 80, 60)]
    [InlineData(70, 70, 80, 60)]
    [InlineData(4, 10, 16, 19)]
    public void A_system_type_that_its_terminals_allow_is_believed(double typeSupply, double typeReturn, double supply, double back)
    {
        var rig = new HeatingRig(typeSupply, typeReturn);
        var valve = rig.Inline("Balancing valve");

        var plan = rig.End(valve, rig.Terminal("Coil").With(Adsk.SupplyTemperature, supply).With(Adsk.ReturnTemperature, back)).Plan();

        Assert.False(plan.Has("system-temperature-doubted"));
        Assert.Equal(typeSupply, rig.Read(valve).Fluid?.Temperature?.Celsius ?? rig.Model.Read().Network.Fluid?.Temperature?.Celsius);

        // Ratings are checked at the hotter of the two.
        Assert.Equal(Math.Max(typeSupply, supply), plan.Of(valve).Duty?.Fluid.Temperature.Celsius);
    }

    [Theory]
    [InlineData(4, 10, "T1")]
    [InlineData(60, 15.6, "Hydronic Supply")]
    [InlineData(60, 60, ModelRules.AnySystem)]
    [InlineData(50, 70, "t2")]
    public void Implausible_temperatures_are_an_error_that_the_design_temperatures_clear(double supply, double back, string system)
    {
        var rig = new HeatingRig(supply, back);
        var (valve, radiator) = (rig.Inline("Radiator valve"), rig.Terminal("Radiator", 2));
        rig.End(valve, radiator);
        var rules = ModelRules.None.With(system, new DesignTemperatures(Temperature.FromCelsius(80), Temperature.FromCelsius(60)));

        var (refused, mended) = (rig.Plan(), rig.Plan(new ProjectSettings { Model = rules }));

        Assert.Equal([radiator.Number()], refused.Findings.Single(finding => finding is { Code: "design-temperatures-needed", Severity: Severity.Error }).Elements);
        Assert.Null(refused.Of(valve).Setting);
        mended.AssertSized(valve, 2 * FlowPerKilowatt);
        Assert.False(mended.Has("system-temperature-doubted"));
    }

    [Fact]
    public void What_follows_from_implausible_temperatures_is_folded_under_them()
    {
        var rig = new HeatingRig(60, 60);
        var (near, far) = (rig.Inline("Radiator valve"), rig.Inline("Radiator valve"));
        var (nearRadiator, farRadiator) = (rig.Terminal("Radiator", 1), rig.Terminal("Radiator", 2));

        var plan = rig.Add(near, nearRadiator).End(far, farRadiator).Plan();

        var cause = Assert.Single(FindingDigest.Of(plan).Entries, entry => entry.Details[0].Severity == Severity.Error);
        var folded = cause.WithConsequences().SelectMany(entry => entry.Details).ToList();
        Assert.Equal("design-temperatures-needed", cause.Details[0].Code);
        Assert.Equal(new[] { nearRadiator, farRadiator }.Select(Sizer.Number).Order(), cause.Elements.Order());
        Assert.All(plan.Findings.Where(finding => finding.Code is "missing-flow" or "valve-not-sized"), finding => Assert.Contains(finding, folded));
        Assert.All([near, far], valve => Assert.Contains(folded, finding => finding.Elements.Contains(valve.Number())));
    }

    [Fact]
    public void The_settings_temperatures_come_before_plausible_system_types()
    {
        var rig = new HeatingRig(70, 60);
        var valve = rig.Inline("Radiator valve");
        var rules = ModelRules.None.With("T1", new DesignTemperatures(Temperature.FromCelsius(80), Temperature.FromCelsius(60)));

        rig.End(valve, rig.Terminal("Radiator", 2)).Plan(new ProjectSettings { Model = rules }).AssertSized(valve, 2 * FlowPerKilowatt);
    }

    [Fact]
    public void Temperatures_of_zero_are_not_given()
    {
        var rig = new HeatingRig();
        var valve = rig.Inline("Radiator valve");

        var plan = rig.End(valve, rig.Terminal("Radiator").With(Adsk.SupplyTemperature, 0).With(Adsk.ReturnTemperature, 0)).Plan();

        plan.AssertSized(valve, FlowPerKilowatt);
        Assert.False(plan.Has("parameter-unusable"));
    }
}
