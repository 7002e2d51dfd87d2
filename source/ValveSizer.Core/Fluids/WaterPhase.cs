namespace ValveSizer.Core.Fluids;

/// <summary>Liquid water or steam at one temperature and pressure.</summary>
/// <param name="Density">The density.</param>
/// <param name="EnthalpyKilojoulesPerKilogram">The specific enthalpy, which is about zero for liquid water at the triple point.</param>
/// <param name="SpecificHeat">The heat capacity at constant pressure.</param>
public readonly record struct WaterPhase(Density Density, double EnthalpyKilojoulesPerKilogram, SpecificHeat SpecificHeat)
{
    /// <summary>The specific volume.</summary>
    public double CubicMetresPerKilogram => 1 / Density.KilogramsPerCubicMetre;
}
