using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks.Balancing;
using ValveSizer.Core.Networks.Flows;
using ValveSizer.Core.Networks.Losses;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Recognising;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Networks;

/// <summary>What can be known of a network before any valve is chosen: its graph and losses, and on request its circuits and design flows.</summary>
internal sealed class Layout
{
    private readonly ElementLosses _losses;
    private Sides? _sides;
    private DesignFlows? _flows;
    private Bypasses? _bypasses;

    public Layout(Network network, Catalog catalog, SizingSettings settings, bool asItStands)
    {
        AsItStands = asItStands;
        var recognised = Recogniser.Recognise(network, catalog, settings.Model);
        network = recognised.Network;
        Findings = [.. network.Findings, .. recognised.Findings];
        var reading = Alongside.Start(() => new ValveSites(network, new ValveReader(catalog, recognised.Names), asItStands));
        Graph = new PipeGraph(network, Findings);
        Findings.AddRange(UndrivenNetworks.Find(Graph));
        Bores = new Bores(Graph);
        Fluids = new EdgeFluids(Graph, settings, Findings);
        Fluids.Assign();
        List<Finding> ofDemands = [], ofCircuits = [];
        TerminalDemands.Assign(Graph, Fluids, settings, ofDemands);
        var runs = RunFinder.Find(Graph.Adjacency.Incidence, Graph.Edges);

        // Circuits change only runs, and losses only edges and valves.
        var circuits = Alongside.Start(() => new CircuitGraph(Graph, runs, ofCircuits));
        Valves = reading.Value.All;
        reading.Value.PlaceIn(Graph);
        Findings.AddRange(reading.Value.Findings.Concat(ofDemands));
        _losses = new ElementLosses(Graph, Bores, settings);
        _losses.Assign(Findings);
        Circuits = circuits.Value;
        Findings.AddRange(ofCircuits);
    }

    public List<Finding> Findings { get; }

    public PipeGraph Graph { get; }

    public Bores Bores { get; }

    public EdgeFluids Fluids { get; }

    public List<ValveSite> Valves { get; }

    /// <summary>Every valve stays as it stands, and nothing is taken as mended.</summary>
    public bool AsItStands { get; }

    public bool LossesNeedDesignFlows => _losses.NeedsFlows;

    /// <summary>Those whose common leg only the flows can show. Whoever orients them for good takes them off the list.</summary>
    public List<Junction> UnorientedJunctions => _losses.Unoriented;

    public bool HasDesignFlows => _flows is not null;

    public CircuitGraph Circuits { get; }

    /// <summary>To be read only once the design flows are known.</summary>
    public PressureWalk Walk => field ??= new PressureWalk(this);

    public Sides Sides => _sides ?? throw NoDesignFlows();

    public DesignFlows Flows => _flows ?? throw NoDesignFlows();

    public Bypasses Bypasses => _bypasses ?? throw NoDesignFlows();

    public void FindDesignFlows(CancellationToken cancellation)
    {
        if (HasDesignFlows)
        {
            return;
        }

        Orientation.Apply(Circuits);
        _sides = new Sides(Circuits);
        _flows = new DesignFlows(Graph, Circuits, _sides, Findings);
        _flows.Calculate(cancellation);
        _bypasses = new Bypasses(Circuits, Findings);
        _bypasses.Classify();

        // A decoupler's flow changes the primary flow of the one before it, so nested ones settle one level at a time.
        for (var level = 0; level < 5 && _bypasses.All.Count > 0 && (_bypasses.SetDecouplerFlows() || level == 0); level++)
        {
            _flows.Calculate(cancellation);
        }

        if (_losses.NeedsFlows || _losses.Unoriented.Count > 0)
        {
            _losses.Unoriented.ForEach(junction => junction.Orient(junction.Busiest(run => run.Flow)));
            foreach (var edge in Graph.Edges.Where(edge => edge.DropAtDesignFlow is not null && edge.Run is { Flow: not 0 }))
            {
                edge.Resistance = edge.DropAtDesignFlow!.Value / (edge.Run!.Flow * edge.Run.Flow);
            }

            _flows.Calculate(cancellation);
        }

        _losses.Unoriented.Clear();
        _flows.Review(AsItStands);
    }

    public void UpdateDesignLosses()
    {
        foreach (var run in Circuits.Runs)
        {
            foreach (var edge in run.Edges)
            {
                edge.DesignLoss = edge.Loss(run.Flow);
            }
        }
    }

    private static InvalidOperationException NoDesignFlows() => new("The design flows have not been worked out.");
}
