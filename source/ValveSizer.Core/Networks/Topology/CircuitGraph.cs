using ValveSizer.Core.Hydraulics;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks.Topology;

/// <summary>
/// The runs that a source or a pump can drive flow through, block by block. A junction that two
/// blocks share, such as a low-loss header, has a number of its own in each, so that each block is a separate graph.
/// </summary>
internal sealed class CircuitGraph
{
    private readonly Lazy<EliminationOrder> _order;

    public CircuitGraph(PipeGraph graph, List<Run> runs, List<Finding> findings)
    {
        // A node's number plus one. Numbers only rise, so one below the block's first is another block's.
        var numbers = new int[graph.Adjacency.NodeCount];
        int count = 0, first = 0;
        foreach (var block in Topology.Blocks.Of(graph.Adjacency.NodeCount, runs))
        {
            var isCircuit = block.Count > 1 || block[0].From == block[0].To;
            if (!isCircuit || !block.Exists(run => run.Driver is not null) || block[0].Edges[0].Component.IsUnusable)
            {
                continue;
            }

            first = count;
            foreach (var run in block)
            {
                (run.From, run.To, run.Rule) = (Number(run.From), Number(run.To), FlowRule.Continuity);
                run.Number = Runs.Count;
                Runs.Add(run);
            }

            Blocks.Add(block);
        }

        Adjacency = new Adjacency<Run>(count, Runs);
        _order = Alongside.Start(() => new EliminationOrder(NodeCount, Adjacency.Incidence.NodeOfEnd));
        findings.AddRange(graph.Components.Where(component => !component.IsUnusable)
            .SelectMany(component => component.Terminals)
            .Where(terminal => terminal.Run is not { Rule: FlowRule.Continuity })
            .Select(terminal => TopologyFindings.NoCircuit(terminal.Element)));

        int Number(int node) => (numbers[node] > first ? numbers[node] : numbers[node] = ++count) - 1;
    }

    public List<List<Run>> Blocks { get; } = [];

    public List<Run> Runs { get; } = [];

    public Adjacency<Run> Adjacency { get; }

    public int NodeCount => Adjacency.NodeCount;

    /// <summary>For every solve in which each run is one link.</summary>
    public EliminationOrder Order => _order.Value;
}
