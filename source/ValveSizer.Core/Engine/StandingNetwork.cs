using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Catalogs.Naming;
using ValveSizer.Core.Engine.Balancing;
using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Engine.Losses;
using ValveSizer.Core.Engine.Simulation;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Engine;

/// <summary>Finds the flows of a network as it stands. It runs only those stages that the flows depend on.</summary>
internal sealed class StandingNetwork(Catalog catalog, SizingSettings settings, CancellationToken cancellation)
{
    /// <summary>The flows, and the losses as they were solved with. An audit starts from those, so that it finds the same flows.</summary>
    public (SolvedState Solved, NetworkLosses Losses) Solve(NetworkLosses losses)
    {
        var flows = FlowsOf(losses);
        var bare = flows.Skip();
        if (NeedsDesignFlows(bare))
        {
            var balance = Balance.AsInstalled(flows.Find(), settings);
            balance = NeedsBalance(balance.Design) ? new Balancer(flows, catalog, settings, cancellation).Balance(balance, balance.Freedoms) : balance;
            return (Simulator.Solve(balance, OperatingState.Design, cancellation), losses);
        }

        var asDrawn = Balance.AsInstalled(bare, settings);
        if (losses.WaitingJunctions.Count == 0 || Simulator.SolveRoughly(asDrawn, cancellation) is not { Converged: true } rough)
        {
            return (Simulator.Solve(asDrawn, OperatingState.Design, cancellation), losses);
        }

        var settled = losses.WithJunctionsSettled(leg => bare.PartOf(leg) is { } part ? rough.FlowOf(part.Branch) : 0);
        return (Simulator.Solve(Balance.AsInstalled(FlowsOf(settled).Skip(), settings), OperatingState.Design, cancellation, rough), settled);
    }

    /// <summary>A head that is not given, and the place where a regulator senses, are found by balancing.</summary>
    private static bool NeedsBalance(DesignNetwork design) =>
        design.Valves.Any(valve => valve is { Kind.IsRegulator: true, Throttles: true }) || DriversOnCircuits(design).Any(driver => driver.Head is null);

    /// <summary>Design flows are needed to balance, to scale a stated drop, and to tell which way equipment works.</summary>
    private static bool NeedsDesignFlows(DesignNetwork design) =>
        design.Losses.NeedsDesignFlows
        || design.Valves.Any(valve => valve.HasThreeLegs || valve.Throttles)
        || design.Sites.Any(site => site is { Kind.IsOneWay: true, Part.Sense: 0 })
        || DriversOnCircuits(design).Any(driver => driver.Head is null || driver.Sense == 0)
        || design.Branches.Any(SolverLinks.LimitsItself);

    private static IEnumerable<Part> DriversOnCircuits(DesignNetwork design) => design.Drivers.Where(driver => driver.Branch.IsOnCircuit);

    private DesignFlows FlowsOf(NetworkLosses losses) => new(losses, asItStands: true, cancellation);
}
