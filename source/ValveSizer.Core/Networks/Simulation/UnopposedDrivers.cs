using ValveSizer.Core.Networks.Topology;

namespace ValveSizer.Core.Networks.Simulation;

/// <summary>
/// A boiler's loop to a tank or a header often has no known loss and no stated head. Pressures then say nothing
/// of its flow, so it is taken to carry its design flow.
/// </summary>
internal static class UnopposedDrivers
{
    public static HashSet<Run> In(CircuitGraph circuits)
    {
        var drivers = circuits.Runs.FindAll(run => run.Driver is not null && IsLossless(run));
        if (drivers.Count == 0)
        {
            return [];
        }

        var joined = new DisjointSets(circuits.NodeCount);
        foreach (var run in circuits.Runs.Where(run => run is { Driver: null, Rule: not (FlowRule.Shut or FlowRule.ShortCircuit) } && IsLossless(run)))
        {
            joined.Union(run.From, run.To);
        }

        return [.. drivers.Where(run => !joined.Union(run.From, run.To))];
    }

    private static bool IsLossless(Run run) => run.Terminal is null && Array.TrueForAll(run.Edges, edge => edge is { Resistance: 0, Pipe: null, Head: null });
}
