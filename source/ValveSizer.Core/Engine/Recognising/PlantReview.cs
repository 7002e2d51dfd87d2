using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Engine.Graphs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>
/// Families often have their connectors' directions the wrong way round, which makes a boiler look like a radiator.
/// Where names and connectors disagree, the rest of the network decides: it needs a source, and seldom has two unlike ones.
/// </summary>
internal sealed class PlantReview(Draft draft, PortSides sides)
{
    public void Review(List<int> judged)
    {
        bool IsJudgedByConnectors(int number) =>
            draft[number].Identity is { Evidence: Evidence.Connectors, Kind: ElementKind.Terminal or ElementKind.Source };
        var byConnectors = judged.FindAll(IsJudgedByConnectors);
        if (byConnectors.Count == 0)
        {
            return;
        }

        var networks = draft.Joined(_ => false);
        var ends = draft.Where(element => element.Kind is ElementKind.Terminal or ElementKind.Source).ToLookup(networks.Find);
        var openEnded = OpenEnded(networks);
        foreach (var network in byConnectors.GroupBy(networks.Find))
        {
            ReviewTerminals([.. network], [.. ends[network.Key]], openEnded.Contains(network.Key));
            ReviewSources([.. network], [.. ends[network.Key]], openEnded.Contains(network.Key));
        }
    }

    /// <summary>Open pipe ends may stand for the source, and heat pumps in numbers are the consumers of a water loop.</summary>
    private void ReviewTerminals(List<int> byConnectors, List<int> ends, bool isOpenEnded)
    {
        var namedAsSource = byConnectors.FindAll(number => draft[number] is { Kind: ElementKind.Terminal, Identity.Named.Article: Article.Source });
        var hasSource = ends.Exists(number => draft[number].Kind == ElementKind.Source && !IsNamedTerminal(number));
        var mayBeFedByOpenEnds = isOpenEnded && namedAsSource.Exists(number => draft[number] is { Load: not null } or { Flow: not null });
        if (!hasSource && !mayBeFedByOpenEnds && 2 * namedAsSource.Count <= ends.Count)
        {
            namedAsSource.ForEach(number => Turn(number, ElementKind.Source, Reasons.OnlyPlant));
        }
    }

    private void ReviewSources(List<int> byConnectors, List<int> ends, bool isOpenEnded)
    {
        var sources = ends.FindAll(number => draft[number].Kind == ElementKind.Source);
        var believable = sources.FindAll(number => !IsNamedTerminal(number));
        foreach (var number in byConnectors.Where(number => draft[number].Kind == ElementKind.Source))
        {
            if (IsNamedTerminal(number) && (believable.Count > 0 || isOpenEnded))
            {
                Turn(number, ElementKind.Terminal, Reasons.PlantElsewhere);
            }
            else if (sources.Count > 1 && draft[number] is { AvailableDrop: null, Identity: { Named.Article: null or Article.Manifold } identity })
            {
                draft[number] = draft[number] with { Identity = identity with { Doubt = Reasons.SecondSource } };
            }
        }
    }

    private bool IsNamedTerminal(int number) =>
        draft[number].Identity is { Evidence: Evidence.Connectors, Named.Article: Article.Radiator or Article.Terminal };

    /// <summary>Gives an element the other kind, and its ports the directions that go with their sides.</summary>
    private void Turn(int number, ElementKind kind, Text why)
    {
        if (draft[number].Identity is not { } identity)
        {
            return;
        }

        var hasValve = kind == ElementKind.Terminal && identity.Named.HasBuiltInValve;
        var turned = identity with { Kind = kind, Evidence = Evidence.Place, Why = why, Doubt = Reasons.ConnectorsOverruled, HasBuiltInValve = hasValve };
        draft[number] = draft[number] with { Kind = kind, Identity = turned };
        foreach (var port in draft.WaterPortsOf(number))
        {
            if (sides.StatedAt(port) is { } side)
            {
                var enters = side == PortSide.Supply == (kind == ElementKind.Terminal);
                draft.Change(port, old => old with { Direction = enters ? PortDirection.In : PortDirection.Out });
            }
        }
    }

    private HashSet<int> OpenEnded(DisjointSets networks)
    {
        var openEnds = draft.Where(element => element.Kind == ElementKind.Pipe)
            .SelectMany(draft.WaterPortsOf)
            .Where(port => draft.PartnerOf(port) == Draft.None);
        return [.. openEnds.GroupBy(port => networks.Find(draft.OwnerOf(port))).Where(ends => ends.Count() >= 2).Select(ends => ends.Key)];
    }
}
