using ValveSizer.Core.Networks;

namespace ValveSizer.Testing.Plants;

/// <summary>Adds what a sketch cannot draw: real tees, tapped pipes, the sides and paths of ports, and heights.</summary>
internal sealed class PlantDetails(PlantDraft draft, Dice dice)
{
    /// <summary>Begins the id of a manifold. Its even ports are on the supply.</summary>
    public const string ManifoldPrefix = "M";

    /// <summary>Begins the id of equipment with two water paths. Its first two ports are one path.</summary>
    public const string TwoPathPrefix = "X";

    private const string JunctionPrefix = "node ";

    public void Add()
    {
        var (realTees, directedTees, tappedPipes) = (dice.OneOf(0, 0.5, 1), dice.OneOf(0, 0.5, 1), dice.OneOf(0, 0, 0.3));
        draft.Change(element => IsA(JunctionPrefix, element) && dice.Chance(realTees), Tee);
        draft.Change(element => IsA(JunctionPrefix, element) && dice.Chance(directedTees), Directed);
        draft.Change(element => IsA(JunctionPrefix, element) && dice.Chance(tappedPipes), TappedPipe);
        draft.Change(element => IsA(ManifoldPrefix, element) && dice.Chance(0.9), WithSides);
        draft.Change(element => IsA(TwoPathPrefix, element) && dice.Chance(0.85), WithPaths);
        draft.Change(element => element is { Kind: ElementKind.Valve, Ports.Count: 3 } && dice.Chance(0.4), WithPortLetters);
        if (dice.Chance(0.4))
        {
            var storeys = dice.Count(1, 12);
            draft.Change(_ => true, element => AtHeight(element, element.Kind is ElementKind.Source or ElementKind.Pump ? 0 : 3 * dice.Count(0, storeys)));
        }
    }

    private static bool IsA(string prefix, Element element) => element.Id.StartsWith(prefix, StringComparison.Ordinal);

    private static Element WithSides(Element manifold) =>
        PlantDraft.WithPorts(manifold, (port, i) => port with { Side = i % 2 == 0 ? PortSide.Supply : PortSide.Return });

    private static Element WithPortLetters(Element valve) => PlantDraft.WithPorts(valve, (port, i) => port with { Path = new[] { "A", "B", "AB" }[i] });

    /// <summary>The first two ports lie in line, and any other is a branch.</summary>
    private static Element AtHeight(Element element, double metres) => PlantDraft.WithPorts(element, (port, i) => port with
    {
        Position = i < 2 ? new Point(0.2 * i, 0, metres) : new Point(0.1, 0.1 * (i - 1), metres),
    });

    private Element WithPaths(Element equipment)
    {
        var (secondFlow, secondDrop, statesSecond) = (PlantParts.M3h(dice.Between(0.2, 1)), PlantParts.Kpa(dice.Between(5, 25)), dice.Chance(0.8));
        return PlantDraft.WithPorts(equipment, (port, i) => i < 2
            ? port with { Path = "first", Flow = equipment.Flow, PressureDrop = equipment.PressureDrop }
            : port with { Path = "second", Flow = equipment.Name == "Fan coil" ? secondFlow : null, PressureDrop = statesSecond ? secondDrop : null });
    }

    private Element Tee(Element junction) =>
        PlantDraft.WithPorts(junction, (port, _) => port with { Dn = draft.Beyond(port).Element.Dn }) with
        {
            Dn = WidestAt(junction),
            Zeta = dice.Chance(0.7) ? null : dice.Between(0.5, 2),
        };

    private Element Directed(Element junction) =>
        PlantDraft.WithPorts(junction, (port, _) => port with { Direction = PlantDraft.Opposite(draft.Beyond(port).Port.Direction) });

    private Element TappedPipe(Element junction) =>
        NetworkSketch.Pipe(junction.Id, dice.Between(1, 6), WidestAt(junction) + 1) with { Dn = WidestAt(junction), Ports = junction.Ports };

    private double WidestAt(Element junction) => junction.Ports.Max(port => draft.Beyond(port).Element.Dn) ?? 25;
}
