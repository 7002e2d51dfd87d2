namespace ValveSizer.Core.Fluids;

/// <summary>The liquids whose properties are known. A glycol stands for its solution in water.</summary>
public enum FluidKind
{
    Water,
    EthyleneGlycol,
    PropyleneGlycol,
}

/// <summary>A heat carrier as a model or a file states it. A stated property overrides the calculated one.</summary>
/// <param name="Kind">The liquid.</param>
/// <param name="Percent">The glycol's share by mass, from 0 to 60.</param>
public sealed record Fluid(FluidKind Kind, double Percent = 0)
{
    /// <summary>Plain water, with no temperature or property stated.</summary>
    public static Fluid Water { get; } = new(FluidKind.Water);

    /// <summary>The temperature to take the properties at, where an element has none of its own. <see cref="At"/> does not use it.</summary>
    public Temperature? Temperature { get; init; }

    /// <summary>Stated in place of the calculated one, for every temperature.</summary>
    public Density? Density { get; init; }

    /// <summary>Stated in place of the calculated one, for every temperature.</summary>
    public Viscosity? Viscosity { get; init; }

    /// <summary>Stated in place of the calculated one, for every temperature.</summary>
    public SpecificHeat? SpecificHeat { get; init; }

    /// <summary>The liquid's properties at a temperature, or why they are not known there.</summary>
    public Result<FluidState> At(Temperature temperature) => FluidProperties.Of(this, temperature);
}
