namespace ValveSizer.Core.Sizing;

/// <summary>The factors by which a product misses a duty. Each is 1 for a product that does not miss.</summary>
internal static class Misfit
{
    public static double OfRange(double wanted, double least, double most) => Math.Max(1, Math.Max(least / wanted, wanted / most));

    public static double OfVelocity(Candidate candidate, Demand demand, SizingSettings settings)
    {
        var velocity = ValveFormulas.VelocityAt(demand.Duty.Flow, candidate.Product.Dn);
        return Math.Max(1, velocity.MetresPerSecond / settings.MaxVelocity.MetresPerSecond);
    }
}
