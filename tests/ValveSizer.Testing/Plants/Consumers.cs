using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using static ValveSizer.Core.Catalogs.ValveRole;
using static ValveSizer.Core.Networks.PortDirection;

namespace ValveSizer.Testing.Plants;

/// <summary>Draws one consumer between a supply node and a return node, and returns the flow in m³/h that it takes from them.</summary>
internal delegate double Consumer(string supply, string back);

/// <summary>The ways in which a random plant's terminals are piped.</summary>
internal sealed class Consumers(NetworkSketch sketch, PlantParts parts, Dice dice)
{
    private bool _hasSecondPlant;

    /// <summary>One kind of consumer, as a riser mostly has.</summary>
    public Consumer Any() => dice.OneOf<Consumer>(
        Radiator, Radiator, Radiator, Throttled, Throttled, Throttled, PressureIndependent, PressureIndependent, Balanced,
        Injection, Diverting, Mixing, MixingWithBypass, Manifold, Exchanger, FourPipeUnit);

    /// <summary>A bypass at the end of a riser: with a valve that is set to a flow, or a fixed one.</summary>
    public double Bypass(string supply, string back)
    {
        var flow = dice.Between(0.03, 0.2);
        var valve = dice.Chance(0.5) ? parts.Valve(Balancing, flow) with { Flow = PlantParts.M3h(flow) } : NetworkSketch.Locked(parts.Id("V"), flow);
        sketch.Run(supply, back, parts.Pipe(flow), valve);
        return flow;
    }

    private double Radiator(string supply, string back)
    {
        var flow = dice.Between(0.02, 0.2);
        var radiator = parts.Terminal(flow, 0.1, 2);
        var builtIn = dice.OneOf(
            new ValveData(),
            new ValveData { Series = "RA-U radiator insert 013G0361" },
            new ValveData { Name = "Danfoss RA-N", Dn = 15 });
        Element[] valved = dice.Count(1, 7) switch
        {
            1 or 2 => [radiator with { Valve = builtIn }],
            3 => [parts.Valve(Picv, flow) with { Valve = new ValveData { Series = "RA-DV" } }, radiator],
            4 => [radiator, parts.Valve(Lockshield, flow)],
            5 => [parts.Valve(ValveRole.Radiator, flow), radiator],
            _ => [parts.Valve(ValveRole.Radiator, flow), radiator, parts.Valve(Lockshield, flow)],
        };
        sketch.Run(supply, back, [parts.Pipe(flow, 3), .. valved]);
        return flow;
    }

    private double Throttled(string supply, string back) => Coil(supply, back, dice.Chance(0.75) ? [Control, Balancing] : [Control]);

    private double PressureIndependent(string supply, string back) => Coil(supply, back, dice.Chance(0.15) ? [Picv, Balancing] : [Picv]);

    private double Balanced(string supply, string back) => Coil(supply, back, dice.Chance(0.85) ? [Balancing] : []);

    private double Coil(string supply, string back, ValveRole[] roles)
    {
        var flow = dice.Between(0.1, 1.5);
        Element[] before = dice.Chance(0.3) ? [dice.Chance(0.5) ? parts.Obstacle(flow) : parts.Valve(dice.OneOf(ShutOff, Check), flow)] : [];
        sketch.Run(supply, back, [.. before, .. PipedCoil(flow), .. roles.Select(role => parts.Valve(role, flow))]);
        return flow;
    }

    private double Injection(string supply, string back)
    {
        var (flow, inlet, outlet) = (dice.Between(0.4, 3), Node(), Node());
        var primary = flow * dice.Between(0.3, 0.8);
        sketch.Run(supply, inlet, parts.Valve(ShutOff, primary));
        sketch.Run(inlet, outlet, PumpedCoil(flow));
        sketch.Run(outlet, inlet, OpenBypass(flow));
        var control = parts.Valve(dice.OneOf(Control, Control, Picv), primary) with { Flow = dice.Chance(0.85) ? PlantParts.M3h(primary) : null };
        sketch.Run(outlet, back, control, parts.Valve(Balancing, primary));
        return primary;
    }

    private double Diverting(string supply, string back)
    {
        var (flow, fork) = (dice.Between(0.3, 3), Node());
        var (a, b, ab) = ThreeWayValve(parts.Valve(ThreeWay, flow));
        sketch.Run(supply, fork, parts.Pipe(flow));
        sketch.Run(fork, a, PipedCoil(flow));
        sketch.Run(fork, b, dice.Chance(0.7) ? parts.Valve(Balancing, flow) : parts.ShortPipe(flow));
        sketch.Run(ab, back, parts.Valve(Balancing, flow));
        return flow;
    }

    private double Mixing(string supply, string back)
    {
        var (flow, outlet) = (dice.Between(0.3, 3), Node());
        var (a, b, ab) = ThreeWayValve(parts.Valve(ThreeWay, flow));
        sketch.Run(supply, a, parts.Valve(ShutOff, flow));
        sketch.Run(ab, outlet, PumpedCoil(flow));
        sketch.Run(outlet, b, OpenBypass(flow));
        sketch.Run(outlet, back, parts.Valve(Balancing, flow));
        return flow;
    }

    private double MixingWithBypass(string supply, string back)
    {
        var (flow, inlet, outlet, fork) = (dice.Between(0.5, 3), Node(), Node(), Node());
        var primary = flow * dice.Between(0.3, 0.7);
        var (a, b, ab) = ThreeWayValve(parts.Valve(ThreeWay, primary) with { Flow = PlantParts.M3h(primary) });
        sketch.Run(supply, a, parts.Valve(ShutOff, primary));
        sketch.Run(ab, inlet, parts.ShortPipe(primary));
        sketch.Run(inlet, outlet, PumpedCoil(flow));
        sketch.Run(outlet, inlet, parts.ShortPipe(flow));
        sketch.Run(outlet, fork, parts.ShortPipe(primary));
        sketch.Run(fork, b, parts.ShortPipe(primary));
        sketch.Run(fork, back, parts.Valve(Balancing, primary));
        return primary;
    }

    /// <summary>One family that supply and return both pass, with radiators or floor loops on it.</summary>
    private double Manifold(string supply, string back)
    {
        var outlets = Enumerable.Range(0, dice.Count(2, 3)).Select(_ => (Supply: Node(), Back: Node())).ToList();
        Consumer consumer = dice.Chance(0.5) ? Radiator : FloorLoop;
        var flow = outlets.Sum(outlet => consumer(outlet.Supply, outlet.Back));
        var (inlet, drain) = (Node(), Node());
        sketch.Run(supply, inlet, parts.Pipe(flow));
        sketch.Run(drain, back, parts.Valve(dice.OneOf(Balancing, DpRegulator), flow));
        var crossing = dice.Chance(0.7) ? Crossing.Apart : (Crossing?)null;
        var manifold = new Element(parts.Id(PlantDetails.ManifoldPrefix), ElementKind.Other) { Name = "Manifold", Crossing = crossing };
        sketch.Place(manifold, [(inlet, In), (drain, Out), .. outlets.SelectMany(outlet => new[] { (outlet.Supply, Out), (outlet.Back, In) })]);
        return flow;
    }

    private double FloorLoop(string supply, string back)
    {
        var flow = dice.Between(0.05, 0.2);
        sketch.Run(supply, back, parts.WithLoad(NetworkSketch.Pipe(parts.Id("L"), dice.Between(40, 100), 12), flow), parts.Valve(Balancing, flow));
        return flow;
    }

    /// <summary>A heat exchanger with a pumped circuit of its own on the other side.</summary>
    private double Exchanger(string supply, string back)
    {
        var (flow, secondary, outlet, hot, cold) = (dice.Between(0.5, 2), dice.Between(0.5, 3), Node(), Node(), Node());
        var exchanger = parts.Terminal(flow, 5, 25) with { Id = parts.Id(PlantDetails.TwoPathPrefix), Name = "Heat exchanger" };
        sketch.Place(exchanger, (supply, In), (outlet, Out), (cold, In), (hot, Out));
        sketch.Run(outlet, back, parts.Valve(Control, flow), parts.Pipe(flow));
        sketch.Run(hot, cold, [.. PumpedCoil(secondary), parts.Valve(Balancing, secondary)]);
        return flow;
    }

    /// <summary>A fan coil whose second coil hangs on a second plant.</summary>
    private double FourPipeUnit(string supply, string back)
    {
        var (flow, outlet, secondInlet, secondOutlet) = (dice.Between(0.1, 0.8), Node(), Node(), Node());
        if (!_hasSecondPlant)
        {
            var source = NetworkSketch.Source(parts.Id("S"), dice.Chance(0.5) ? dice.Between(50, 120) : null);
            sketch.Run("second return", "second supply", source, parts.Pipe(2));
            _hasSecondPlant = true;
        }

        var unit = parts.Terminal(flow, 5, 25) with { Id = parts.Id(PlantDetails.TwoPathPrefix), Name = "Fan coil" };
        sketch.Place(unit, (supply, In), (outlet, Out), (secondInlet, In), (secondOutlet, Out));
        sketch.Run(outlet, back, parts.Valve(dice.OneOf(Control, Picv), flow), parts.Pipe(flow));
        sketch.Run("second supply", secondInlet, parts.Pipe(flow));
        sketch.Run(secondOutlet, "second return", parts.Valve(dice.OneOf(Control, Picv), flow));
        return flow;
    }

    private (string A, string B, string AB) ThreeWayValve(Element valve)
    {
        var (a, b, ab) = (Node(), Node(), Node());
        sketch.Place(valve, (a, In), (b, In), (ab, Out));
        return (a, b, ab);
    }

    private Element[] OpenBypass(double flow) => dice.Chance(0.25) ? [parts.ShortPipe(flow), parts.Valve(Check, flow)] : [parts.ShortPipe(flow)];

    private Element[] PipedCoil(double flow) => [parts.Pipe(flow), parts.Terminal(flow, 3, 30)];

    private Element[] PumpedCoil(double flow) => [parts.Pump(flow, dice.Between(35, 70)), .. PipedCoil(flow)];

    private string Node() => parts.Id("n");
}
