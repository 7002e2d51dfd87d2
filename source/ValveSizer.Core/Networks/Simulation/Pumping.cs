using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks.Balancing;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks.Simulation;

/// <summary>What the pumps deliver, and how much of it is throttled away.</summary>
internal static class Pumping
{
    public static List<PumpDuty> Duties(Layout layout, Simulator simulator) =>
    [
        .. from edge in layout.Graph.Components.SelectMany(component => component.Sources.Concat(component.Pumps))
           where edge.Run is not null && (edge.Head is not null || edge.DesignHead > 0)
           let flow = simulator.FlowOf(edge.Run!) * (edge.Sense < 0 ? -1 : 1)
           where flow is not null
           select new PumpDuty(edge.Element.Id, Flow.FromCubicMetresPerHour(flow.Value), PressureDifference.FromKilopascals(edge.Head?.At(flow.Value) ?? edge.DesignHead)),
    ];

    /// <summary>P = Σ G·Δp over the valves whose only job is to take pressure.</summary>
    public static LoopSummary? WithThrottling(BalancedLoop loop) => loop.Summary is not { } summary ? null : summary with
    {
        ThrottledPower = Power.FromKilowatts(loop.Budget.Runs.Sum(run => run.Flow / 3600 * run.Valves
            .Where(site => site.Kind.Task is ValveTask.Balances or ValveTask.LimitsFlow or ValveTask.HoldsPressure)
            .Sum(site => site.Edge!.DesignLoss))),
    };
}
