using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Sizing;

/// <summary>
/// The ideal characteristics of IEC 60534-2-4, with h the share of the stroke, φ = Kv/Kvs, and a rangeability R above 1.
/// They hold from φ = 1/R at h = 0 to φ = 1 at h = 1.
/// </summary>
internal static class StrokeFormulas
{
    /// <summary>Linear: φ = 1/R + (1 − 1/R)·h. Equal percentage: φ = R^(h − 1).</summary>
    public static double KvShare(Characteristic shape, double rangeability, double opening) => shape switch
    {
        Characteristic.Linear => (1 + ((rangeability - 1) * opening)) / rangeability,
        Characteristic.EqualPercentage => Math.Pow(rangeability, opening - 1),
        _ => throw new ArgumentOutOfRangeException(nameof(shape)),
    };

    /// <summary>The inverse of <see cref="KvShare"/>.</summary>
    public static double Opening(Characteristic shape, double rangeability, double share) => shape switch
    {
        Characteristic.Linear => ((rangeability * share) - 1) / (rangeability - 1),
        Characteristic.EqualPercentage => 1 + (Math.Log(share) / Math.Log(rangeability)),
        _ => throw new ArgumentOutOfRangeException(nameof(shape)),
    };

    /// <summary>
    /// G(φ) = G·√(Δp0/(Δp_s + Δp100/φ²)), where Δp0 is held across the valve and the rest of its branch, which loses Δp_s at
    /// design flow G. With Δp_s = Δp0 − Δp100 this is G/√(1 + a·(1/φ² − 1)).
    /// </summary>
    public static Flow InstalledFlow(Flow design, PressureDifference held, PressureDifference rest, PressureDifference open, double share) =>
        Math.Sqrt(held / (rest + (1 / (share * share) * open))) * design;
}
