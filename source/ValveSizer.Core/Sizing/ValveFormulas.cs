namespace ValveSizer.Core.Sizing;

/// <summary>
/// The equations that all methods share, with G in m³/h and Δp in bar. Those with Kv hold for a
/// liquid in turbulent flow that is not choked (IEC 60534-2-1, without attached fittings).
/// </summary>
public static class ValveFormulas
{
    /// <summary>√(4·10⁶/(3600·π)) as makers print it: continuity in a round bore, with G in m³/h, V in m/s and the bore in mm.</summary>
    internal const double BoreFactor = 18.8;

    /// <summary>Kv = G·√(ρ/1000 / Δp), for Δp above zero.</summary>
    public static Kv KvFor(Flow flow, PressureDifference drop, Density density) =>
        Kv.FromCubicMetresPerHour(flow.CubicMetresPerHour * Math.Sqrt(Relative(density) / drop.Bar));

    /// <summary>Δp = ρ/1000·(G/Kv)², for Kv above zero. At Kvs this is Δp100.</summary>
    public static PressureDifference DropAt(Flow flow, Kv kv, Density density)
    {
        var ratio = flow.CubicMetresPerHour / kv.CubicMetresPerHour;
        return PressureDifference.FromBar(Relative(density) * ratio * ratio);
    }

    /// <summary>G = Kv·√(Δp·1000/ρ), for Δp from zero up.</summary>
    public static Flow FlowAt(Kv kv, PressureDifference drop, Density density) =>
        Flow.FromCubicMetresPerHour(kv.CubicMetresPerHour * Math.Sqrt(drop.Bar / Relative(density)));

    /// <summary>V = G·(18.8/DN)²: continuity in a bore of DN millimetres, with the constant rounded as makers print it.</summary>
    public static Velocity VelocityAt(Flow flow, int dn) =>
        Velocity.FromMetresPerSecond(flow.CubicMetresPerHour * (BoreFactor / dn) * (BoreFactor / dn));

    /// <summary>DN = 18.8·√(G/V), the inverse of <see cref="VelocityAt"/>. It is not rounded to a nominal size.</summary>
    public static double LeastDn(Flow flow, Velocity limit) => BoreFactor * Math.Sqrt(flow.CubicMetresPerHour / limit.MetresPerSecond);

    /// <summary>Δp = Z·(p1 − psat), the drop at which cavitation begins, for an inlet above saturation (IEC 60534-8-2, where Z is xFz).</summary>
    public static PressureDifference CavitationLimit(double z, AbsolutePressure inlet, AbsolutePressure vapour) => z * (inlet - vapour);

    /// <summary>a = Δp100/Δp0, with Δp0 above zero. A valve cannot take more than all of Δp0, so it is at most 1.</summary>
    public static double Authority(PressureDifference openDrop, PressureDifference shutDrop) => Math.Min(1, openDrop / shutDrop);

    /// <summary>
    /// δ = √((Δp + Δp_s)/(Δp_set + Δp_s)) − 1: how far the flow departs from design when a valve takes
    /// Δp_set in place of Δp. The pressure across the valve and its section is held, and every loss goes with flow squared.
    /// </summary>
    public static double FlowError(PressureDifference wanted, PressureDifference set, PressureDifference section) =>
        Math.Sqrt((wanted + section) / (set + section)) - 1;

    private static double Relative(Density density) => density.KilogramsPerCubicMetre / 1000;
}
