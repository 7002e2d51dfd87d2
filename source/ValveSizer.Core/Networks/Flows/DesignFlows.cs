using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks.Flows;

/// <summary>Decides what sets each run's design flow, and works the flows out. Afterwards every run but a bypass points the way it flows.</summary>
internal sealed class DesignFlows
{
    private const double Agreement = 0.05;

    private readonly PipeGraph _graph;
    private readonly CircuitGraph _circuits;
    private readonly List<Finding> _findings;
    private readonly FlowTree _tree;
    private readonly DriverShares _drivers;
    private readonly List<Run> _ringChords = [];
    private Dictionary<Run, long>? _signatures;
    private ILookup<long, Run>? _branches;

    public DesignFlows(PipeGraph graph, CircuitGraph circuits, Sides sides, List<Finding> findings)
    {
        (_graph, _circuits, _findings) = (graph, circuits, findings);
        var cut = new HashSet<Run>(sides.Cut);
        var terminalEnds = new HashSet<(int, int)>(cut.Count == 0 ? [] : circuits.Runs.Where(run => run.Terminal is not null).Select(run => (run.From, run.To)));
        Turn TurnOf(Run run) =>
            run.Terminal is not null ? Turn.Terminal
            : run.Driver is not null ? Turn.Driver
            : cut.Contains(run) ? (terminalEnds.Contains((run.From, run.To)) ? Turn.BesideTerminal : Turn.Cut)
            : StatedOnValve(run) is not null ? Turn.StatedValve
            : Turn.Main;

        foreach (var run in circuits.Runs.Where(run => run.LacksDemand))
        {
            run.Rule = FlowRule.Idle;
        }

        _tree = new FlowTree(circuits, circuits.Runs.Where(run => run.Rule != FlowRule.Idle)
            .Select(run => (Run: run, Turn: TurnOf(run)))
            .OrderBy(one => one.Turn)
            .ThenByDescending(one => one.Turn == Turn.Cut ? one.Run.Edges.Max(edge => edge.Pipe?.FlowAtOneMetrePerSecond) ?? 0 : one.Run.Terminal?.Demand ?? StatedOnValve(one.Run) ?? 0)
            .Select(one => one.Run));
        _tree.Chords.ForEach(chord => Rule(chord, TurnOf(chord)));
        _tree.Balance();
        _drivers = new DriverShares(circuits, _tree, findings);
        _ringChords.AddRange(_drivers.Assign());
        MarkRings();
    }

    /// <summary>The order in which runs join the spanning forest: the later, the likelier to have a flow of its own.</summary>
    private enum Turn
    {
        Main,
        StatedValve,
        Driver,
        Cut,
        Terminal,
        BesideTerminal,
    }

    /// <summary>The runs that always carry the same flow as this one, itself included: a riser's supply and its return.</summary>
    public IEnumerable<Run> BranchOf(Run run)
    {
        _signatures ??= _tree.Signatures(_tree.Chords);
        _branches ??= _signatures.ToLookup(pair => pair.Value, pair => pair.Key);
        return _signatures.TryGetValue(run, out var signature) && signature != 0 ? _branches[signature] : [run];
    }

    /// <summary>The flow that a valve in the run states for itself.</summary>
    public static double? StatedOnValve(Run run)
    {
        foreach (var edge in run.Edges)
        {
            if (edge.Valve is { Kind.StandsOpen: false, Legs.Count: 0 } && edge.StatedFlow is { } flow)
            {
                return flow;
            }
        }

        return null;
    }

    /// <summary>Works out the flows from those of the chords, and turns the runs with them. It is called again when a loss or a bypass's flow has changed.</summary>
    public void Calculate(CancellationToken cancellation)
    {
        _drivers.Share();
        if (_ringChords.Count > 0 && RingFlows.Solve(_circuits, _tree, cancellation) is { } unsettled && !_findings.Exists(finding => finding.Code == "not-converged"))
        {
            _findings.Add(FlowFindings.RingUnsolved(unsettled.Landmark));
        }

        foreach (var run in _circuits.Runs)
        {
            if (run.Flow < 0 && !run.IsBypass)
            {
                run.Reverse();
            }
        }
    }

    /// <summary>Reports where the model's own flows and directions contradict the design flows.</summary>
    public void Review(bool asItStands)
    {
        foreach (var run in _circuits.Runs.Where(run => run.Rule is not (FlowRule.Idle or FlowRule.Shut or FlowRule.ShortCircuit)))
        {
            foreach (var edge in run.Edges.Where(edge => edge.Kind != EdgeKind.Passive))
            {
                var oneWay = edge.Kind is not EdgeKind.Valve || edge.Valve?.Role == Catalogs.ValveRole.Check;
                if (oneWay && !run.IsBypass && edge.Sense != 1)
                {
                    if (edge.Sense < 0 && run.Flow > 0 && (edge.Valve is null || edge.Element.Ports.Any(port => port.Direction != PortDirection.Both)))
                    {
                        _findings.Add(TopologyFindings.Reversed(edge.Element, turned: !asItStands));
                    }

                    edge.Sense = !asItStands || edge.Sense == 0 ? 1 : edge.Sense;
                }

                var stated = edge.Kind == EdgeKind.Terminal ? edge.Demand : edge.Valve?.Edge == edge && edge.Valve.Legs.Count == 0 ? edge.StatedFlow : null;
                if (stated is { } flow && Math.Abs(Math.Abs(run.Flow) - flow) > Agreement * flow && run.Flow != 0)
                {
                    _findings.Add(FlowFindings.Conflict(edge.Element, Flow.FromCubicMetresPerHour(flow), Flow.FromCubicMetresPerHour(Math.Abs(run.Flow))));
                }
            }
        }

        foreach (var component in _graph.Components.Where(component => component.Terminals.Count == 0 && !component.IsUnusable))
        {
            if (component.Sources.Concat(component.Pumps).ToList() is [var driver, ..] drivers && drivers.TrueForAll(edge => edge.Run is not { Flow: > 0 } && !(asItStands && edge.Head is not null)))
            {
                _findings.Add(FlowFindings.NoTerminal(driver.Element));
            }
        }
    }

    private void Rule(Run chord, Turn turn)
    {
        switch (turn)
        {
            case Turn.Main:
                _ringChords.Add(chord);
                break;
            case Turn.StatedValve:
                var against = chord.Sense != 0 ? 0 : _tree.LoopOf(chord).Sum(step => step.Arc.IsPlant ? (step.Forward ? -1 : 1) : 0);
                (chord.Rule, chord.Flow) = (FlowRule.Prescribed, StatedOnValve(chord)!.Value * (chord.Sense != 0 ? chord.Sense : against > 0 ? -1 : 1));
                break;
            case Turn.Cut or Turn.BesideTerminal:
                (chord.Rule, chord.IsBypass) = (FlowRule.Shut, true);
                break;
            default:
                (chord.Rule, chord.Flow) = (FlowRule.Prescribed, chord.Terminal?.Demand ?? 0);
                break;
        }
    }

    /// <summary>The flow round a ring follows its resistances, so a valve there has no flow to be sized for.</summary>
    private void MarkRings()
    {
        foreach (var run in _tree.Signatures(_ringChords).Where(pair => pair.Value != 0).Select(pair => pair.Key))
        {
            run.Rule = FlowRule.Ring;
            foreach (var site in run.Valves.Where(site => site.Controls || site.Throttles))
            {
                site.Kept = true;
                _findings.Add(FlowFindings.Undetermined(site.Element));
            }
        }
    }
}
