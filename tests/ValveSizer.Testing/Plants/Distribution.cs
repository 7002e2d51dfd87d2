using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using static ValveSizer.Core.Catalogs.ValveRole;
using static ValveSizer.Core.Networks.PortDirection;

namespace ValveSizer.Testing.Plants;

internal enum Mains
{
    Tree,
    ReverseReturn,
    Ring,
    Header,
    Tank,
}

/// <summary>Draws the plant room, the mains and the risers of a random building. Flows are in m³/h and pressures in kPa.</summary>
internal sealed class Distribution(NetworkSketch sketch, PlantParts parts, Dice dice)
{
    private readonly Consumers _consumers = new(sketch, parts, dice);
    private readonly double? _staticPressure = dice.Chance(0.6) ? dice.Between(60, 500) : null;

    public void Draw(Mains mains)
    {
        var risers = dice.Count(2, 4);
        var ownPumps = mains is Mains.Header or Mains.Tank;
        double[] flows = [.. Enumerable.Range(1, risers).Select(riser => Riser($"s{riser}", $"r{riser}", ownPumps))];
        var total = flows.Sum();
        for (var riser = 1; riser <= risers; riser++)
        {
            var onward = flows.Skip(riser - 1).Sum();
            sketch.Run($"s{riser - 1}", $"s{riser}", parts.Pipe(onward, 40));
            if (mains == Mains.ReverseReturn)
            {
                sketch.Run($"r{riser}", $"r{(riser + 1) % (risers + 1)}", parts.Pipe(flows.Take(riser).Sum(), 40));
            }
            else
            {
                sketch.Run($"r{riser}", $"r{riser - 1}", parts.Pipe(onward, 40));
            }
        }

        if (mains == Mains.Ring)
        {
            sketch.Run("s0", $"s{risers}", parts.Pipe(total / 2, 60));
            sketch.Run($"r{risers}", "r0", parts.Pipe(total / 2, 60));
        }

        Connect(mains, total);
    }

    private void Connect(Mains mains, double flow)
    {
        if (mains == Mains.Tank)
        {
            var tank = new Element(parts.Id("TK"), ElementKind.Other) { Name = "Buffer tank", Crossing = dice.Chance(0.5) ? Crossing.Joined : null };
            sketch.Place(tank, ("plant supply", In), ("plant return", Out), ("s0", Out), ("r0", In));
            PlantRoom("plant supply", "plant return", flow, dice.Between(20, 60), statesFlow: dice.Chance(0.7));
        }
        else if (mains == Mains.Header)
        {
            sketch.Run("s0", "r0", parts.ShortPipe(4 * flow));
            PlantRoom("s0", "r0", flow, dice.Between(20, 60), statesFlow: dice.Chance(0.7));
        }
        else
        {
            PlantRoom("s0", "r0", flow, dice.Between(50, 280), statesFlow: false);
        }
    }

    /// <summary>Sources or pumps, alone or in parallel, or a boiler with its pump.</summary>
    private void PlantRoom(string supply, string back, double flow, double head, bool statesFlow)
    {
        var (count, kind, statesHead) = (dice.OneOf(1, 1, 1, 2, 2, 3), dice.Count(1, 4), dice.Chance(0.6));
        var share = flow / count;
        var pump = parts.Pump(share, head);
        for (var unit = 0; unit < count; unit++)
        {
            var source = NetworkSketch.Source(parts.Id("S"), statesHead && kind <= 2 ? head : null, _staticPressure);
            var twin = dice.Chance(0.8) ? pump with { Id = parts.Id("PU") } : parts.Pump(share, head);
            Element[] drivers = kind switch
            {
                <= 2 => [source],
                3 => [twin],
                _ => [source with { PressureDrop = PlantParts.Kpa(dice.Between(3, 15)) }, twin],
            };
            drivers[0] = drivers[0] with { Flow = statesFlow ? PlantParts.M3h(1.1 * share) : null };
            Element[] valves = dice.Chance(0.5) ? [parts.Valve(dice.OneOf(Check, Balancing, ShutOff), share)] : [];
            sketch.Run(back, supply, [.. drivers, .. valves, parts.Pipe(share)]);
        }
    }

    private double Riser(string supply, string back, bool ownPump)
    {
        var (floors, usual) = (dice.Count(1, 4), _consumers.Any());
        var flow = dice.Chance(0.12) ? _consumers.Bypass($"{supply}.{floors}", $"{back}.{floors}") : 0;
        for (var floor = floors; floor >= 1; floor--)
        {
            var consumer = dice.Chance(0.85) ? usual : _consumers.Any();
            flow += consumer($"{supply}.{floor}", $"{back}.{floor}");
            sketch.Run($"{supply}.{floor - 1}", $"{supply}.{floor}", parts.Pipe(flow, 6));
            sketch.Run($"{back}.{floor}", $"{back}.{floor - 1}", parts.Pipe(flow, 6));
        }

        var (onSupply, onReturn) = RiserValves(flow);
        Element[] pump = ownPump ? [parts.Pump(flow, dice.Between(50, 140))] : dice.Chance(0.08) ? [parts.Pump(flow, dice.Between(15, 50))] : [];
        sketch.Run(supply, $"{supply}.0", [.. pump, .. onSupply, parts.Pipe(flow)]);
        sketch.Run($"{back}.0", back, [parts.Pipe(flow), .. onReturn]);
        return flow;
    }

    private (Element[] OnSupply, Element[] OnReturn) RiserValves(double flow)
    {
        Element Valve(ValveRole role) => parts.Valve(role, flow);
        return dice.Count(1, 14) switch
        {
            <= 3 => ([], [Valve(Balancing)]),
            4 or 5 => ([Valve(ShutOff)], [Valve(Balancing)]),
            6 or 7 => ([Valve(Balancing)], [Valve(DpRegulator)]),
            8 => ([], [Valve(DpRegulator)]),
            9 => ([Valve(DpRegulator)], []),
            10 => ([HoldingALevel(Valve(PressureReducing))], []),
            11 => ([], [HoldingALevel(Valve(BackPressure))]),
            _ => ([], []),
        };
    }

    private Element HoldingALevel(Element regulator) => dice.Chance(0.7)
        ? regulator with { Valve = (regulator.Valve ?? ValveData.Empty) with { SetPoint = PlantParts.Kpa((_staticPressure ?? 200) + dice.Between(10, 90)) } }
        : regulator;
}
