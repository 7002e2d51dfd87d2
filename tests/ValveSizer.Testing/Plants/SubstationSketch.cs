using ValveSizer.Core.Networks;
using ValveSizer.Core.Quantities;
using static ValveSizer.Core.Catalogs.ValveRole;

namespace ValveSizer.Testing.Plants;

/// <summary>Draws the primary side of a random district-heating substation, with any of its regulators missing.</summary>
internal sealed class SubstationSketch(NetworkSketch sketch, PlantParts parts, Dice dice)
{
    public void Draw()
    {
        var hasCommonRegulator = dice.Chance(0.4);
        var flow = Enumerable.Range(0, dice.Count(1, 3)).Sum(_ => Circuit(hasOwnRegulator: !hasCommonRegulator && dice.Chance(0.85)));
        var mains = NetworkSketch.Source(parts.Id("S"), dice.Between(120, 600), dice.Chance(0.9) ? dice.Between(200, 650) : null);
        Element[] reducing = dice.Chance(0.25) ? [parts.Valve(PressureReducing, flow)] : [];
        Element[] common = hasCommonRegulator ? [parts.Valve(DpRegulator, flow)] : [];
        Element[] holding = dice.Chance(0.35) ? [parts.Valve(BackPressure, flow)] : [];
        sketch.Run("r", "s",
        [
            .. Pipework(flow), .. holding, parts.Valve(ShutOff, flow), .. Pipework(flow), mains,
            .. Pipework(flow), parts.Valve(ShutOff, flow), .. reducing, .. common, .. Pipework(flow),
        ]);
    }

    private double Circuit(bool hasOwnRegulator)
    {
        var flow = dice.Between(1, 14);
        var (name, supply, back) = dice.OneOf(("Heater", 150, 70), ("Heater", 130, 70), ("Heater", 110, 70), ("ГВС", 70, 30));
        var heater = NetworkSketch.Terminal(parts.Id("T"), null, dice.Between(10, 40)) with
        {
            Name = name,
            Load = Power.FromKilowatts(Dice.Rounded(flow * PlantParts.HeatCapacity * (supply - back))),
            SupplyTemperature = Temperature.FromCelsius(supply),
            ReturnTemperature = Temperature.FromCelsius(back),
        };
        Element[] regulator = hasOwnRegulator ? [parts.Valve(DpRegulator, flow)] : [];
        Element[] balancing = dice.Chance(0.25) ? [parts.Valve(Balancing, flow)] : [];
        var control = parts.Valve(Control, flow);
        Element[] valved = dice.Chance(0.6) ? [.. regulator, control, heater] : [heater, control, .. regulator];
        sketch.Run("s", "r", [.. Pipework(flow), .. valved, .. balancing, .. Pipework(flow)]);
        return flow;
    }

    private Element[] Pipework(double flow) => [parts.Pipe(flow, 4), dice.Chance(0.3) ? parts.Obstacle(flow) : parts.ShortPipe(flow), parts.Pipe(flow, 4)];
}
