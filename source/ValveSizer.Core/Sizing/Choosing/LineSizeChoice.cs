namespace ValveSizer.Core.Sizing;

/// <summary>Chooses a shut-off or check valve: the pipe's size, fully open.</summary>
internal static class LineSizeChoice
{
    /// <summary>The smallest product that is within the limits and no smaller than the pipe, or null.</summary>
    public static Choice? Best(Candidate[] candidates, in Demand demand, SizingSettings settings)
    {
        var line = LineRank(demand.Duty);
        Candidate? best = null;
        foreach (var candidate in candidates)
        {
            // Within one size the list rises in Kvs, so the last is the fullest bore.
            var isLargerThanBest = best is not null && best.Product.Dn != candidate.Product.Dn;
            if (candidate.SizesAbove(line) >= 0 && !isLargerThanBest && ProductLimits.Allow(candidate.Product, demand, settings))
            {
                best = candidate;
            }
        }

        return best is null ? null : new Choice(best, null, best.Product.Kvs ?? best.Open, best.Rank > line ? Fit.OtherSize : Fit.Fits);
    }

    /// <summary>The rank of the size that the user fixed, else of the pipe, else of the installed valve.</summary>
    public static int? LineRank(ValveDuty duty) => NominalSizes.Rank(duty.Dn ?? duty.PipeDn ?? duty.Now.Dn);
}
