using ValveSizer.Core.Fluids;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Quantities;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Testing.Plants;

/// <summary>A small random plant that mixes all that the engine knows. About half are damaged. A seed always gives the same plant.</summary>
/// <param name="Network">The plant, not yet sized.</param>
/// <param name="Method">The method to size it by.</param>
/// <param name="Damage">What was spoilt, in words.</param>
public sealed record GeneratedPlant(Network Network, SizingMethod Method, IReadOnlyList<string> Damage)
{
    public static GeneratedPlant Of(int seed)
    {
        var dice = new Dice(seed);
        var sketch = new NetworkSketch();
        var method = dice.Chance(0.12) ? DrawSubstation(sketch, dice) : DrawBuilding(sketch, dice);
        var draft = new PlantDraft(sketch.Build());
        new PlantDetails(draft, dice).Add();
        var damage = dice.Chance(0.5) ? new PlantDamage(draft, dice).Inflict() : [];
        return new GeneratedPlant(draft.Build(), method, damage);
    }

    /// <summary>The network after a change of design: about a third of its terminals need another flow.</summary>
    public static Network WithOtherLoads(Network network, int seed)
    {
        var dice = new Dice(seed);
        return network.Map(element =>
            element.Kind == ElementKind.Terminal && dice.Chance(0.35) ? Scaled(element, dice.OneOf(0.4, 0.8, 1.02, 1.2, 2)) : element);
    }

    private static Element Scaled(Element terminal, double factor) => terminal with
    {
        Flow = terminal.Flow is { } flow ? PlantParts.M3h(factor * flow.CubicMetresPerHour) : null,
        Load = terminal.Load is { } load ? Power.FromKilowatts(Dice.Rounded(factor * load.Kilowatts)) : null,
    };

    private static SizingMethod DrawSubstation(NetworkSketch sketch, Dice dice)
    {
        sketch.Fluid = dice.Chance(0.5) ? Fluid.Water : sketch.Fluid;
        new SubstationSketch(sketch, new PlantParts(dice, 130, 70), dice).Draw();
        return dice.Chance(0.8) ? SizingMethod.Teplosila : dice.OneOf(Enum.GetValues<SizingMethod>());
    }

    private static SizingMethod DrawBuilding(NetworkSketch sketch, Dice dice)
    {
        var (supply, back) = dice.OneOf((80, 60), (70, 40), (95, 70), (45, 35), (7, 12));
        var fluid = dice.Chance(0.75) ? Fluid.Water : new Fluid(dice.OneOf(FluidKind.EthyleneGlycol, FluidKind.PropyleneGlycol), 10 * dice.Count(2, 4));
        sketch.Fluid = fluid with { Temperature = dice.Chance(0.7) ? Temperature.FromCelsius(supply) : null };
        var mains = dice.Chance(0.3) ? Mains.Tree : dice.OneOf(Enum.GetValues<Mains>());
        new Distribution(sketch, new PlantParts(dice, supply, back), dice).Draw(mains);
        return dice.Chance(0.55) ? SizingMethod.Standard : dice.OneOf(Enum.GetValues<SizingMethod>());
    }
}
