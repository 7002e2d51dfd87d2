using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Engine.Losses;

/// <summary>
/// Default loss coefficients. Elbows, tees and open valves follow Crane's Technical Paper 410, as multiples of
/// f_T, the fully turbulent friction factor of clean steel pipe. A reducer is taken as sudden.
/// </summary>
internal static class FittingZeta
{
    public const double Coupling = 0.04;

    public static double Elbow(Length bore) => 30 * Turbulent(bore);

    public static double TeeRun(Length bore) => 20 * Turbulent(bore);

    public static double TeeBranch(Length bore) => 60 * Turbulent(bore);

    public static double OpenValve(ValveBody body, Length bore) => Turbulent(bore) * body switch
    {
        ValveBody.Ball => 3,
        ValveBody.Gate => 8,
        ValveBody.Butterfly => 45,
        _ => 340,
    };

    /// <summary>ζ = 0.5·(1 − β²), at the velocity in the small bore; β is the ratio of the bores.</summary>
    public static double Contraction(double beta) => 0.5 * (1 - (beta * beta));

    /// <summary>ζ = (1 − β²)², at the velocity in the small bore (Borda and Carnot).</summary>
    public static double Expansion(double beta) => Math.Pow(1 - (beta * beta), 2);

    private static double Turbulent(Length bore)
    {
        var log = Math.Log10(0.046 / (3.7 * bore.Millimetres));
        return 0.25 / (log * log);
    }
}
