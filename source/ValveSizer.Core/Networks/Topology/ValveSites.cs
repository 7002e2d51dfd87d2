using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks.Topology;

/// <summary>A network's valves as they are now. They are read without the graph, and put into it afterwards.</summary>
internal sealed class ValveSites
{
    private readonly List<int> _owners = [];

    public ValveSites(Network network, ValveReader reader, bool keepAll)
    {
        for (var i = 0; i < network.Elements.Count; i++)
        {
            var element = network.ElementArray[i];
            if (element is { Kind: ElementKind.Valve } or { Kind: ElementKind.Terminal, Valve: not null })
            {
                _owners.Add(i);
                All.Add(reader.Read(element.Kind == ElementKind.Valve ? element : BuiltInValve.Of(element), keepAll, Findings));
            }
        }
    }

    public List<ValveSite> All { get; } = [];

    public List<Finding> Findings { get; } = [];

    /// <summary>The runs must have been found: a check valve that states no direction points the way of the pump or source in its run.</summary>
    public void PlaceIn(PipeGraph graph)
    {
        for (var i = 0; i < All.Count; i++)
        {
            var site = All[i];
            var edges = Array.FindAll(graph.EdgesOf(_owners[i]), edge => edge.Kind == EdgeKind.Valve);
            Array.ForEach(edges, edge => edge.Valve = site);
            site.Edge = edges.FirstOrDefault();
            site.Legs = edges.Length == 3 ? edges : [];
            if (site is { Role: ValveRole.Check, Legs.Count: 0, Edge: { Sense: 0, Run.Driver: { } driver } })
            {
                site.Edge.Sense = driver.Sense;
            }
        }

        foreach (var lockshield in All.Where(site => site.Role == ValveRole.Lockshield))
        {
            lockshield.IsLeftOpen = lockshield.Edge?.Run is { } run && run.Valves.Any(other => other != lockshield && SetsTheFlow(other));
        }
    }

    /// <summary>A valve that is held at a setting still does its job, so the lockshield beside it need not. Of two lockshields, the last is set.</summary>
    private static bool SetsTheFlow(ValveSite site) => site.Kind.Task is ValveTask.Balances or ValveTask.LimitsFlow
        && (site.IsSized || site.Now.Setting is not null || site is { NamedProduct: not null, Now.Kv: not null });
}
