using ValveSizer.Core.Engine.Graphs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Topology;

/// <summary>Edges that are joined to each other, and to nothing else.</summary>
/// <param name="Number">Its place in <see cref="PipeGraph.Components"/>.</param>
/// <param name="First">The first of its edges.</param>
/// <param name="Terminals">Its terminals.</param>
/// <param name="Sources">Its sources.</param>
/// <param name="Pumps">Its pumps.</param>
internal sealed record Component(int Number, Edge First, List<Edge> Terminals, List<Edge> Sources, List<Edge> Pumps)
{
    public IEnumerable<Edge> Drivers => Sources.Concat(Pumps);
}

/// <summary>A network as nodes and edges.</summary>
internal sealed class PipeGraph
{
    private readonly int[] _firstEdge;
    private readonly Component?[] _componentAt;
    private readonly Component[] _componentOf;

    /// <param name="network">The network.</param>
    /// <param name="nodeCount">How many nodes the edges join.</param>
    /// <param name="edges">Element by element. Those that belong to no element come last.</param>
    /// <param name="firstEdge">Element i has the edges from firstEdge[i] up to firstEdge[i + 1].</param>
    public PipeGraph(Network network, int nodeCount, IReadOnlyList<Edge> edges, int[] firstEdge)
    {
        Network = network;
        Edges = edges;
        _firstEdge = firstEdge;
        Adjacency = new Adjacency<Edge>(nodeCount, edges);
        _componentAt = new Component?[nodeCount];
        _componentOf = new Component[edges.Count];
        Components = FindComponents();
    }

    public Network Network { get; }

    public IReadOnlyList<Edge> Edges { get; }

    public Adjacency<Edge> Adjacency { get; }

    public IReadOnlyList<Component> Components { get; }

    /// <summary>Null for a node without an edge.</summary>
    public Component? ComponentAt(int node) => _componentAt[node];

    public Component ComponentOf(Edge edge) => _componentOf[edge.Index];

    /// <summary>The edges of the element with this place in the network.</summary>
    public Edge[] EdgesOf(int element)
    {
        var edges = new Edge[_firstEdge[element + 1] - _firstEdge[element]];
        for (var i = 0; i < edges.Length; i++)
        {
            edges[i] = Edges[_firstEdge[element] + i];
        }

        return edges;
    }

    /// <summary>This graph with some edges replaced, each by one of the same index.</summary>
    public PipeGraph Replacing(IReadOnlyList<Edge> replacements)
    {
        if (replacements.Count == 0)
        {
            return this;
        }

        Edge[] edges = [.. Edges];
        foreach (var edge in replacements)
        {
            edges[edge.Index] = edge;
        }

        return new PipeGraph(Network, Adjacency.NodeCount, edges, _firstEdge);
    }

    public PipeGraph Adding(IReadOnlyList<Edge> more) => more.Count == 0 ? this : new PipeGraph(Network, Adjacency.NodeCount, [.. Edges, .. more], _firstEdge);

    private List<Component> FindComponents()
    {
        var joined = new DisjointSets(Adjacency.NodeCount);
        foreach (var edge in Edges)
        {
            joined.Union(edge.From, edge.To);
        }

        var components = new List<Component>();
        foreach (var edge in Edges)
        {
            var root = joined.Find(edge.From);
            if (_componentAt[root] is not { } component)
            {
                component = new Component(components.Count, edge, [], [], []);
                components.Add(component);
            }

            _componentOf[edge.Index] = _componentAt[root] = _componentAt[edge.From] = _componentAt[edge.To] = component;
            ListFor(edge.Kind, component)?.Add(edge);
        }

        return components;
    }

    private static List<Edge>? ListFor(EdgeKind kind, Component component) => kind switch
    {
        EdgeKind.Terminal => component.Terminals,
        EdgeKind.Source => component.Sources,
        EdgeKind.Pump => component.Pumps,
        _ => null,
    };
}
