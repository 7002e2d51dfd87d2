using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks.Topology;

/// <summary>A network's valves as they are now. They are read without the graph, and put into it afterwards.</summary>
internal sealed class ValveSites
{
    private readonly List<int> _owners = [];

    public ValveSites(Network network, Catalog catalog, bool keepAll)
    {
        var reader = new ValveReader(catalog);
        var kinds = network.Kinds;
        for (var i = 0; i < kinds.Length; i++)
        {
            if (kinds[i] == ElementKind.Valve)
            {
                _owners.Add(i);
                All.Add(reader.Read(network.ElementArray[i], keepAll, Findings));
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
            var (site, (first, end)) = (All[i], graph.RangeOf(_owners[i]));
            if (end > first && graph.Edges[first].Kind == EdgeKind.Valve)
            {
                site.Edge = graph.Edges[first];
                if (end - first == 3)
                {
                    site.Legs = graph.EdgesOf(_owners[i]);
                }
                else if (site is { Role: ValveRole.Check, Edge: { Sense: 0, Run.Driver: { } driver } })
                {
                    site.Edge.Sense = driver.Sense;
                }

                for (var edge = first; edge < end; edge++)
                {
                    graph.Edges[edge].Valve = site;
                }
            }
        }
    }
}
