using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Sizing;
using ValveSizer.Testing;
using static ValveSizer.Core.Networks.PortDirection;
using static ValveSizer.Core.Tests.Findings.RemedyInputs;
using static ValveSizer.Core.Tests.Sizing.Duties;
using static ValveSizer.Testing.NetworkSketch;

namespace ValveSizer.Core.Tests.Findings;

/// <summary>The remedies for how a network is drawn, and for the figures that it lacks.</summary>
internal static class NetworkRemedies
{
    private const string ModelPage = "on the Model page";

    private static readonly Element Plant = Source("plant", 40);
    private static readonly Element Coil = Terminal("T", 1, 20);
    private static readonly Element Dialled = Balancing("B");
    private static readonly Element Flowless = Terminal("T", null, 20) with { Name = "Unit" };

    public static IEnumerable<RemedyCase> All() => [.. Circuits(), .. Bypasses(), .. Flows(), .. Valves(), .. Losses()];

    private static IEnumerable<RemedyCase> Circuits()
    {
        yield return new RemedyCase("open-end", "a stub", () => Mains().Run("s", "end", Loss("stub", 1)).Sized())
            .Way("Connect", _ => Mains().Run("s", "end", Loss("stub", 1)).Run("end", "r", Coil, Dialled).Sized())
            .Way("cap", _ => Mains().Run("s", "end", Loss("stub", 1)).Place(new Element("cap", ElementKind.Fitting), ("end", Both)).Sized());

        NetworkSketch Unfed() => new NetworkSketch().Run("s", "r", Loss("in", 1), Coil, Dialled, Loss("out", 1));
        yield return new RemedyCase("open-ends-as-source", "a branch", () => Unfed().Sized())
            .Way("connect a source", _ => Unfed().Run("r", "s", Plant).Sized());

        yield return new RemedyCase("no-circuit", "a gap", () => Mains().Run("s", "gap", Coil, Dialled).Sized())
            .Way("Connect", _ => Mains().Run("s", "r", Coil, Dialled).Sized());

        NetworkSketch Unpumped() => Ring(Drawn("P", "XQ-7", ElementCategory.Accessory), Coil, Dialled);
        yield return new RemedyCase("no-circuit", "a pump that is taken for something else", () => Unpumped().Sized())
            .Way(ModelPage, _ => Unpumped().Sized(Family("XQ-7", new() { Kind = ElementKind.Pump })));

        var check = Valve("NRV", ValveRole.Check);
        NetworkSketch Checked(string from, string to) => Mains().Run(from, to, check).Run("x", "r", Coil, Dialled);
        yield return new RemedyCase("reversed-element", "a check valve", () => Checked("x", "s").Sized())
            .Way("Turn the element round", _ => Checked("s", "x").Sized())
            .Way("correct the directions", _ => Mains().Place(check, ("x", Out), ("s", In)).Run("x", "r", Coil, Dialled).Sized());

        NetworkSketch Chained(string first, string last) => Mains()
            .Run("s", "x", Balancing("bleed", 0.4))
            .Run(first, "x", Terminal("T1", 2, 10))
            .Run("x", last, Terminal("T2", 2, 10));
        yield return new RemedyCase("cannot-balance", "two terminals that point back", () => Chained("r", "s").Sized())
            .Way("Turn any pump, terminal or valve", _ => Chained("s", "r").Sized());

        NetworkSketch Twin(double second) => Mains(60).Run("r", "s", Source("second", second));
        yield return new RemedyCase("not-converged", "two sources with different heads", () => Twin(40).Sized())
            .Way("the same head", _ => Twin(60).Sized());

        NetworkSketch Pumps(Element first, Element second) => new NetworkSketch().Run("r", "s", first).Run("r", "s", second).Run("s", "r", Terminal("T", 3, 20), Dialled);
        yield return new RemedyCase("flow-shared-equally", "two pumps", () => Pumps(Pump("one"), Pump("two")).Sized())
            .Way("State the flow of each", _ => Pumps(Pump("one") with { Flow = M3h(1) }, Pump("two") with { Flow = M3h(2) }).Sized());

        var strong = Pump("one", (0, 90), (6, 30));
        yield return new RemedyCase("pump-off-curve", "a weak pump beside a strong one", () => Pumps(strong, Pump("two", (0, 20), (2, 10))).Sized())
            .Way("as much head", _ => Pumps(strong, strong with { Id = "two" }).Sized())
            .Way("take it out", _ => Ring(strong, Terminal("T", 3, 20), Dialled).Sized());

        yield return new RemedyCase("pump-off-curve", "a short curve", () => Ring(Pump("P", (0, 60), (0.5, 58)), Coil, Dialled).Sized())
            .Way("Give its curve up to that flow", _ => Ring(Pump("P", (0, 60), (0.5, 58), (1.2, 48)), Coil, Dialled).Sized());
    }

    private static IEnumerable<RemedyCase> Bypasses()
    {
        NetworkSketch Bypassed(params Element[] path) => Mains().Run("s", "r", [Pipe("bypass", 1, 20), .. path]);
        var unit = Drawn("U", "XQ-7", ElementCategory.Accessory);
        yield return new RemedyCase("short-circuit", "a bare pipe", () => Bypassed().Sized())
            .Way("a balancing valve with a stated flow", _ => Bypassed(Balancing("B", 0.3)).Sized())
            .Way("remove the path", _ => Mains().Sized());

        yield return new RemedyCase("short-circuit", "a terminal that is taken for something else", () => Bypassed(unit).Sized())
            .Way(ModelPage, _ => Bypassed(unit).Sized(Family("XQ-7", new() { Kind = ElementKind.Terminal, Flow = M3h(0.5) })));

        yield return new RemedyCase("bypass-taken-as-shut", "a valve without a flow", () => Bypassed(Dialled).Sized())
            .Way("state that flow", _ => Bypassed(Balancing("B", 0.3)).Sized())
            .Way("lock the valve at its Kv", _ => Bypassed(Locked("B", 0.5)).Sized());

        var set = Dialled.With(valve => valve with { Kv = KvOf(0.5) });
        yield return new RemedyCase("flow-not-determined", "a bypass", () => Bypassed(set).Sized())
            .Way("State the valve's design flow", _ => Bypassed(set with { Flow = M3h(0.3) }).Sized());

        NetworkSketch Looped(double? flow) => new NetworkSketch()
            .Run("r", "s", Plant)
            .Run("s", "x", Pipe("east", 60, 20))
            .Run("s", "x", Pipe("west", 10, 20), Balancing("ring", flow))
            .Run("x", "r", Coil, Dialled);
        yield return new RemedyCase("flow-not-determined", "a ring", () => Looped(null).Sized())
            .Way("State the valve's design flow", _ => Looped(0.4).Sized());

        var coil = SizingSettings.Default with { Method = SizingMethod.Coil };
        NetworkSketch Diverted(params Element[] valve) => new NetworkSketch()
            .Run("r", "s", Source("plant", 90))
            .Run("s", "A", Terminal("coil", 0.47, 30))
            .Run("s", "B", [Pipe("bypass", 0.2, 16), .. valve])
            .Place(Valve("CV", ValveRole.ThreeWay, "VRB3"), ("A", In), ("B", In), ("AB", Out))
            .Run("AB", "r", Dialled);
        yield return new RemedyCase("no-bypass-valve", "a diverting valve", () => Diverted().Sized(coil))
            .Way("Add one", _ => Diverted(Balancing("bypass valve")).Sized(coil));
    }

    private static IEnumerable<RemedyCase> Flows()
    {
        NetworkSketch Feeding(Element terminal) => Ring(Plant, terminal, Dialled);
        yield return new RemedyCase("missing-flow", "no load", () => Feeding(Flowless).Sized())
            .Way("Give a flow", _ => Feeding(Coil).Sized())
            .Way("a load with supply and return", _ => Feeding(Flowless.Loaded(20, 70, 50)).Sized())
            .Way(ModelPage, _ => Feeding(Flowless).Sized(Family("Unit", new() { Flow = M3h(1) })));

        yield return new RemedyCase("missing-flow", "no temperatures", () => Feeding(Flowless.Loaded(20, null, null)).Sized())
            .Way("Give both temperatures", _ => Feeding(Flowless.Loaded(20, 70, 50)).Sized())
            .Way("or a flow", _ => Feeding(Coil.Loaded(20, null, null)).Sized())
            .Way("under 'systems'", _ => Feeding(Flowless.Loaded(20, null, null)).Sized(Systems(70, 50)));

        yield return new RemedyCase("missing-flow", "equal temperatures", () => Feeding(Flowless.Loaded(20, 70, 70)).Sized())
            .Way("Correct the temperatures", _ => Feeding(Flowless.Loaded(20, 70, 50)).Sized())
            .Way("give a flow", _ => Feeding(Coil.Loaded(20, 70, 70)).Sized());

        yield return new RemedyCase("flow-load-mismatch", "twice the flow", () => Feeding(Coil.Loaded(11.6, 70, 50)).Sized())
            .Way("Correct the flow", _ => Feeding(Terminal("T", 0.5, 20).Loaded(11.6, 70, 50)).Sized())
            .Way("the load", _ => Feeding(Coil.Loaded(23.2, 70, 50)).Sized())
            .Way("the temperatures", _ => Feeding(Coil.Loaded(11.6, 70, 60)).Sized())
            .Way("clear the flow", _ => Feeding(Flowless.Loaded(11.6, 70, 50)).Sized());

        yield return new RemedyCase("flow-conflict", "a valve in series", () => Ring(Plant, Coil, Balancing("B", 1.5)).Sized())
            .Way("Clear its flow", _ => Ring(Plant, Coil, Dialled).Sized())
            .Way("make it #", flow => Ring(Plant, Coil, Balancing("B", flow)).Sized())
            .Way("correct the flows of the terminals", _ => Ring(Plant, Terminal("T", 1.5, 20), Balancing("B", 1.5)).Sized());

        yield return new RemedyCase("valve-not-sized", "its terminal has no flow", () => Feeding(Flowless).Sized())
            .Way("Give the terminal a flow", _ => Feeding(Coil).Sized())
            .Way("a load with its temperatures", _ => Feeding(Flowless.Loaded(20, 70, 50)).Sized())
            .Way(ModelPage, _ => Feeding(Flowless).Sized(Family("Unit", new() { Flow = M3h(1) })));

        NetworkSketch Riser(double? flow) => Mains().Run("s", "x", Dialled).Run("x", "r", Terminal("T1", flow, 20)).Run("x", "r", Terminal("T2", flow, 20));
        yield return new RemedyCase("valve-not-sized", "no flow passes it", () => Riser(null).Sized())
            .Way("Give the terminals that the valve serves their flows", _ => Riser(0.5).Sized());

        yield return new RemedyCase("valve-not-sized", "on no circuit", () => Mains().Run("x", "y", Dialled).Sized())
            .Way("Connect the valve into a circuit", _ => Mains().Run("s", "r", Dialled, Coil).Sized())
            .Way("a flow and a drop of its own", _ => Mains().Run("x", "y", Balancing("B", 1) with { PressureDrop = Kpa(10) }).Sized());
    }

    private static IEnumerable<RemedyCase> Valves()
    {
        NetworkSketch Holding(Element valve) => Ring(Plant, Coil, valve);
        var nameless = Valve("V", null) with { Name = "XQ-7" };
        yield return new RemedyCase("unknown-valve", "a name that says nothing", () => Holding(nameless).Sized())
            .Way("State the role", _ => Holding(nameless.With(valve => valve with { Role = ValveRole.Balancing })).Sized())
            .Way("or the series", _ => Holding(nameless.With(valve => valve with { Series = "STAD PN20" })).Sized())
            .Way(ModelPage, _ => Holding(nameless).Sized(Family("XQ-7", new() { Role = ValveRole.Balancing })))
            .Without("no valve");

        var misset = Dialled.With(valve => valve with { Locked = true, Setting = "99" }) with { Dn = 20 };
        yield return new RemedyCase("unknown-setting", "a setting off the dial", () => Holding(misset).Sized())
            .Way("State the Kv", _ => Holding(misset.With(valve => valve with { Kv = KvOf(2.24) })).Sized())
            .Way("a setting that is on the dial", _ => Holding(misset.With(valve => valve with { Setting = "2.2" })).Sized());

        var regulator = Locked("V", 4, ValveRole.DpRegulator);
        yield return new RemedyCase("unknown-setting", "a regulator without a set point", () => Holding(regulator).Sized())
            .Way("State the set point", _ => Holding(regulator.With(valve => valve with { SetPoint = Kpa(20) })).Sized());
    }

    private static IEnumerable<RemedyCase> Losses()
    {
        NetworkSketch Through(Element element) => Ring(Plant, element, Coil, Dialled);
        var (pipe, bend) = (new Element("pipe", ElementKind.Pipe), new Element("bend", ElementKind.Fitting) { Zeta = 1 });
        var check = Valve("NRV", ValveRole.Check).With(valve => valve with { Locked = true }) with { Name = "XQ-7" };
        yield return new RemedyCase("unknown-loss", "a pipe", () => Through(pipe).Sized())
            .Way("its length and bore", _ => Through(Pipe("pipe", 5, 20)).Sized())
            .Without("Kvs");

        yield return new RemedyCase("unknown-loss", "a fitting", () => Through(bend).Sized())
            .Way("its bore", _ => Through(bend with { InnerDiameter = Length.FromMillimetres(20) }).Sized());

        yield return new RemedyCase("unknown-loss", "a valve that is kept", () => Through(check).Sized())
            .Way("its Kvs", _ => Through(check.With(valve => valve with { Kvs = KvOf(6) })).Sized())
            .Way("its drop at design flow", _ => Through(check with { PressureDrop = Kpa(3) }).Sized())
            .Way(ModelPage, _ => Through(check).Sized(Family("XQ-7", new() { Kvs = KvOf(6) })));

        yield return new RemedyCase("assumed-bore", "a pipe of a nominal size", () => Through(Pipe("pipe", 5, 20) with { InnerDiameter = null, Dn = 20 }).Sized())
            .Way("State the inner diameters", _ => Through(Pipe("pipe", 5, 20) with { Dn = 20 }).Sized());

        yield return new RemedyCase("assumed-roughness", "a pipe", () => Through(Pipe("pipe", 5, 20) with { Roughness = null }).Sized())
            .Way("State the roughness", _ => Through(Pipe("pipe", 5, 20)).Sized());

        var lossless = Terminal("T", 1, null) with { Name = "Unit" };
        yield return new RemedyCase("missing-drop", "a terminal", () => Ring(Plant, lossless, Dialled).Sized())
            .Way("Give each terminal its drop", _ => Ring(Plant, Coil, Dialled).Sized())
            .Way(ModelPage, _ => Ring(Plant, lossless, Dialled).Sized(Family("Unit", new() { PressureDrop = Kpa(20) })));

        NetworkSketch Filled(Fluid fluid, Element terminal) => new NetworkSketch { Fluid = fluid }.Run("a", "a", Plant, terminal, Dialled);
        yield return new RemedyCase("assumed-temperature", "plain water", () => Filled(Fluid.Water, Coil).Sized())
            .Way("State the fluid's temperature", _ => Filled(Fluid.Water with { Temperature = Celsius(60) }, Coil).Sized())
            .Way("the terminals' supply and return", _ => Filled(Fluid.Water, Coil.Loaded(23.2, 70, 50)).Sized())
            .Way("under 'systems'", _ => Filled(Fluid.Water, Coil).Sized(Systems(70, 50)));

        yield return new RemedyCase("fluid-out-of-range", "ice", () => Filled(Fluid.Water with { Temperature = Celsius(-8) }, Coil).Sized())
            .Way("Correct the fluid", _ => Filled(new Fluid(FluidKind.EthyleneGlycol, 40) { Temperature = Celsius(-8) }, Coil).Sized())
            .Way("or its temperature", _ => Filled(Fluid.Water with { Temperature = Celsius(8) }, Coil).Sized());

        var pressurised = Ring(Source("plant", 40, 200), Coil, Dialled).Build();
        yield return new RemedyCase("assumed-height", "no positions", () => NetworkSizer.Size(pressurised, BuiltIn, SizingSettings.Default).Findings)
            .Way("Give the ports their positions", _ => NetworkSizer.Size(Positioned(pressurised), BuiltIn, SizingSettings.Default).Findings);
    }

    private static Network Positioned(Network network) => Network.Create(
        [.. network.Elements.Select(element => element with { Ports = [.. element.Ports.Select(port => port with { Position = new(0, 0, 1) })] })],
        network.Connections,
        network.Fluid).OrThrow();
}
