using ValveSizer.Core.Networks.Balancing;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Networks.Simulation;

/// <summary>Compares each terminal's simulated flow with its design flow, and names the remedy where they differ.</summary>
internal static class Verification
{
    public static void Check(Layout layout, Simulator simulator, List<BalancedLoop> loops, SizingSettings settings, List<Finding> findings)
    {
        var budgetOf = loops.SelectMany(loop => loop.Budget.Runs.Select(run => (run, loop.Budget))).ToDictionary(pair => pair.run, pair => pair.Budget);
        var terminals = layout.Circuits.Runs.FindAll(run => run.Terminal is { Demand: not null });
        foreach (var run in terminals)
        {
            var (terminal, flow) = (run.Terminal!, simulator.FlowOf(run)!.Value * (run.Terminal!.Sense < 0 ? -1 : 1));
            flow = terminal.Sense == 0 ? Math.Abs(flow) : flow;
            if (Math.Abs((flow / terminal.Demand!.Value) - 1) <= settings.FlowTolerance)
            {
                continue;
            }

            var spare = budgetOf.TryGetValue(run, out var budget) ? budget.Spare(run) : 0;
            var own = run.Valves.Where(site => site.Kind.Task is Catalogs.ValveTask.Balances or Catalogs.ValveTask.LimitsFlow).OrderBy(site => site.Kept).FirstOrDefault();
            findings.Add(own is null && flow > terminal.Demand && spare > 0.01
                ? SimulationFindings.NoBalancingValve(terminal, flow, spare)
                : SimulationFindings.Deviation(terminal, flow, own, spare, settings));
        }

        foreach (var pump in layout.Graph.Components.SelectMany(component => component.Pumps).Where(edge => edge is { Head.HasCurve: true, Run: { Flow: not 0 } or { Rule: FlowRule.Ring } }))
        {
            if (Math.Abs(simulator.FlowOf(pump.Run!)!.Value) is var flow && (flow > pump.Head!.GreatestFlow || flow == 0))
            {
                findings.Add(SimulationFindings.OffCurve(pump.Element, Flow.FromCubicMetresPerHour(flow)));
            }
        }

        var unknown = terminals.Where(run => run.Terminal!.LossOrigin == LossOrigin.Unknown).ToLookup(Simulator.LimitsItself, run => run.Terminal!.Element);
        findings.AddRange(unknown.Select(group => SimulationFindings.MissingDrop([.. group], group.Key)));
    }
}
