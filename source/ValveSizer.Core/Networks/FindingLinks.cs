using ValveSizer.Core.Networks.Flows;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks;

/// <summary>
/// Notes on each finding the parts of the network that it bears on. A cause and its consequence are
/// often at different elements: the open end is on a pipe, and the terminal beyond it loses its circuit.
/// </summary>
internal sealed class FindingLinks
{
    private readonly Layout _layout;
    private readonly Lazy<ILookup<string, Edge>> _edges;
    private readonly Lazy<Dictionary<Run, int>> _blocks;
    private readonly Lazy<Pieces> _offCircuit;
    private readonly Lazy<Pieces> _withoutFlow;

    private FindingLinks(Layout layout)
    {
        _layout = layout;
        _edges = new(() => layout.Graph.Edges.ToLookup(edge => edge.Element.Id));
        _blocks = new(() => layout.Circuits.Blocks.SelectMany((block, number) => block.Select(run => (run, number))).ToDictionary(one => one.run, one => one.number));
        _offCircuit = new(() => new Pieces("off circuit", layout.Graph, edge => !IsOnCircuit(edge)));
        _withoutFlow = new(() => new Pieces("without flow", layout.Graph, edge => edge.Run is null or { Flow: 0 }));
    }

    public static List<Finding> Add(Layout layout, IEnumerable<Finding> findings)
    {
        var links = new FindingLinks(layout);
        return [.. findings.Select(finding => links.KeysOf(finding).Distinct().ToList() is { Count: > 0 } keys ? finding with { Related = [.. finding.Related, .. keys] } : finding)];
    }

    private static bool IsOnCircuit(Edge edge) => edge.Run is { Number: >= 0 };

    private IEnumerable<string> KeysOf(Finding finding) => finding.Code switch
    {
        "open-end" or "no-circuit" or "fluid-out-of-range" => _offCircuit.Value.KeysOf(EdgesOf(finding)),
        "no-source" or "no-terminal-no-source" => _offCircuit.Value.KeysOf(EdgesOf(finding)),
        "sides-unknown" or "assumed-sides" => [.. _offCircuit.Value.KeysOf(EdgesOf(finding).SelectMany(WithNeighbours)), .. Runs(EdgesOf(finding))],
        "missing-flow" => _withoutFlow.Value.KeysOf(EdgesOf(finding)),
        "unrecognised-family" => Runs(EdgesOf(finding)),
        "valve-not-sized" => EdgesOf(finding).SelectMany(OfUnsized),
        "unknown-valve" => [.. OwnTerminals(finding).Select(FindingKeys.Overfed), .. Runs(EdgesOf(finding))],
        "short-circuit" => [.. Blocks("shorted", EdgesOf(finding)), .. Runs(EdgesOf(finding))],
        "cannot-balance" or "reversed-element" => Blocks("unbalanced", EdgesOf(finding)),
        "kv-above-range" or "picv-drop-too-low" or "unusable-drop" => ServedTerminals(finding).Select(FindingKeys.Starved),
        "kv-below-range" when finding.Severity > Severity.Info => [.. ServedTerminals(finding).Select(FindingKeys.Overfed), .. Blocks("robbed", EdgesOf(finding))],
        "no-balancing-valve" => Blocks("robbed", EdgesOf(finding)),
        "flow-deviation" => OfDeviation(finding),
        _ => [],
    };

    private IEnumerable<Edge> WithNeighbours(Edge edge) => _layout.Graph.Adjacency.At(edge.From).Concat(_layout.Graph.Adjacency.At(edge.To));

    /// <summary>A valve with more ports than can be calculated is itself the fault, and follows from nothing.</summary>
    private IEnumerable<string> OfUnsized(Edge edge) => edge.Run switch
    {
        _ when edge.Element is { Kind: ElementKind.Valve, Ports.Count: > 3 } && edge.Valve?.Edge is null => [],
        null or { Number: < 0 } => _offCircuit.Value.KeysOf([edge]),
        { Flow: 0 } => _withoutFlow.Value.KeysOf([edge]),
        _ => Blocks("unbalanced", [edge]),
    };

    /// <summary>A bypass, or a circuit that takes too much, can only leave the others too little.</summary>
    private IEnumerable<string> OfDeviation(Finding finding)
    {
        var terminal = finding.Elements[0];
        List<Edge> edges = [.. _edges.Value[terminal]];
        var starved = finding.Related.Contains(FindingKeys.Starved(terminal));
        var disturbed = starved && finding.Related.Contains(FindingKeys.Disturbed(terminal));
        return [.. Blocks("unbalanced", edges), .. Blocks("shorted", starved ? edges : []), .. Blocks("robbed", disturbed ? edges : [])];
    }

    private List<Edge> EdgesOf(Finding finding) => [.. finding.Elements.SelectMany(id => _edges.Value[id])];

    private IEnumerable<string> OwnTerminals(Finding finding) => EdgesOf(finding).Select(edge => edge.Run?.Terminal?.Element.Id).OfType<string>();

    private IEnumerable<string> ServedTerminals(Finding finding) => EdgesOf(finding)
        .Where(edge => edge.Run is { Number: >= 0, Flow: > 0 })
        .SelectMany(edge => Served.By(edge, _layout.Circuits, _layout.Sides))
        .Select(run => run.Terminal?.Element.Id)
        .OfType<string>();

    private IEnumerable<string> Blocks(string matter, IEnumerable<Edge> edges) =>
        RunsOf(edges).Select(run => FindingKeys.Part(matter, _blocks.Value[run]));

    private static IEnumerable<string> Runs(IEnumerable<Edge> edges) => RunsOf(edges).Select(run => FindingKeys.Part("run", run.Number));

    private static IEnumerable<Run> RunsOf(IEnumerable<Edge> edges) => edges.Where(IsOnCircuit).Select(edge => edge.Run).OfType<Run>();

    /// <summary>The edges of one sort, in connected pieces. Two that meet only at a node of the rest of the network are apart.</summary>
    private sealed class Pieces
    {
        private readonly Dictionary<Edge, string> _keys = [];

        public Pieces(string matter, PipeGraph graph, Func<Edge, bool> belongs)
        {
            var nodeCount = graph.Adjacency.NodeCount;
            var ofTheRest = new bool[nodeCount];
            foreach (var edge in graph.Edges.Where(edge => !belongs(edge)))
            {
                ofTheRest[edge.From] = ofTheRest[edge.To] = true;
            }

            // The members are the nodes, and after them the edges.
            var sets = new DisjointSets(nodeCount + graph.Edges.Length);
            var members = graph.Edges.Select((edge, index) => (Edge: edge, Member: nodeCount + index)).Where(one => belongs(one.Edge)).ToList();
            foreach (var (edge, member) in members)
            {
                foreach (var node in new[] { edge.From, edge.To }.Where(node => !ofTheRest[node]))
                {
                    sets.Union(member, node);
                }
            }

            foreach (var (edge, member) in members)
            {
                _keys[edge] = FindingKeys.Part(matter, sets.Find(member));
            }
        }

        public IEnumerable<string> KeysOf(IEnumerable<Edge> edges) => edges.Where(_keys.ContainsKey).Select(edge => _keys[edge]);
    }
}
