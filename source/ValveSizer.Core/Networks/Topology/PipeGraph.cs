using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks.Topology;

/// <summary>Edges that are joined to each other, and to nothing else.</summary>
internal sealed class Component(Edge first)
{
    public Edge First => first;

    public List<Edge> Terminals { get; } = [];

    public List<Edge> Sources { get; } = [];

    public List<Edge> Pumps { get; } = [];

    /// <summary>Set before any loss is worked out.</summary>
    public FluidState Fluid { get; set; } = null!;

    /// <summary>Its fluid's properties are unknown, so nothing in it can be calculated.</summary>
    public bool IsUnusable { get; set; }

    /// <summary>Some of its fluid is at the settings' fallback temperature.</summary>
    public bool TemperatureAssumed { get; set; }
}

/// <summary>A network as nodes and edges, with its sources found.</summary>
internal sealed class PipeGraph
{
    private readonly int[] _firstEdge;
    private readonly int[] _componentOfNode;

    public PipeGraph(Network network, List<Finding> findings)
    {
        Network = network;
        var builder = new EdgeBuilder(network);
        (Edges, _firstEdge) = (builder.Edges, builder.FirstEdge);
        Adjacency = new Adjacency<Edge>(builder.ToIncidence(), Edges);
        _componentOfNode = FindComponents(Adjacency.Incidence);
        if (builder.SidePaths.Count > 0)
        {
            ExchangerSides.Assign(this, builder.SidePaths);
        }

        if (builder.OpenEnds.Count > 0 && OpenEndSources.Find(this, builder.OpenEnds, findings) is { Count: > 0 } sources)
        {
            foreach (var source in sources)
            {
                source.Component = ComponentAt(source.From)!;
                source.Component.Sources.Add(source);
            }

            Edges = [.. Edges, .. sources];
            Adjacency = new Adjacency<Edge>(builder.NodeCount, Edges);
        }
    }

    public Network Network { get; }

    public Edge[] Edges { get; }

    public Adjacency<Edge> Adjacency { get; }

    public List<Component> Components { get; } = [];

    public Component? ComponentAt(int node) => _componentOfNode[node] > 0 ? Components[_componentOfNode[node] - 1] : null;

    /// <summary>The places in <see cref="Edges"/> of an element's edges.</summary>
    public (int First, int End) RangeOf(int element) => (_firstEdge[element], _firstEdge[element + 1]);

    public Edge[] EdgesOf(int element)
    {
        var edges = new Edge[_firstEdge[element + 1] - _firstEdge[element]];
        for (var i = 0; i < edges.Length; i++)
        {
            edges[i] = Edges[_firstEdge[element] + i];
        }

        return edges;
    }

    /// <summary>Returns for each node its component's place in <see cref="Components"/> plus one, or 0 where it has no edge.</summary>
    private int[] FindComponents(Incidence incidence)
    {
        var sets = new DisjointSets(incidence.NodeCount);
        for (var i = 0; i < Edges.Length; i++)
        {
            sets.Union(incidence.NodeOfEnd[2 * i], incidence.NodeOfEnd[(2 * i) + 1]);
        }

        var ofNode = new int[incidence.NodeCount];
        var (component, last) = (default(Component)!, -1);
        foreach (var edge in Edges)
        {
            if (sets.Find(edge.From) is var root && root != last)
            {
                if (ofNode[root] == 0)
                {
                    Components.Add(new Component(edge));
                    ofNode[root] = Components.Count;
                }

                (component, last) = (Components[ofNode[root] - 1], root);
            }

            ofNode[edge.From] = ofNode[edge.To] = ofNode[root];
            edge.Component = component;
            (edge.Kind switch { EdgeKind.Terminal => component.Terminals, EdgeKind.Source => component.Sources, EdgeKind.Pump => component.Pumps, _ => null })?.Add(edge);
        }

        return ofNode;
    }
}
