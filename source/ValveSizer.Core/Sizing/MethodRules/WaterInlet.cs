using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>Water ahead of a valve: subcooled, saturated or wet steam.</summary>
/// <param name="Flow">The flow of both phases together.</param>
/// <param name="Pressure">p1.</param>
/// <param name="Vapour">The saturation pressure at the inlet's temperature.</param>
/// <param name="Quality">The share of steam by mass.</param>
/// <param name="Liquid">The liquid phase.</param>
/// <param name="Density">Of both phases together.</param>
/// <param name="Enthalpy">Of both phases together, in kJ/kg.</param>
internal sealed record WaterInlet(
    MassFlow Flow,
    AbsolutePressure Pressure,
    AbsolutePressure Vapour,
    double Quality,
    WaterPhase Liquid,
    Density Density,
    double Enthalpy)
{
    public static Text NoPressure { get; } = Text.Plain("The inlet pressure is not known.", "Давление перед клапаном неизвестно.");

    /// <summary>A quality puts water at the boiling point of its inlet pressure, whatever temperature is stated. The mass flow is kept.</summary>
    public static ValveDuty AtSaturation(ValveDuty duty)
    {
        if (duty is not { Quality: not null, InletPressure: { } inlet, Fluid.Fluid.Kind: FluidKind.Water }
            || Saturation.At(inlet.ToAbsolute()) is not { Succeeded: true, Value: { } boiling }
            || Fluid.Water.At(boiling.Temperature) is not { Succeeded: true, Value: { } water })
        {
            return duty;
        }

        var mass = duty.Flow.ToMass(duty.Fluid.Density);
        return duty with { Fluid = water with { VapourPressure = boiling.Pressure }, Flow = mass.ToVolume(water.Density) };
    }

    public static Result<WaterInlet> Of(ValveDuty duty)
    {
        if (duty.Fluid.Fluid.Kind != FluidKind.Water)
        {
            return new Failure(Text.Plain(
                "It needs the properties of boiling water and steam, and the fluid is a glycol solution.",
                "Нужны свойства кипящей воды и пара, а теплоноситель — раствор гликоля."));
        }

        if (duty.InletPressure?.ToAbsolute() is not { } pressure)
        {
            return new Failure(NoPressure);
        }

        var boiling = Saturation.At(pressure);
        if (!boiling.Succeeded)
        {
            return new Failure(boiling.Error);
        }

        var flow = duty.Flow.ToMass(duty.Fluid.Density);
        if (duty.Quality is { } x)
        {
            var state = boiling.Value;
            var enthalpy = state.Liquid.EnthalpyKilojoulesPerKilogram + (x * state.LatentHeatKilojoulesPerKilogram);
            return x is >= 0 and < 1
                ? new WaterInlet(flow, pressure, pressure, x, state.Liquid, MixtureDensity(state, x), enthalpy)
                : new Failure(Text.Of(
                    $"The quality must be at least 0 and below 1, not {x}.",
                    $"Паросодержание должно быть не меньше 0 и меньше 1, а задано {x}."));
        }

        if (duty.Fluid.VapourPressure > pressure)
        {
            return new Failure(Text.Of(
                $"At {pressure} water boils at {boiling.Value.Temperature}, so at {duty.Fluid.Temperature} it is not liquid ahead of the valve. For a boiling inlet, give its quality.",
                $"При {pressure} вода кипит при {boiling.Value.Temperature}, поэтому при {duty.Fluid.Temperature} перед клапаном не жидкость. Для кипящей воды задайте паросодержание."));
        }

        var liquid = If97.Liquid(duty.Fluid.Temperature, pressure);
        return new WaterInlet(flow, pressure, duty.Fluid.VapourPressure, 0, liquid, liquid.Density, liquid.EnthalpyKilojoulesPerKilogram);
    }

    /// <summary>ρ = 1/((1 − x)/ρ′ + x/ρ″).</summary>
    public static Density MixtureDensity(Saturation state, double quality)
    {
        var volume = ((1 - quality) * state.Liquid.CubicMetresPerKilogram) + (quality * state.Steam.CubicMetresPerKilogram);
        return Density.FromKilogramsPerCubicMetre(1 / volume);
    }

    /// <summary>x = (h1 − h′)/(h″ − h′) after throttling to a saturation state; 0 while the water is still subcooled.</summary>
    public double QualityAt(Saturation state) =>
        Math.Max(0, (Enthalpy - state.Liquid.EnthalpyKilojoulesPerKilogram) / state.LatentHeatKilojoulesPerKilogram);

    /// <summary>Why the water cannot be followed down to a pressure, or null when it can.</summary>
    public Text? ObstacleAt(AbsolutePressure pressure)
    {
        var state = Saturation.At(pressure);
        if (!state.Succeeded)
        {
            return state.Error;
        }

        return QualityAt(state.Value) >= 1
            ? Text.Plain(
                "The steam dries out in the valve, and steam valves are not covered.",
                "Пар в клапане становится сухим, а паровые клапаны не рассчитываются.")
            : null;
    }

    public IEnumerable<CalculationStep> Steps(Text source)
    {
        yield return new(Text.Plain("Mass flow G_m", "Массовый расход G_m"), null, null, Text.Symbols($"{Flow}"), source);
        yield return new(
            Text.Plain("State at the inlet", "Состояние перед клапаном"),
            null,
            null,
            Text.Of(
                $"p1 = {Pressure}; psat = {Vapour}; x1 = {Quality}; ρ1 = {Density}; h1 = {Enthalpy:0.0} kJ/kg",
                $"p1 = {Pressure}; pнас = {Vapour}; x1 = {Quality}; ρ1 = {Density}; h1 = {Enthalpy:0.0} кДж/кг"),
            Text.Verbatim("IAPWS-IF97"));
    }
}
