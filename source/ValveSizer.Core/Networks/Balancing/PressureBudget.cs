using ValveSizer.Core.Networks.Topology;

namespace ValveSizer.Core.Networks.Balancing;

/// <summary>The pressures along a circuit, in kPa: all losses less all heads, and three of its parts.</summary>
internal readonly record struct Tally(double Net, double Heads, double Terminals, double Valves)
{
    public double Pipework => Net + Heads - Terminals - Valves;

    public static Tally operator +(Tally a, Tally b) => new(a.Net + b.Net, a.Heads + b.Heads, a.Terminals + b.Terminals, a.Valves + b.Valves);
}

/// <summary>
/// The circuits of one loop, cut open at the inlet of its main driver so that they run from a start to an end
/// without cycles. Longest paths from both ends then give, for every run, the worst circuit through it.
/// </summary>
internal sealed class PressureBudget
{
    private const int Start = 0;
    private const int End = 1;

    private readonly Step[] _steps;
    private readonly Dictionary<Run, Step> _stepOf;
    private readonly int _nodeCount;
    private readonly (Tally Tally, Step? Last)[] _before;
    private readonly (Tally Tally, Step? Next)[] _after;

    private PressureBudget(Step[] steps, int nodeCount)
    {
        (_steps, _nodeCount) = (steps, nodeCount);
        _stepOf = steps.ToDictionary(step => step.Arc.Run);
        (_before, _after) = (new (Tally, Step?)[nodeCount], new (Tally, Step?)[nodeCount]);
    }

    /// <summary>In the order of flow.</summary>
    public IEnumerable<Run> Runs => _steps.Select(step => step.Arc.Run);

    public IEnumerable<Run> FirstRuns => _steps.Where(step => step.From == Start).Select(step => step.Arc.Run);

    /// <summary>Null when flow goes round somewhere without passing the main driver's inlet, or comes to a stop.</summary>
    public static PressureBudget? Of(List<ZoneArc> arcs)
    {
        var root = arcs.OrderByDescending(arc => arc.Run.Driver is not null).ThenByDescending(arc => Math.Round(arc.Run.Flow, 6)).ThenByDescending(arc => arc.Run.IsPlant).First().From;
        var numbers = new Dictionary<int, int>();
        int Number(int zone) => numbers.TryGetValue(zone, out var number) ? number : numbers[zone] = numbers.Count + 2;
        List<Step> steps = [.. arcs.Select(arc => new Step(arc, arc.From == root ? Start : Number(arc.From), arc.To == root ? End : Number(arc.To)))];
        var adjacency = new Adjacency<Step>(numbers.Count + 2, steps);
        var waiting = new int[adjacency.NodeCount];
        steps.ForEach(step => waiting[step.To]++);
        var ordered = new List<Step>(adjacency.At(Start));
        for (var i = 0; i < ordered.Count; i++)
        {
            if (ordered[i].To is var node && --waiting[node] == 0)
            {
                var count = ordered.Count;
                ordered.AddRange(adjacency.At(node).Where(step => step.From == node));
                if (ordered.Count == count && node != End)
                {
                    return null;
                }
            }
        }

        return ordered.Count == steps.Count ? new PressureBudget([.. ordered], adjacency.NodeCount) : null;
    }

    /// <summary>Reads the edges' present losses and heads.</summary>
    public void Refresh()
    {
        Array.Clear(_before, 0, _nodeCount);
        Array.Clear(_after, 0, _nodeCount);
        foreach (var step in _steps)
        {
            step.Own = TallyOf(step.Arc);
            var reach = _before[step.From].Tally + step.Own;
            if (_before[step.To].Last is null || reach.Net > _before[step.To].Tally.Net)
            {
                _before[step.To] = (reach, step);
            }
        }

        for (var i = _steps.Length - 1; i >= 0; i--)
        {
            var step = _steps[i];
            var reach = step.Own + _after[step.To].Tally;
            if (_after[step.From].Next is null || reach.Net > _after[step.From].Tally.Net)
            {
                _after[step.From] = (reach, step);
            }
        }
    }

    public bool Contains(Run run) => _stepOf.ContainsKey(run);

    /// <summary>The circuit through the run that has least to spare.</summary>
    public Tally Through(Run run) => _stepOf[run] is var step ? _before[step.From].Tally + step.Own + _after[step.To].Tally : default;

    public double Spare(Run run) => -Through(run).Net;

    /// <summary>The circuit that has least to spare of all.</summary>
    public List<Run> IndexCircuit() => CircuitThrough(_after[Start].Next!.Arc.Run);

    /// <summary>The runs of the worst circuit through a run, in the order of flow.</summary>
    public List<Run> CircuitThrough(Run run)
    {
        var circuit = new List<Run>();
        for (var step = _stepOf[run]; step is not null; step = _before[step.From].Last)
        {
            circuit.Add(step.Arc.Run);
        }

        circuit.Reverse();
        for (var step = _after[_stepOf[run].To].Next; step is not null; step = _after[step.To].Next)
        {
            circuit.Add(step.Arc.Run);
        }

        return circuit;
    }

    /// <summary>For each run, the values of the runs along a circuit through it combined, in the circuit where that is greatest.</summary>
    public Func<Run, int> Greatest(Func<Run, int> value, Func<int, int, int> combine)
    {
        var (before, after) = (new int[_nodeCount], new int[_nodeCount]);
        var own = Array.ConvertAll(_steps, step => value(step.Arc.Run));
        for (var i = 0; i < _steps.Length; i++)
        {
            var j = _steps.Length - 1 - i;
            before[_steps[i].To] = Math.Max(before[_steps[i].To], combine(before[_steps[i].From], own[i]));
            after[_steps[j].From] = Math.Max(after[_steps[j].From], combine(after[_steps[j].To], own[j]));
        }

        return run => combine(combine(before[_stepOf[run].From], value(run)), after[_stepOf[run].To]);
    }

    /// <summary>
    /// Lets each edge decide in turn, with the budget up to date and the number of undecided edges on its circuits, its own included.
    /// Edges that share no circuit decide in the same round, so there are only as many rounds as levels of valves.
    /// </summary>
    public void InTurn(IEnumerable<Edge> firstToLast, Action<Edge, int> decide)
    {
        List<(Edge Edge, int Rank)> waiting = [.. firstToLast.Reverse().Select((edge, i) => (edge, i + 1))];
        Refresh();
        while (waiting.Count > 0)
        {
            var inRun = waiting.ToLookup(one => one.Edge.Run!, one => one.Rank);
            var highest = Greatest(run => inRun[run].LastOrDefault(), Math.Max);
            var undecided = Greatest(run => inRun[run].Count(), (a, b) => a + b);
            var round = waiting.ToLookup(one => one.Rank == highest(one.Edge.Run!));
            foreach (var (edge, _) in round[true])
            {
                decide(edge, undecided(edge.Run!));
            }

            waiting = [.. round[false]];
            Refresh();
        }
    }

    private static Tally TallyOf(ZoneArc arc)
    {
        double losses = 0, heads = 0, terminals = 0, valves = 0;
        foreach (var edge in arc.Run.Edges)
        {
            losses += edge.DesignLoss;
            heads += edge.DesignHead;
            terminals += edge.Kind == EdgeKind.Terminal ? edge.DesignLoss : 0;
            valves += edge.Valve is { Kind.StandsOpen: false } ? edge.DesignLoss : 0;
        }

        return new Tally(arc.Offset + losses - heads, heads, terminals, valves);
    }

    private sealed class Step(ZoneArc arc, int from, int to) : Arc(from, to)
    {
        public ZoneArc Arc { get; } = arc;

        public Tally Own { get; set; }
    }
}
