using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Networks.Simulation;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core;

/// <summary>A network solved as it stands: each valve at its Kv, else at its setting, else at its Kvs.</summary>
public sealed class NetworkSimulation
{
    /// <summary>Flows to a per cent or so are enough to show which leg of each tee is the common one.</summary>
    private const double RoughSlack = 1e6;

    private readonly Lazy<Plan> _audit;

    private NetworkSimulation(Planner planner, IReadOnlyList<ElementResult> elements, bool converged)
    {
        (Elements, Converged) = (elements, converged);
        _audit = new Lazy<Plan>(planner.Plan);
    }

    /// <summary>Every flow and drop; all unknown when the solve did not converge.</summary>
    public IReadOnlyList<ElementResult> Elements { get; }

    public bool Converged { get; }

    /// <summary>Finds the flows. Faults in the network become findings of <see cref="Audit"/>; only cancellation throws.</summary>
    public static NetworkSimulation Solve(Network network, Catalog catalog, SizingSettings settings, IProgress<Progress>? progress = null, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        var layout = new Layout(network, catalog, settings, asItStands: true);
        var planner = new Planner(layout, catalog, settings, progress, cancellation);
        if (NeedsDesignFlows(layout))
        {
            layout.FindDesignFlows(cancellation);
            if (NeedsBalance(layout))
            {
                _ = planner.Balancer;
            }
        }

        var simulator = new Simulator(layout);
        if (layout.UnorientedJunctions.Count > 0 && simulator.Solve(RoughSlack, cancellation))
        {
            simulator.OrientJunctions();
        }

        simulator.Solve(cancellation);
        var converged = simulator.Solution!.Converged;
        return new NetworkSimulation(planner, ElementResults.Of(layout, converged ? simulator : null), converged);
    }

    /// <summary>
    /// Holds the network against its design: terminals that miss their flows, and each valve's checks at design flow
    /// and at part load. As in every plan, a valve's flow and drop are those of the design, and the simulated
    /// ones are among the elements. No valve is changed.
    /// </summary>
    public Plan Audit() => _audit.Value;

    /// <summary>A head that is not given, and the place where a regulator senses, are found by balancing.</summary>
    private static bool NeedsBalance(Layout layout) =>
        layout.Valves.Exists(site => site is { IsRegulator: true, Throttles: true }) || Drivers(layout).Any(edge => edge.Head is null);

    /// <summary>Design flows are needed to balance, to scale a stated drop, and to tell which way equipment works.</summary>
    private static bool NeedsDesignFlows(Layout layout) =>
        layout.LossesNeedDesignFlows
        || layout.Valves.Exists(site => site.Legs.Count > 0 || site.Throttles || site is { Role: ValveRole.Check, Edge.Sense: 0 })
        || Drivers(layout).Any(edge => edge.Head is null || edge.Sense == 0)
        || layout.Circuits.Runs.Exists(Simulator.LimitsItself);

    private static IEnumerable<Edge> Drivers(Layout layout) =>
        layout.Graph.Components.SelectMany(component => component.Sources.Concat(component.Pumps)).Where(edge => edge.Run is { Number: >= 0 });
}
