namespace ValveSizer.Core.Fluids;

/// <summary>Boiling water and the dry steam above it, by IAPWS-IF97, from 0 to 350 °C.</summary>
/// <param name="Temperature">The boiling point.</param>
/// <param name="Pressure">The pressure at which water boils at that temperature.</param>
/// <param name="Liquid">The boiling water.</param>
/// <param name="Steam">The dry saturated steam.</param>
public sealed record Saturation(Temperature Temperature, AbsolutePressure Pressure, WaterPhase Liquid, WaterPhase Steam)
{
    /// <summary>The heat that turns the boiling water into dry steam.</summary>
    public double LatentHeatKilojoulesPerKilogram => Steam.EnthalpyKilojoulesPerKilogram - Liquid.EnthalpyKilojoulesPerKilogram;

    /// <summary>Water that boils at this temperature. Fails outside 0 to 350 °C.</summary>
    public static Result<Saturation> At(Temperature temperature)
    {
        var least = If97.MinTemperature;
        var most = If97.MaxLiquidTemperature;
        return temperature >= least && temperature <= most ? Of(temperature, If97.SaturationPressure(temperature)) : OutOfRange(temperature, least, most);
    }

    /// <summary>Water that boils at this pressure. Fails outside 611 Pa to 16.5 MPa.</summary>
    public static Result<Saturation> At(AbsolutePressure pressure)
    {
        var least = If97.SaturationPressure(If97.MinTemperature);
        var most = If97.SaturationPressure(If97.MaxLiquidTemperature);
        return pressure >= least && pressure <= most ? Of(If97.SaturationTemperature(pressure), pressure) : OutOfRange(pressure, least, most);
    }

    private static Saturation Of(Temperature temperature, AbsolutePressure pressure) =>
        new(temperature, pressure, If97.Liquid(temperature, pressure), If97.Steam(temperature, pressure));

    private static Failure OutOfRange(ILocalizable value, ILocalizable least, ILocalizable most) => new(Text.Of(
        $"Saturated water and steam are known from {least} to {most}, not at {value}.",
        $"Свойства воды и пара на линии насыщения известны от {least} до {most}, а задано {value}."));
}
