namespace ValveSizer.Core.Fluids;

/// <summary>
/// A glycol in water: each property is Σ c (T − T₀)^i (x − x₀)^j in SI units, x being the mass fraction.
/// From Å. Melinder, Properties of Secondary Working Fluids for Indirect Systems (IIR, 2010), with the
/// coefficients as CoolProp gives them. For 0 to 60 %, from the freezing point to 100 °C.
/// </summary>
internal sealed class Glycol
{
    public const double MaxPercent = 60;

    private Glycol()
    {
    }

    public static Temperature MaxTemperature => Temperature.FromCelsius(100);

    public static Glycol Ethylene { get; } = new()
    {
        BaseKelvin = 304.878,
        BaseFraction = 0.308462,
        DensityFit = new(
        [
            (0, 0, 1034), (0, 1, 131.1), (0, 2, 0.749), (0, 3, -106.2), (0, 4, -96.23), (0, 5, 489.1),
            (1, 0, -0.4781), (1, 1, -0.6876), (1, 2, 0.7855), (1, 3, 1.229), (1, 4, -7.211), (2, 0, -0.002692),
            (2, 1, 0.004805), (2, 2, -0.003995), (2, 3, -0.01153), (3, 0, 4.725e-06), (3, 1, 1.69e-06), (3, 2, 4.982e-05),
        ]),
        SpecificHeatFit = new(
        [
            (0, 0, 3737), (0, 1, -1799), (0, 2, -993.3), (0, 3, 2610), (0, 4, 1537), (0, 5, -16180),
            (1, 0, 2.93), (1, 1, 10.46), (1, 2, 3.516), (1, 3, -1.189), (1, 4, -42.72), (2, 0, -0.004675),
            (2, 1, -0.04147), (2, 2, 0.05109), (2, 3, -0.1643), (3, 0, -1.389e-05), (3, 1, 1.847e-05), (3, 2, -0.0007138),
        ]),
        LogViscosityFit = new(
        [
            (0, 0, -6.437255), (0, 1, 2.471), (0, 2, 0.03328), (0, 3, 1.659), (0, 4, 3.089), (0, 5, -18.65),
            (1, 0, -0.0255), (1, 1, -0.01171), (1, 2, 0.01086), (1, 3, 0.003157), (1, 4, 0.01831), (2, 0, 0.0001782),
            (2, 1, 0.0001052), (2, 2, 0.0001051), (2, 3, 0.0004063), (3, 0, -7.669e-07), (3, 1, -1.634e-06), (3, 2, -6.475e-06),
        ]),
        FreezingFit = new(
        [
            (0, 0, 257.9), (0, 1, -80.8), (0, 2, -133.4), (0, 3, -72.93), (0, 4, 100.6), (0, 5, 11.4),
        ]),
    };

    public static Glycol Propylene { get; } = new()
    {
        BaseKelvin = 305.8583,
        BaseFraction = 0.307031,
        DensityFit = new(
        [
            (0, 0, 1018), (0, 1, 76.04), (0, 2, -24.98), (0, 3, -155), (0, 4, -113.1), (0, 5, 234.2),
            (1, 0, -0.5406), (1, 1, -0.945), (1, 2, 0.27), (1, 3, 2.829), (1, 4, -2.221), (2, 0, -0.002666),
            (2, 1, 0.005541), (2, 2, -0.004018), (2, 3, -0.007175), (3, 0, 1.347e-05), (3, 1, -1.343e-05), (3, 2, 3.376e-05),
        ]),
        SpecificHeatFit = new(
        [
            (0, 0, 3882), (0, 1, -1304), (0, 2, -1598), (0, 3, 353.9), (0, 4, 5000), (0, 5, -4959),
            (1, 0, 2.699), (1, 1, 5.07), (1, 2, 0.9534), (1, 3, 31.02), (1, 4, -71.35), (2, 0, -0.001659),
            (2, 1, -0.004752), (2, 2, 0.1167), (2, 3, -0.295), (3, 0, -1.032e-05), (3, 1, 0.0001522), (3, 2, -0.000487),
        ]),
        LogViscosityFit = new(
        [
            (0, 0, -6.224055), (0, 1, 3.328), (0, 2, 0.5453), (0, 3, -3.9), (0, 4, -1.587), (0, 5, 35.64),
            (1, 0, -0.03045), (1, 1, -0.03984), (1, 2, -0.00086), (1, 3, 0.1054), (1, 4, 0.04475), (2, 0, 0.0002525),
            (2, 1, 0.0004332), (2, 2, -0.0001593), (2, 3, -0.001589), (3, 0, -1.399e-06), (3, 1, -1.86e-06), (3, 2, -4.465e-07),
        ]),
        FreezingFit = new(
        [
            (0, 0, 259.9), (0, 1, -66.31), (0, 2, -109.4), (0, 3, -228.3), (0, 4, -340.9), (0, 5, 146.5),
        ]),
    };

    /// <summary>T₀.</summary>
    public required double BaseKelvin { private get; init; }

    /// <summary>x₀.</summary>
    public required double BaseFraction { private get; init; }

    public required PowerSeries DensityFit { private get; init; }
    public required PowerSeries SpecificHeatFit { private get; init; }
    public required PowerSeries LogViscosityFit { private get; init; }
    public required PowerSeries FreezingFit { private get; init; }

    public Density DensityAt(Temperature temperature, double percent) =>
        Density.FromKilogramsPerCubicMetre(Evaluate(DensityFit, temperature, percent));

    public SpecificHeat SpecificHeatAt(Temperature temperature, double percent) =>
        SpecificHeat.FromJoulesPerKilogramKelvin(Evaluate(SpecificHeatFit, temperature, percent));

    public Viscosity ViscosityAt(Temperature temperature, double percent) =>
        Viscosity.FromPascalSeconds(Math.Exp(Evaluate(LogViscosityFit, temperature, percent)));

    /// <summary>Its fit has no terms in temperature.</summary>
    public Temperature FreezingPoint(double percent) => Temperature.FromKelvin(FreezingFit.Sum(0, AboveBaseFraction(percent)));

    private double Evaluate(PowerSeries fit, Temperature temperature, double percent) =>
        fit.Sum(temperature.Kelvin - BaseKelvin, AboveBaseFraction(percent));

    private double AboveBaseFraction(double percent) => (percent / 100) - BaseFraction;
}
