namespace ValveSizer.Core.Sizing;

/// <summary>Chooses a shut-off or check valve: the pipe's size, fully open.</summary>
internal static class LineSizeChoice
{
    /// <summary>The smallest product that is within the limits and no smaller than the pipe, or null.</summary>
    public static Choice? Best(Candidate[] candidates, in Demand demand, SizingSettings settings)
    {
        var duty = demand.Duty;
        int? line = (duty.Dn ?? duty.PipeDn ?? duty.Now.Dn) is { } dn ? NominalSizes.Rank(dn) : null;
        Candidate? best = null;
        foreach (var candidate in candidates)
        {
            // Within one size the list rises in Kvs, so the last is the fullest bore.
            if (!(candidate.Rank < line) && (best is null || best.Product.Dn == candidate.Product.Dn)
                && ProductLimits.Excluding(candidate.Product, demand, settings) == Limits.None)
            {
                best = candidate;
            }
        }

        return best is null ? null : new Choice(best, null, best.Product.Kvs ?? best.Open, best.Rank > line ? Fit.OtherSize : Fit.Fits);
    }
}
