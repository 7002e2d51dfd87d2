namespace ValveSizer.Core.Fluids;

/// <summary>Picks the equations for a fluid and keeps them within their range. What is not a number is outside every range.</summary>
internal static class FluidProperties
{
    private static readonly Text WaterSource = Text.Plain("IAPWS-IF97; viscosity by IAPWS 2008", "IAPWS-IF97; вязкость по IAPWS 2008");

    private static readonly Text GlycolSource = Text.Plain(
        "Melinder (2010); vapour pressure taken as water's, which is higher and so errs on the safe side",
        "Melinder (2010); давление насыщения принято как у воды: оно выше, что идёт в запас");

    public static Result<FluidState> Of(Fluid fluid, Temperature temperature)
    {
        var calculated = fluid.Kind switch
        {
            FluidKind.EthyleneGlycol => Solution(Glycol.Ethylene, fluid, temperature),
            FluidKind.PropyleneGlycol => Solution(Glycol.Propylene, fluid, temperature),
            _ => Water(fluid, temperature),
        };
        return calculated.Succeeded ? WithStated(calculated.Value) : calculated;
    }

    private static Result<FluidState> Water(Fluid fluid, Temperature temperature)
    {
        if (!(temperature >= If97.MinTemperature && temperature <= If97.MaxLiquidTemperature))
        {
            return new Failure(Text.Of(
                $"The properties of liquid water are known from {If97.MinTemperature} to {If97.MaxLiquidTemperature}, not at {temperature}.",
                $"Свойства воды известны от {If97.MinTemperature} до {If97.MaxLiquidTemperature}, а задано {temperature}."));
        }

        // Ten bar more would change the density by under 0.1 %, so the system's pressure is not asked for.
        var vapour = If97.SaturationPressure(temperature);
        var pressure = vapour > AbsolutePressure.Atmosphere ? vapour : AbsolutePressure.Atmosphere;
        var liquid = If97.Liquid(temperature, pressure);
        var viscosity = WaterViscosity.At(temperature, liquid.Density);
        return new FluidState(fluid, temperature, liquid.Density, viscosity, liquid.SpecificHeat, vapour, Temperature.FromCelsius(0), WaterSource);
    }

    private static Result<FluidState> Solution(Glycol glycol, Fluid fluid, Temperature temperature)
    {
        var percent = fluid.Percent;
        if (percent is not (>= 0 and <= Glycol.MaxPercent))
        {
            return new Failure(Text.Of(
                $"The properties of glycol solutions are known from 0 to {Glycol.MaxPercent} % by mass, not at {percent} %.",
                $"Свойства растворов гликоля известны при массовой доле от 0 до {Glycol.MaxPercent} %, а задано {percent} %."));
        }

        var freezing = glycol.FreezingPoint(percent);
        if (temperature < freezing)
        {
            return new Failure(Text.Of(
                $"A {percent} % solution of this glycol freezes at {freezing}, so it is not liquid at {temperature}.",
                $"Раствор с массовой долей гликоля {percent} % замерзает при {freezing}, а задано {temperature}."));
        }

        if (!(temperature <= Glycol.MaxTemperature))
        {
            return new Failure(Text.Of(
                $"The properties of glycol solutions are known up to {Glycol.MaxTemperature}, not at {temperature}.",
                $"Свойства растворов гликоля известны до {Glycol.MaxTemperature}, а задано {temperature}."));
        }

        // Water's saturation line begins at 0 °C; its value there bounds that of any colder solution.
        var vapour = If97.SaturationPressure(temperature > If97.MinTemperature ? temperature : If97.MinTemperature);
        return new FluidState(
            fluid,
            temperature,
            glycol.DensityAt(temperature, percent),
            glycol.ViscosityAt(temperature, percent),
            glycol.SpecificHeatAt(temperature, percent),
            vapour,
            freezing,
            GlycolSource);
    }

    private static Result<FluidState> WithStated(FluidState state)
    {
        var fluid = state.Fluid;
        if (fluid is { Density: null, Viscosity: null, SpecificHeat: null })
        {
            return state;
        }

        (double? Value, Text Name)[] properties =
        [
            (fluid.Density?.KilogramsPerCubicMetre, Text.Plain("density", "плотность")),
            (fluid.Viscosity?.MillipascalSeconds, Text.Plain("viscosity", "вязкость")),
            (fluid.SpecificHeat?.KilojoulesPerKilogramKelvin, Text.Plain("specific heat", "теплоёмкость")),
        ];
        foreach (var (value, name) in properties)
        {
            var isUsable = value is null or (> 0 and < double.PositiveInfinity);
            if (!isUsable)
            {
                return new Failure(Text.Of(
                    $"The fluid's stated {name} must be a number above zero.",
                    $"Заданная {name} теплоносителя должна быть числом больше нуля."));
            }
        }

        var stated = Text.Join(", ", properties.Where(property => property.Value is not null).Select(property => property.Name));
        return state with
        {
            Density = fluid.Density ?? state.Density,
            Viscosity = fluid.Viscosity ?? state.Viscosity,
            SpecificHeat = fluid.SpecificHeat ?? state.SpecificHeat,
            Source = Text.Of($"as stated: {stated}; otherwise {state.Source}", $"задано: {stated}; остальное — {state.Source}"),
        };
    }
}
