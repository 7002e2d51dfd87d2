using ValveSizer.Core.Engine.Topology;

namespace ValveSizer.Core.Engine.Flows;

/// <summary>
/// A decoupler carries the difference between the primary and the secondary flow. The primary flow is what a
/// valve or pump on it states, else what the heat balance asks for; without either the two are equal.
/// </summary>
internal static class Decouplers
{
    /// <summary>A change of flow below this, in m³/h, is rounding.</summary>
    private const double NoChange = 1e-9;

    /// <summary>Returns whether any flow changed.</summary>
    public static bool SetFlows(FlowDraft draft)
    {
        var changed = false;
        foreach (var bypass in draft.Runs.Where(run => run.Rule == FlowRule.Decoupler))
        {
            var feeds = draft.Adjacency.At(bypass.From).Where(run => !run.IsBypass && run.To == bypass.From).ToList();
            var drains = draft.Adjacency.At(bypass.To).Where(run => !run.IsBypass && run.From == bypass.To).ToList();
            if (feeds is [var feed] && drains is [var drain])
            {
                var secondary = feed.Flow - bypass.Flow;
                var primary = StatedPrimary(draft, feed.Edges.Concat(drain.Edges), secondary) ?? (secondary * MixingRatio(draft, bypass)) ?? secondary;
                changed |= Math.Abs(primary - secondary - bypass.Flow) > NoChange;
                bypass.Flow = primary - secondary;
            }
        }

        return changed;
    }

    /// <summary>Of several stated flows, the one nearest to the secondary. A three-way valve's ports have three flows, so only its own counts.</summary>
    private static double? StatedPrimary(FlowDraft draft, IEnumerable<Edge> primary, double secondary) => primary
        .Where(edge => edge.Kind is EdgeKind.Valve or EdgeKind.Pump)
        .Select(edge => draft.ValveOn(edge) is { HasThreeLegs: true } ? edge.Element.Flow?.CubicMetresPerHour : edge.StatedFlow)
        .Where(flow => flow > 0)
        .OrderBy(flow => Math.Abs(flow.GetValueOrDefault() - secondary))
        .FirstOrDefault();

    /// <summary>G1/G2 = (t2 − t_return)/(t1 − t_return), with t1 the source's supply and t2 the terminals', weighted by their flows.</summary>
    private static double? MixingRatio(FlowDraft draft, RunDraft bypass)
    {
        var sources = draft.Graph.ComponentOf(bypass.Steps[0].Edge).Sources;
        if (sources.Select(source => source.Element.SupplyTemperature).FirstOrDefault(stated => stated is not null) is not { } hot)
        {
            return null;
        }

        double flow = 0, supplyTimesFlow = 0, returnTimesFlow = 0;
        foreach (var run in ServedTerminals.From(draft.Adjacency, bypass.From, downstream: true))
        {
            if (run.Terminal?.Element is not { SupplyTemperature: { } supply, ReturnTemperature: { } back })
            {
                return null;
            }

            flow += run.Flow;
            supplyTimesFlow += run.Flow * supply.Celsius;
            returnTimesFlow += run.Flow * back.Celsius;
        }

        var (meanSupply, meanReturn) = (supplyTimesFlow / flow, returnTimesFlow / flow);
        return (meanSupply - meanReturn) / (hot.Celsius - meanReturn) is > 0 and < 1 and var ratio ? ratio : null;
    }
}
