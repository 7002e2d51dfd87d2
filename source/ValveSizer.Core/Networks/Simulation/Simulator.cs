using ValveSizer.Core.Hydraulics;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks.Simulation;

/// <summary>Solves a network with its valves where they stand.</summary>
internal sealed class Simulator
{
    private readonly Layout _layout;
    private readonly Link[] _linkOf;
    private readonly Func<ValveSite, double?>? _throttledTo;
    private readonly Dictionary<Edge, Link> _restricting = [];
    private readonly List<Run> _runOfLink;
    private readonly HashSet<Run> _unopposed;
    private readonly FlowSolver _solver;

    /// <param name="layout">The network.</param>
    /// <param name="throttledTo">For part load: the flow to which a valve closes, or null where it stays.</param>
    public Simulator(Layout layout, Func<ValveSite, double?>? throttledTo = null)
    {
        (_layout, _throttledTo) = (layout, throttledTo);
        var runs = layout.Circuits.Runs;
        _linkOf = new Link[runs.Count];
        _unopposed = layout.HasDesignFlows ? UnopposedDrivers.In(layout.Circuits) : [];
        if (layout.HasDesignFlows && layout.Valves.FindAll(site => site.Sensing is not null) is { Count: > 0 } regulators)
        {
            _runOfLink = [];
            _solver = CutAt(regulators);
            return;
        }

        Alongside.Share(runs.Count, (first, end) =>
        {
            for (var i = first; i < end; i++)
            {
                _linkOf[i] = Collapse(runs[i], 0, runs[i].Edges.Length, runs[i].From, runs[i].To);
            }
        });
        _runOfLink = runs;
        _solver = new FlowSolver(layout.Circuits.NodeCount, _linkOf, layout.Circuits.Order);
    }

    public Solution? Solution { get; private set; }

    public Element WorstElement => _runOfLink[Solution!.WorstLink].Landmark;

    /// <summary>A terminal without a drop or a valve can only be a consumer that limits its own flow.</summary>
    public static bool LimitsItself(Run run) =>
        run.Terminal is { LossOrigin: LossOrigin.Unknown, Demand: not null } && Array.TrueForAll(run.Edges, edge => edge.Valve is null or { Kind.StandsOpen: true });

    public bool Solve(CancellationToken cancellation) => Solve(1, cancellation);

    public bool Solve(double slack, CancellationToken cancellation) => (Solution = _solver.Solve(slack, cancellation)).Converged;

    /// <summary>Moves the junctions' losses to the legs that the solved flows show, ready for another solve. Each run must be one link.</summary>
    public void OrientJunctions()
    {
        Func<Run, double> flowOf = run => FlowOf(run) ?? 0;
        foreach (var junction in _layout.UnorientedJunctions)
        {
            if (junction.Busiest(flowOf) is var common && common != junction.Common)
            {
                Count(junction.Legs, -1);
                junction.Orient(common);
                Count(junction.Legs, 1);
            }
        }

        _layout.UnorientedJunctions.Clear();

        void Count(Edge[] legs, int sign)
        {
            foreach (var leg in legs)
            {
                if (leg.Run is { Number: >= 0 and var number })
                {
                    _linkOf[number].Resistance = Math.Max(0, _linkOf[number].Resistance + (sign * leg.Resistance));
                }
            }
        }
    }

    /// <summary>Null for a run that was not simulated.</summary>
    public double? FlowOf(Run run) => run.Number >= 0 && !run.LacksDemand ? _linkOf[run.Number].Flow : null;

    /// <summary>p(From) − p(To) of an edge: its loss less its head, and whatever it withholds by shutting, limiting or regulating its run.</summary>
    public double DropAcross(Edge edge)
    {
        var flow = edge.Run is null ? 0 : FlowOf(edge.Run) ?? 0;
        if (edge.Kind == EdgeKind.Passive)
        {
            return edge.Loss(flow);
        }

        var sense = edge.Sense < 0 ? -1 : 1;
        var head = edge.IsDriver ? sense * (edge.Head?.At(sense * flow) ?? edge.DesignHead) : 0;
        var withholds = _restricting.TryGetValue(edge, out var link)
            && (link.FixedFlow is not null || (edge.Valve?.Sensing is not null ? link.State != LinkState.Open : link.State == (IsOneWay(edge) ? LinkState.Shut : LinkState.Active)));
        return edge.Loss(flow) - head + (withholds ? Solution!.Pressure[link!.From] - Solution.Pressure[link.To] - link.Loss(link.Flow, out _) : 0);
    }

    /// <summary>The pressure difference between a run's ends.</summary>
    public double Across(Run run) => Solution!.Pressure[run.From] - Solution.Pressure[run.To];

    private static bool IsOneWay(Edge edge) => edge.Valve?.Role == Catalogs.ValveRole.Check;

    /// <summary>The edge that keeps a run shut. A bypass that only its check valve shuts is left to the pressures.</summary>
    private static Edge? Shutting(Run run) =>
        run.LacksDemand ? run.Terminal
        : run.Rule != FlowRule.Shut ? null
        : Array.Find(run.Edges, edge => edge == edge.Valve?.BypassLeg) ?? Array.Find(run.Edges, edge => edge.Valve is { IsSized: true } && !IsOneWay(edge));

    /// <summary>Makes several links of a run: it is cut at a regulator's ports, and at the node that a regulator senses.</summary>
    private FlowSolver CutAt(List<ValveSite> regulators)
    {
        var cuts = new Dictionary<(Run, int), int>();
        int NodeAt(Run run, int node) =>
            node == run.Edges[0].From ? run.From
            : node == run.Edges[^1].To ? run.To
            : cuts.TryGetValue((run, node), out var number) ? number
            : cuts[(run, node)] = _layout.Circuits.NodeCount + cuts.Count;

        foreach (var site in regulators)
        {
            NodeAt(site.Edge!.Run!, site.Edge.From);
            NodeAt(site.Edge.Run!, site.Edge.To);
            NodeAt(site.Sensing!.Run, site.Sensing.Node);
        }

        var links = new List<Link>();
        foreach (var run in _layout.Circuits.Runs)
        {
            for (int first = 0, end = 1, from = run.From; end <= run.Edges.Length; end++)
            {
                var to = run.To;
                if (end == run.Edges.Length || cuts.TryGetValue((run, run.Edges[end - 1].To), out to))
                {
                    links.Add(_linkOf[run.Number] = Collapse(run, first, end, from, to));
                    _runOfLink.Add(run);
                    (first, from) = (end, to);
                }
            }
        }

        foreach (var site in regulators)
        {
            var (link, (run, node, holdsOutlet, difference)) = (_restricting[site.Edge!], site.Sensing!);
            link.Regulation = holdsOutlet ? new Regulation(NodeAt(run, node), link.To, difference) : new Regulation(link.From, NodeAt(run, node), difference);
            (link.State, link.BlocksBackward) = (LinkState.Active, true);
        }

        return new FlowSolver(_layout.Circuits.NodeCount + cuts.Count, [.. links]);
    }

    /// <summary>One link for a run's edges from the first up to the end. Two threads call it, on different runs.</summary>
    private Link Collapse(Run run, int first, int end, int from, int to)
    {
        var (link, shutting) = (new Link(from, to) { Flow = run.Flow, FixedFlow = _unopposed.Contains(run) ? run.Flow : null }, Shutting(run));
        for (var i = first; i < end; i++)
        {
            var edge = run.Edges[i];
            Links.Add(link, edge);
            if (edge.Kind != EdgeKind.Passive)
            {
                Restrict(link, edge, edge == shutting);
            }
        }

        return link;
    }

    private void Restrict(Link link, Edge edge, bool shuts)
    {
        var run = edge.Run!;
        var limit = edge == run.Terminal && _layout.HasDesignFlows && LimitsItself(run) ? run.Flow
            : edge.Valve is { } site && site.Edge == edge ? _throttledTo?.Invoke(site) ?? site.FlowLimit
            : null;
        if (shuts)
        {
            link.FixedFlow = 0;
        }
        else if (limit < link.FlowLimit)
        {
            // Of two limiters in one link, only the tighter one works.
            if (!double.IsInfinity(link.FlowLimit))
            {
                ReleaseLimiter(run, link);
            }

            (link.FlowLimit, link.State) = (limit.Value, LinkState.Active);
        }
        else if (edge.Valve?.Sensing is null && !IsOneWay(edge))
        {
            return;
        }

        lock (_restricting)
        {
            _restricting[edge] = link;
        }
    }

    private void ReleaseLimiter(Run run, Link link)
    {
        lock (_restricting)
        {
            _restricting.Remove(Array.Find(run.Edges, other => _restricting.TryGetValue(other, out var same) && same == link && !IsOneWay(other))!);
        }
    }
}
