using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;
using ValveSizer.Core.Sizing.Methods;
using ValveSizer.Core.Substations;
using ValveSizer.Testing;
using static ValveSizer.Core.Tests.Findings.RemedyInputs;
using static ValveSizer.Core.Tests.Sizing.Duties;
using static ValveSizer.Testing.NetworkSketch;

namespace ValveSizer.Core.Tests.Findings;

/// <summary>The remedies of the methods for glycols, boiling water, hook-ups and substations.</summary>
internal static class MethodRemedies
{
    private static readonly SubstationCircuit Heating = new("heating", Celsius(150), Celsius(70)) { Load = Power.FromKilowatts(1200), ExchangerDrop = Kpa(20) };
    private static readonly SubstationCircuit HotWater = new("water", Celsius(70), Celsius(30)) { Load = Power.FromKilowatts(350), ExchangerDrop = Kpa(30) };
    private static readonly Substation Example = new(Gauge(800), Gauge(350), [Heating]);

    public static IEnumerable<RemedyCase> All() => [.. Glycols(), .. Boiling(), .. HookUps(), .. Substations(), .. Actuators(), .. DrawnSubstations()];

    private static IEnumerable<RemedyCase> Glycols()
    {
        ValveDuty On(FluidKind kind, double percent) => Duty(ValveRole.Control, 2, 25) with { Fluid = new Fluid(kind, percent).At(Celsius(-5)).OrThrow() };
        var (ethylene, propylene) = (On(FluidKind.EthyleneGlycol, 30), On(FluidKind.PropyleneGlycol, 40));
        var factor = SizingSettings.Default with { GlycolFactor = true };
        yield return new RemedyCase("near-freezing", "a thin solution", () => On(FluidKind.EthyleneGlycol, 20).Sized())
            .Way("Raise the share", _ => ethylene.Sized());

        yield return new RemedyCase("glycol-factor", "ethylene glycol", () => ethylene.Sized(factor))
            .Way("Turn the factor off", _ => ethylene.Sized());

        yield return new RemedyCase("glycol-factor-not-used", "propylene glycol", () => propylene.Sized(factor))
            .Way("Turn the factor off", _ => propylene.Sized());

        yield return new RemedyCase("method-for-water", "ESO", () => (ethylene with { Method = SizingMethod.Eso }).Sized())
            .Way("'standard'", _ => ethylene.Sized())
            .Way("'coil'", _ => (ethylene with { Method = SizingMethod.Coil }).Sized());
    }

    private static IEnumerable<RemedyCase> Boiling()
    {
        var globes = Adding(ValveRole.Control, Body(4, 40), Body(16, 50), Body(40, 65));
        var liquid = Duty(ValveRole.Control, 10, 800, Own) with { InletPressure = Gauge(900) };
        var (saturated, wet) = (liquid with { Quality = 0 }, liquid with { Quality = 0.1 });
        IReadOnlyList<Finding> By(SizingMethod method, ValveDuty duty) => (duty with { Method = method }).Sized(catalog: globes);

        yield return new RemedyCase("outside-method-range", "a liquid without FL", () => By(SizingMethod.Iec, liquid))
            .Way("Give or correct", _ => By(SizingMethod.Iec, liquid with { Fl = 0.9 }))
            .Way("'standard' for a liquid", _ => By(SizingMethod.Standard, liquid));

        yield return new RemedyCase("outside-method-range", "steam at the inlet", () => By(SizingMethod.Iec, wet with { Fl = 0.9 }))
            .Way("'reduced-density' for boiling water", _ => By(SizingMethod.ReducedDensity, wet));

        yield return new RemedyCase("two-phase-inlet", "a liquid method", () => By(SizingMethod.Standard, wet))
            .Way("clear the steam share", _ => By(SizingMethod.Standard, liquid))
            .Way("a method for flashing water", _ => By(SizingMethod.ReducedDensity, wet));

        yield return new RemedyCase("comparison-only", "saturated water", () => By(SizingMethod.HeatBalance, saturated))
            .Way("'reduced-density'", _ => By(SizingMethod.ReducedDensity, saturated))
            .Way("'iec'", _ => By(SizingMethod.Iec, saturated with { Fl = 0.9 }));
    }

    private static IEnumerable<RemedyCase> HookUps()
    {
        var unit = new HookUpDuty(HookUp.Throttling, M3h(2), Kpa(20), Liquid()) { Available = Kpa(80) };
        IReadOnlyList<Finding> Sized(HookUpDuty duty) => HookUpCalculator.Size(duty, BuiltIn, SizingSettings.Default).Findings;

        yield return new RemedyCase("unusable-hook-up", "no flow", () => Sized(unit with { Flow = M3h(0) }))
            .Way("figures above zero", _ => Sized(unit));

        yield return new RemedyCase("hook-up-lacks-pressure", "less than the coil takes", () => Sized(unit with { Available = Kpa(15) }))
            .Way("Raise the available pressure to #", available => Sized(unit with { Available = Kpa(available) }));

        yield return new RemedyCase("hook-up-pressure-not-given", "none", () => Sized(unit with { Available = null }))
            .Way("Give the available pressure", _ => Sized(unit));

        var bypassed = unit with { HookUp = HookUp.MixingWithBypass };
        yield return new RemedyCase("coil-flow-needed", "no more than the primary flow", () => Sized(bypassed with { CoilFlow = M3h(2) }))
            .Way("more than #", flow => Sized(bypassed with { CoilFlow = M3h(2 * flow) }));
    }

    private static IEnumerable<RemedyCase> Substations()
    {
        yield return new RemedyCase("second-regulator", "the valves on the supply", () => Sized(Example))
            .Way("move the valves to the return", _ => Sized(Example with { Placement = PipeSide.Return }));

        var weak = Example with { P2 = Gauge(770) };
        yield return new RemedyCase("insufficient-pressure", "30 kPa", () => Sized(weak))
            .Way("by more than #", more => Sized(weak with { P1 = Gauge(801 + more) }))
            .Way("lower the losses", _ => Sized(weak with { Circuits = [Heating with { ExchangerDrop = Kpa(5) }] }));

        yield return new RemedyCase("assumed-exchanger-drop", "none given", () => Sized(Example with { Circuits = [Heating with { ExchangerDrop = null }] }))
            .Way("Give the drop", _ => Sized(Example));

        var common = new Substation(Gauge(800), Gauge(600), [Heating, HotWater]) { Regulators = RegulatorScheme.Common };
        foreach (var code in new[] { "control-valve-too-weak", "low-velocity" })
        {
            yield return new RemedyCase(code, "a common regulator", () => Sized(common))
                .Way("each circuit a regulator of its own", _ => Sized(common with { Regulators = RegulatorScheme.PerCircuit }));
        }

        var slow = Duty(ValveRole.Control, 15, 40, "TRV") with { Method = SizingMethod.Teplosila, Dn = 65 };
        yield return new RemedyCase("low-velocity", "a fixed size", () => slow.Sized())
            .Way("a smaller size", _ => (slow with { Dn = 50 }).Sized());
    }

    private static IEnumerable<RemedyCase> Actuators()
    {
        IReadOnlyList<Finding> Asking(ActuatorNeeds needs, double p1 = 800) => Sized(Example with { P1 = Gauge(p1), Options = new() { Actuator = needs } });
        yield return new RemedyCase("no-actuator", "110 V", () => Asking(new() { Volts = 110 }))
            .Way("that the catalogue has", _ => Asking(new() { Volts = 230 }));

        yield return new RemedyCase("actuator-discontinued", "asked for by its code", () => Asking(new() { Code = "101" }))
            .Way("or take TSL", _ => Asking(new() { Code = ListedActuator() }));

        var control = BuiltIn.Find("TRV")!;
        var feeble = new ActuatorFit(new Actuator("Feeble", Made) { Code = "F" }, Kpa(50));
        var catalog = BuiltIn.With(new Catalog([control with { Products = [.. control.Products.Select(one => one with { Actuators = [feeble, .. one.Actuators] })] }]));
        yield return new RemedyCase("actuator-close-off", "asked for by its code", () => Sized(Example with { Options = new() { Actuator = new() { Code = "F" } } }, catalog))
            .Way("with no code given", _ => Sized(Example, catalog));
    }

    private static IEnumerable<RemedyCase> DrawnSubstations()
    {
        var teplosila = SizingSettings.Default with { Method = SizingMethod.Teplosila };
        var (mains, heater) = (Source("mains", 450, 350), Terminal("heater", null, 20).Loaded(1200, 150, 70));
        var (control, regulator, second) = (Valve("CV", ValveRole.Control), Valve("DP", ValveRole.DpRegulator), Valve("BP", ValveRole.BackPressure));
        IReadOnlyList<Finding> Drawing(params Element[] ring) => Ring(ring).Sized(teplosila);
        IReadOnlyList<Finding> Regulated(Element valve) => Drawing(mains, valve, control, heater, second);

        yield return new RemedyCase("regulator-missing", "no second regulator", () => Drawing(mains, regulator, control, heater))
            .Way("on the return between 'heater' and 'mains'", _ => Regulated(regulator));

        var unpressurised = Ring(Source("mains", 200), regulator, control, heater);
        yield return new RemedyCase("substation-not-sized", "no static pressure", () => unpressurised.Sized(teplosila))
            .Way("Give or redraw", _ => Drawing(Source("mains", 200, 600), regulator, control, heater))
            .Way("'standard'", _ => unpressurised.Sized());

        NetworkSketch Shared(params Element[] valve) => new NetworkSketch()
            .Run("r", "s", Source("mains", 200, 600), regulator)
            .Run("s", "r", [control, heater, .. valve])
            .Run("s", "r", Valve("CV2", ValveRole.Control), Terminal("water", null, 30).Loaded(350, 70, 30));
        yield return new RemedyCase("substation-balancing-missing", "a common regulator", () => Shared().Sized(teplosila))
            .Way("on the return", _ => Shared(Valve("B", ValveRole.Balancing)).Sized(teplosila));

        var little = Source("mains", 60, 600);
        yield return new RemedyCase("regulator-not-advised", "60 kPa", () => Drawing(little, regulator, control, heater))
            .Way("Do without one", _ => [.. Drawing(little, control, heater).Where(finding => finding.Severity > Severity.Info)]);

        Element Kept(double kvs, double setPoint) => regulator.With(valve => valve with { Locked = true, Kvs = KvOf(kvs), SetPoint = Kpa(setPoint) }) with { Dn = 40 };
        yield return new RemedyCase("regulator-too-small", "a locked regulator", () => Regulated(Kept(4, 58)))
            .Way("a larger Kvs", _ => Regulated(Kept(16, 58)))
            .Way("unlock", _ => Regulated(regulator));

        yield return new RemedyCase("set-point-differs", "a locked regulator", () => Regulated(Kept(16, 90)))
            .Way("Set it to #", setPoint => Regulated(Kept(16, setPoint)))
            .Way("unlock it", _ => Regulated(regulator));

        var gentle = Source("mains", 200, 600);
        Element Reducing(double level) => Valve("PR", ValveRole.PressureReducing).With(valve => valve with { SetPoint = Kpa(level) });
        yield return new RemedyCase("regulator-idle", "a level above the supply's", () => Drawing(gentle, Reducing(900), regulator, control, heater))
            .Way("Take it out", _ => Drawing(gentle, regulator, control, heater))
            .Way("correct its set point", _ => Drawing(gentle, Reducing(740), regulator, control, heater));
    }

    private static string? ListedActuator() => SubstationSizer.Size(Example, BuiltIn, SizingSettings.Default).OrThrow().Plan.ValveOf("control").Actuator?.Name;

    private static IReadOnlyList<Finding> Sized(Substation substation, Catalog? catalog = null) =>
        SubstationSizer.Size(substation, catalog ?? BuiltIn, SizingSettings.Default).OrThrow().Plan.Findings;
}
