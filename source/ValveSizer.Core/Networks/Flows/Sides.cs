using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks.Topology;

namespace ValveSizer.Core.Networks.Flows;

/// <summary>
/// Splits the mains into a supply side and a return side. Plants' outlets and terminals' inlets are
/// supply, their other ends are return, and the least cut between the two is the set of bypasses.
/// </summary>
internal sealed class Sides
{
    // What it costs to cut a run. A bypass is best cut where it has valves to set, even several in parallel, and never at a pump.
    private const int ValveCapacity = 1;
    private const int PipeCapacity = 4;
    private const int PumpCapacity = 4000;

    private readonly CircuitGraph _circuits;
    private readonly Dictionary<Run, int> _pushed = [];
    private readonly bool[] _supply;

    public Sides(CircuitGraph circuits)
    {
        _circuits = circuits;
        var ends = circuits.Blocks.Where(block => block.Exists(run => run.Terminal is not null)).SelectMany(block => block).Where(run => run.IsPlant != run.Terminal is not null).ToList();
        var supply = new HashSet<int>(ends.Select(run => run.IsPlant ? run.To : run.From));
        var back = new HashSet<int>(ends.Select(run => run.IsPlant ? run.From : run.To));
        List<int> both = [.. supply.Where(back.Contains)];
        supply.ExceptWith(both);
        back.ExceptWith(both);
        do
        {
            _supply = new bool[circuits.NodeCount];
        }
        while (Augment(supply, back));

        Cut = circuits.Runs.FindAll(run => IsMain(run) && (_supply[run.From] != _supply[run.To] || IsPortB(run)));
        foreach (var run in Cut.Where(run => _supply[run.To] && run.Pump is null))
        {
            run.Reverse();
        }
    }

    /// <summary>The runs that join the two sides, each pointing from supply to return.</summary>
    public List<Run> Cut { get; }

    public bool IsSupply(int node) => _supply[node];

    /// <summary>Whether an edge lies between a plant's outlet and a terminal's inlet.</summary>
    public bool IsSupply(Edge edge)
    {
        var run = edge.Run!;
        var at = Array.IndexOf(run.Edges, edge);
        var (terminal, plant) = (Array.IndexOf(run.Edges, run.Terminal), run.IsPlant ? Array.IndexOf(run.Edges, run.Driver) : -1);
        return terminal < 0 ? (plant < 0 ? _supply[run.From] : at > plant)
            : plant < 0 ? at < terminal
            : plant < terminal ? at > plant && at < terminal
            : at > plant || at < terminal;
    }

    private static bool IsMain(Run run) => !run.IsPlant && run.Terminal is null;

    private static bool IsPortB(Run run) => IsPortB(run.Edges[0]) || IsPortB(run.Edges[^1]);

    private static bool IsPortB(Edge edge) => edge.Valve?.Role == ValveRole.ThreeWay && string.Equals(edge.Port?.Path, "B", StringComparison.OrdinalIgnoreCase);

    private static int CapacityOf(Run run) =>
        run.Pump is not null ? PumpCapacity
        : Array.Exists(run.Edges, edge => edge.Valve is { Kind.HasDial: true }) ? ValveCapacity
        : PipeCapacity;

    private int Room(Run run, int from)
    {
        _pushed.TryGetValue(run, out var pushed);
        return !IsMain(run) || IsPortB(run) ? 0 : CapacityOf(run) - (from == run.From ? pushed : -pushed);
    }

    /// <summary>One search of the residual graph, pushing along every path that it finds. False when the cut is complete.</summary>
    private bool Augment(HashSet<int> supply, HashSet<int> back)
    {
        var reachedBy = new Run?[_circuits.NodeCount];
        var reached = new List<int>();
        foreach (var node in supply)
        {
            _supply[node] = true;
        }

        foreach (var (run, node) in _circuits.Adjacency.Spread(supply, (run, from) => !back.Contains(from) && Room(run, from) > 0))
        {
            (reachedBy[node], _supply[node]) = (run, true);
            if (back.Contains(node))
            {
                reached.Add(node);
            }
        }

        foreach (var end in reached)
        {
            var path = new List<(Run Run, int From)>();
            for (var node = end; reachedBy[node] is { } run; node = run.Beyond(node))
            {
                path.Add((run, run.Beyond(node)));
            }

            var room = path.Min(step => Room(step.Run, step.From));
            foreach (var (run, from) in path)
            {
                _pushed.TryGetValue(run, out var pushed);
                _pushed[run] = pushed + (from == run.From ? room : -room);
            }
        }

        return reached.Count > 0;
    }
}
