namespace ValveSizer.Core.Fluids;

/// <summary>A liquid's properties at one temperature.</summary>
/// <param name="Fluid">The liquid, as it was stated.</param>
/// <param name="Temperature">The temperature at which the properties hold.</param>
/// <param name="Density">The stated density, or else the calculated one.</param>
/// <param name="Viscosity">The dynamic viscosity, stated or calculated.</param>
/// <param name="SpecificHeat">The heat capacity at constant pressure, stated or calculated.</param>
/// <param name="VapourPressure">The pressure below which it boils. A glycol solution is given water's, which is higher.</param>
/// <param name="FreezingPoint">The temperature at which ice begins to form.</param>
/// <param name="Source">Where the figures come from, in words for a report.</param>
public sealed record FluidState(
    Fluid Fluid,
    Temperature Temperature,
    Density Density,
    Viscosity Viscosity,
    SpecificHeat SpecificHeat,
    AbsolutePressure VapourPressure,
    Temperature FreezingPoint,
    Text Source)
{
    /// <summary>Where a valve is checked at a hotter temperature than its network's: the network's, at which the density holds.</summary>
    public Temperature? DensityTemperature { get; init; }
}
