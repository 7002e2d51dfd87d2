using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Sizing;
using static ValveSizer.Core.Tests.Sizing.Duties;

namespace ValveSizer.Core.Tests.Sizing.Methods;

public sealed class IecTests
{
    // The standard's two examples for liquids: 360 m³/h of water at 363 K from 680 to 220 kPa, through a globe and a ball valve.
    [Theory]
    [InlineData(0.9, 150, 165, false)]
    [InlineData(0.6, 100, 238, true)]
    public void The_standards_examples(double fl, int dn, double kv, bool choked)
    {
        var water = Liquid(90) with { Density = Density.FromKilogramsPerCubicMetre(965.4), VapourPressure = AbsolutePressure.FromKilopascals(70.1) };

        var liquid = new IecLiquid(Flow.FromCubicMetresPerHour(360), water, AbsolutePressure.FromKilopascals(680), fl, dn, dn);

        Assert.Equal(kv, liquid.KvAt(Kpa(460)).CubicMetresPerHour, 0);
        Assert.Equal(choked, liquid.Chokes(Kpa(460)));
    }

    // Kv 40 in DN50 on a DN100 pipe: Σζ = 0.84375 and Σζ1 = 1.21875, so Fp = 0.93865 and, with FL 0.9, FLP = 0.83637.
    [Theory]
    [InlineData(100, 37.5290)]
    [InlineData(690, 88.3315)]
    public void Reducers_count_in_both_regimes(double kpa, double flow) => Assert.Equal(
        40,
        new IecLiquid(Flow.FromCubicMetresPerHour(flow), Liquid(20), AbsolutePressure.FromKilopascals(700), 0.9, 50, 100).KvAt(Kpa(kpa)).CubicMetresPerHour,
        0.02);

    // The standard's small-flow example has FR = 0.715 for Kv 0.015483 in DN15 at FL 0.98 and Re 1202.
    [Fact]
    public void A_viscous_flow_needs_more_Kv()
    {
        const double Needed = 0.015483, Carried = 0.715 * Needed;
        var viscosity = Viscosity.FromPascalSeconds(999.1 * 0.0707 * 0.46 * Carried / (1202 * Math.Sqrt(Needed * 0.98)));
        var oil = Liquid() with { Density = Density.FromKilogramsPerCubicMetre(999.1), Viscosity = viscosity };

        var kv = new IecLiquid(Flow.FromCubicMetresPerHour(Carried), oil, AbsolutePressure.FromBar(10), 0.98, 15, null).KvAt(Kpa(100));

        Assert.Equal(Needed, kv.CubicMetresPerHour, 0.00001);
    }

    // 39 m³/h at 1 bar fits Kvs 40 in a pipe of its own size, but between reducers DN50 passes only 37.5.
    [Theory]
    [InlineData(50, 40)]
    [InlineData(100, 63)]
    public void Reducers_can_call_for_the_next_valve(int pipe, double kvs)
    {
        var catalog = new Catalog([SeriesOf("G", ValveRole.Control, (50, 40), (65, 63))]);
        var duty = Duty(ValveRole.Control, 39, 100) with { Method = SizingMethod.Iec, Fl = 0.9, PipeDn = pipe, InletPressure = GaugePressure.FromBar(6) };

        var plan = duty.Size(SizingSettings.Default with { MaxVelocity = Velocity.FromMetresPerSecond(10) }, catalog);

        Assert.Equal(kvs, plan.Kvs!.Value.CubicMetresPerHour);
    }
}
