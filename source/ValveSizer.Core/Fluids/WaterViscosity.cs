namespace ValveSizer.Core.Fluids;

/// <summary>The viscosity of water and steam by IAPWS 2008 (release R12-08).</summary>
public static class WaterViscosity
{
    // The release's reference values: the critical point, and 1 μPa·s.
    private const double ReferenceKelvin = 647.096;
    private const double ReferenceKilogramsPerCubicMetre = 322;
    private const double ReferencePascalSeconds = 1e-6;

    /// <summary>Table 1: the denominator of μ₀.</summary>
    private static readonly PowerSeries DiluteGas = new([(0, 0, 1.67752), (0, -1, 2.20462), (0, -2, 0.6366564), (0, -3, -0.241605)]);

    /// <summary>Table 2: the sum in μ₁.</summary>
    private static readonly PowerSeries FiniteDensity = new(
    [
        (0, 0, 0.520094), (1, 0, 0.0850895), (2, 0, -1.08374), (3, 0, -0.289555), (0, 1, 0.222531),
        (1, 1, 0.999115), (2, 1, 1.88797), (3, 1, 1.26613), (5, 1, 0.120573), (0, 2, -0.281378),
        (1, 2, -0.906851), (2, 2, -0.772479), (3, 2, -0.489837), (4, 2, -0.257040), (0, 3, 0.161913),
        (1, 3, 0.257399), (0, 4, -0.0325372), (3, 4, 0.0698452), (4, 5, 0.00872102), (3, 6, -0.00435673),
        (5, 6, -0.000593264),
    ]);

    /// <summary>
    /// Equations 10 to 12: μ = μ₀(T) · μ₁(T, ρ), for 0 to 900 °C. The critical enhancement μ₂ is 1,
    /// as the release advises for industrial use: it counts only within a few kelvin of 374 °C.
    /// </summary>
    public static Viscosity At(Temperature temperature, Density density)
    {
        var reducedTemperature = temperature.Kelvin / ReferenceKelvin;
        var reducedDensity = density.KilogramsPerCubicMetre / ReferenceKilogramsPerCubicMetre;
        var ofDiluteGas = 100 * Math.Sqrt(reducedTemperature) / DiluteGas.Sum(1, reducedTemperature);
        var densityFactor = Math.Exp(reducedDensity * FiniteDensity.Sum((1 / reducedTemperature) - 1, reducedDensity - 1));
        return Viscosity.FromPascalSeconds(ReferencePascalSeconds * ofDiluteGas * densityFactor);
    }
}
