using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>Sorts the ports of a tank, an exchanger or a four-pipe unit into circuits: ports belong together when pipework joins them outside it.</summary>
/// <param name="draft">The network.</param>
/// <param name="sides">Gives every port's side, when first asked.</param>
internal sealed class PortCircuits(Draft draft, Func<PortSide?[]> sides)
{
    public void Assign()
    {
        var several = draft.Where(element => element.Ports.Count >= Clues.PortsOfTwoPaths && HasCircuits(element))
            .FindAll(number => draft.LivePortsOf(number).Count >= Clues.PortsOfTwoPaths);
        var sources = several.FindAll(number => draft[number].Kind == ElementKind.Source);
        PairPaths([.. several.Except(sources)]);

        // Two chillers on the same two loops join those loops for each other, so sources that are alike are taken out together.
        foreach (var family in sources.GroupBy(number => FamilyNames.Of(draft[number])))
        {
            AssignSources([.. family]);
        }
    }

    private static bool HasCircuits(Element element) =>
        element.Kind is ElementKind.Terminal or ElementKind.Source || element is { Kind: ElementKind.Other, Identity.Named.Article: Article.HeatExchanger };

    private void PairPaths(List<int> units)
    {
        var unpaired = new HashSet<int>(units.Where(number => draft.LivePortsOf(number).TrueForAll(port => draft.PortAt(port).Path is null)));
        if (unpaired.Count == 0)
        {
            return;
        }

        var outside = draft.Joined(new HashSet<int>(units).Contains);
        foreach (var number in unpaired)
        {
            var circuits = CircuitsOf(number, outside.Find);
            if (circuits.TrueForAll(ports => ports.Count == 2))
            {
                circuits.ForEach(Name);
            }
        }
    }

    private void AssignSources(List<int> family)
    {
        var members = new HashSet<int>(family);
        var outside = draft.Joined(members.Contains);
        IEnumerable<int> OthersOf(ElementKind kind) => draft.Where(element => element.Kind == kind).Where(number => !members.Contains(number));
        HashSet<int> Holding(ElementKind kind) => [.. OthersOf(kind).Select(outside.Find)];
        var (fed, loaded) = (Holding(ElementKind.Source), Holding(ElementKind.Terminal));
        foreach (var number in family)
        {
            var circuits = CircuitsOf(number, outside.Find);
            int Outside(List<int> ports) => outside.Find(draft.Beyond(ports[0]));
            var drawing = circuits.FindAll(ports => !fed.Contains(Outside(ports)));
            var isCharged = circuits.Exists(ports => fed.Contains(Outside(ports)) && !loaded.Contains(Outside(ports)));
            var crossing = draft[number].Identity?.Crossing;
            if (drawing.Count > 0 && circuits.Count > 1 && (crossing == Crossing.Joined || (isCharged && crossing is null)))
            {
                MakeStore(number, drawing);
            }
            else if (crossing == Crossing.Joined && drawing.Count == 0)
            {
                MakeHeader(number);
            }
            else if (circuits.Count > 1 && circuits.TrueForAll(ports => ports.Count == 2 && ports.TrueForAll(port => draft.PortAt(port).Path is null)))
            {
                circuits.ForEach(Name);
            }
        }
    }

    /// <summary>A tank is the source of each circuit that has none of its own. The circuits that charge it merely pass through.</summary>
    private void MakeStore(int number, List<List<int>> drawing)
    {
        foreach (var ports in drawing)
        {
            Name(ports);
            var outlets = ports.FindAll(port => sides()[port] is { } side ? side == PortSide.Supply : draft.PortAt(port).Direction == PortDirection.Out);
            foreach (var port in outlets.Count > 0 && outlets.Count < ports.Count ? outlets : ports.GetRange(0, 1))
            {
                draft.Change(port, old => old with { DrawsFromStore = true });
            }
        }

        if (draft[number].Identity is { Crossing: null } identity)
        {
            draft[number] = draft[number] with { Identity = identity with { Crossing = Crossing.Joined, Why = Reasons.ChargedStore } };
        }
    }

    /// <summary>A tank whose circuits all have a source of their own only joins them.</summary>
    private void MakeHeader(int number)
    {
        if (draft[number].Identity is { } identity)
        {
            draft[number] = draft[number] with { Kind = ElementKind.Other, Identity = identity with { Kind = ElementKind.Other } };
        }
    }

    private List<List<int>> CircuitsOf(int number, Func<int, int> outsideOf) =>
        [.. draft.LivePortsOf(number).GroupBy(port => outsideOf(draft.Beyond(port))).Select(ports => ports.ToList())];

    private void Name(List<int> circuit)
    {
        var name = draft.PortAt(circuit[0]).Id;
        circuit.ForEach(port => draft.Change(port, old => old with { Path = name }));
    }
}
