using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;
using static ValveSizer.Core.Tests.Sizing.Duties;

namespace ValveSizer.Core.Tests.Sizing.Methods;

public sealed class FlashingTests
{
    private static readonly Catalog Globes = new([SeriesOf("G", ValveRole.Control, (40, 4), (40, 6.3), (40, 10), (40, 16), (50, 25), (65, 40))]);

    [Theory]
    [InlineData(null, 0.0, 0.2, 0.423, 0.0702, 256.2, 8.14)]
    [InlineData(170.0, null, 0.2, 0.418, 0.0506, 501.2, 5.80)]
    [InlineData(null, 0.0, 0.7, null, 0.0317, 363.9, 9.47)]
    [InlineData(null, 0.1, 0.2, 0.430, 0.1638, 27.86, 24.84)]
    public void Reduced_density_matches_a_separate_calculation(double? celsius, double? quality, double outlet, double? ratio, double x, double density, double kv)
    {
        var duty = Hot(SizingMethod.ReducedDensity, celsius, quality, outlet);

        var method = ReducedDensity.Of(WaterInlet.Of(duty).OrThrow()).OrThrow();
        var (throat, plan) = (method.At(duty.Drop), duty.Size(catalog: Globes));

        Assert.Equal(ratio, throat.Choked ? Math.Round(method.CriticalRatio, 3) : null);
        Assert.Equal(x, throat.Quality, 4);
        Assert.Equal(density, throat.MeanDensity.KilogramsPerCubicMetre, density < 100 ? 2 : 1);
        Assert.Equal(kv, plan.KvRequired!.Value.CubicMetresPerHour, 2);
        Assert.True(plan.Kvs >= plan.KvRequired);
        Assert.Equal(ValveStatus.Warning, plan.Status);
    }

    [Theory]
    [InlineData(SizingMethod.Standard)]
    [InlineData(SizingMethod.Eso)]
    [InlineData(SizingMethod.Coil)]
    [InlineData(SizingMethod.Teplosila)]
    public void A_liquid_method_proposes_nothing_for_boiling_water(SizingMethod method)
    {
        var (saturated, wet) = (Hot(method, null, 0, 0.2).Size(catalog: Globes), Hot(method, null, 0.1, 0.2).Size(catalog: Globes));

        Assert.All([saturated, wet], plan => Assert.True(plan is { Product: null, KvRequired: null, KvSet: null, Changed: false, Alternatives.Count: 0, Status: ValveStatus.Error }));
        Assert.Matches(@"'reduced-density': Kv 8\.14.*'iec': Kv 11\.8", saturated.Findings.Single(finding => finding.Code == "flashing").Message.ToString());
        Assert.Matches(@"'reduced-density': Kv 24\.84.*'iec': does not apply", wet.Findings.Single(finding => finding.Code == "two-phase-inlet").Message.ToString());
    }

    // From steam tables: x = (762.68 − 504.68)/2201.6; liquid 10000/√(1000·887.1·8) = 3.754; steam 586/√(1000·2.668·5) = 5.073.
    [Fact]
    public void Heat_balance_gives_a_figure_but_no_valve()
    {
        var plan = Hot(SizingMethod.HeatBalance, null, 0, 0.2).Size(catalog: Globes);

        Assert.Equal(8.83, plan.KvRequired!.Value.CubicMetresPerHour, 2);
        Assert.Null(plan.Product);
        Assert.Equal(["comparison-only"], plan.Codes());
    }

    [Fact]
    public void Iec_asks_for_more_and_shows_both()
    {
        var plan = (Hot(SizingMethod.Iec, null, 0, 0.2) with { Fl = 0.9 }).Size(catalog: Globes);

        Assert.Equal(11.8, plan.KvRequired!.Value.CubicMetresPerHour, 1);
        Assert.Equal((40, 16), plan.Body());
        Assert.Contains("Kv 8.14", plan.ResultOf("For comparison: reduced-density"));
    }

    [Fact]
    public void Water_that_stays_liquid_is_sized_as_one()
    {
        var duty = Hot(SizingMethod.ReducedDensity, 70, null, 0.2);

        Assert.Equal((duty with { Method = SizingMethod.Standard }).Size(catalog: Globes).KvRequired, duty.Size(catalog: Globes).KvRequired);
    }

    [Fact]
    public void Outside_its_range_a_method_refuses_and_says_why()
    {
        var (flashing, iec) = (Hot(SizingMethod.ReducedDensity, 170, null, 0.2), Hot(SizingMethod.Iec, 70, null, 0.2));
        (ValveDuty Duty, string Why)[] cases =
        [
            (flashing with { InletPressure = null }, "inlet pressure is not known"),
            (flashing with { Fluid = new Fluid(FluidKind.EthyleneGlycol, 30).At(Temperature.FromCelsius(90)).OrThrow() }, "glycol"),
            (flashing with { InletPressure = GaugePressure.FromBar(200) }, "known from"),
            (flashing with { Drop = Kpa(1200) }, "greater than the absolute pressure"),
            (Hot(SizingMethod.HeatBalance, 190, null, 0.2), "not liquid"),
            (Hot(SizingMethod.ReducedDensity, null, 0.999, 0.2), "dries out"),
            (Hot(SizingMethod.ReducedDensity, null, 1.5, 0.2), "below 1"),
            (iec, "FL is not given"),
            (iec with { Fl = 2 }, "at most 1"),
            (iec with { Fl = 0.9, Quality = 0.1 }, "liquid inlet only"),
        ];

        Assert.All(cases, one =>
        {
            var plan = one.Duty.Size(catalog: Globes);
            Assert.True(plan is { Product: null, KvRequired: null, Changed: false, Status: ValveStatus.Error });
            Assert.Contains(one.Why, plan.Findings.Single(finding => finding.Code == "outside-method-range").Cause.ToString());
        });
    }

    [Fact]
    public void Any_water_gets_a_sufficient_valve_or_a_reason()
    {
        var random = new Random(7);
        for (var i = 0; i < 400; i++)
        {
            var method = (SizingMethod)random.Next(7);
            var duty = Hot(method, 5 + (300 * random.NextDouble()), random.Next(3) == 0 ? random.NextDouble() : null, 0) with
            {
                InletPressure = AbsolutePressure.FromKilopascals(Math.Pow(10, 4.4 * random.NextDouble())).ToGauge(),
                Fl = 0.9,
                PipeDn = random.Next(2) == 0 ? 100 : null,
            };
            var plan = (duty with { Drop = Kpa(random.NextDouble() * duty.InletPressure!.Value.ToAbsolute().Kilopascals) }).Size(catalog: Globes);

            Assert.DoesNotContain(plan.Steps, step => step.Result.ToString(Locale.Russian).Contains("NaN", StringComparison.Ordinal));
            Assert.True(plan.Product is not null || plan.Findings.Count > 0);
            Assert.True(plan is not { Cavitation: CavitationVerdict.Flashes, Product: not null } || (method is SizingMethod.ReducedDensity or SizingMethod.Iec && plan.Kvs >= plan.KvRequired));
        }
    }

    /// <summary>10 000 kg/h from 1 MPa absolute. With a quality the temperature plays no part.</summary>
    private static ValveDuty Hot(SizingMethod method, double? celsius, double? quality, double outletMegapascals)
    {
        var water = Fluid.Water.At(Temperature.FromCelsius(celsius ?? 20)).OrThrow();
        return new ValveDuty("V1", ValveRole.Control, MassFlow.FromKilogramsPerHour(10000).ToVolume(water.Density), PressureDifference.FromMegapascals(1 - outletMegapascals), water)
        {
            Method = method,
            InletPressure = AbsolutePressure.FromMegapascals(1).ToGauge(),
            Quality = quality,
        };
    }
}
