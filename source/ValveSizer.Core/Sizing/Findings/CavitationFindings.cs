using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;
using static ValveSizer.Core.Plans.FindingPhrases;

namespace ValveSizer.Core.Sizing;

/// <summary>The findings on a liquid that cavitates or boils in a valve.</summary>
internal static class CavitationFindings
{
    /// <summary>No return pipe of a heating system is cooler, so a remedy that needs cooler water is not given.</summary>
    private const double CoolestReturnCelsius = 30;

    public static Finding Cavitates(ValveDuty duty, PressureDifference drop, PressureDifference limit, GaugePressure inletNeeded)
    {
        // The inlet pressure that is lacking could as well come off the saturation pressure.
        var cooler = OrCooler(duty.Fluid.VapourPressure - (inletNeeded - duty.InletPressure.GetValueOrDefault()));
        return new("cavitation", Severity.Warning, [duty.Id],
            Text.Of($"The valve takes {drop}, and cavitation begins at {limit}.", $"Перепад на клапане {drop}, а кавитация начинается при {limit}."),
            Text.Of(
                $"Raise the inlet pressure to {AtLeast(inletNeeded)}, or leave the valve at most {AtMost(limit)} and take the rest in a second valve behind it.{cooler}",
                $"Повысьте давление на входе до {AtLeast(inletNeeded)} или оставьте на клапан не более {AtMost(limit)}, погасив остальное вторым клапаном за ним.{cooler}"))
        {
            Summary = new(
                Text.Plain("These valves cavitate at design flow.", "В этих клапанах при расчётном расходе возникает кавитация."),
                Text.Plain(
                    "Raise the inlet pressures to those given, or share each drop between two valves.",
                    "Повысьте давления на входе до указанных или разделите каждый перепад между двумя клапанами.")),
        };
    }

    public static Finding Flashes(ValveDuty duty, AbsolutePressure outlet) => new("flashing", Severity.Error, [duty.Id],
        Text.Of(
            $"The outlet pressure, {outlet}, is below the saturation pressure, {duty.Fluid.VapourPressure}: the liquid boils, and a Kv calculated for a liquid is too small.",
            $"Давление за клапаном {outlet} ниже давления насыщения {duty.Fluid.VapourPressure}: жидкость вскипает, и Kv, рассчитанная для жидкости, занижена."),
        Text.Of(
            $"Raise the pressure behind the valve by {AtLeast(duty.Fluid.VapourPressure - outlet)}.{OrCooler(outlet)}",
            $"Повысьте давление за клапаном на {AtLeast(duty.Fluid.VapourPressure - outlet)}.{OrCooler(outlet)}"))
    {
        Summary = new(
            Text.Plain(
                "The liquid boils behind these valves, and a Kv calculated for a liquid is too small.",
                "За этими клапанами жидкость вскипает, и Kv, рассчитанная для жидкости, занижена."),
            Text.Plain(
                "Raise the pressure behind them by as much as is given, or size them by a method for flashing water.",
                "Повысьте давление за ними на указанную величину или подберите их по методике для вскипающей воды.")),
    };

    /// <summary>The remedy of a place where water boils at no more than this pressure; empty where no such place is likely.</summary>
    private static Text OrCooler(AbsolutePressure saturation)
    {
        if (Saturation.At(saturation) is not { Succeeded: true, Value.Temperature.Celsius: >= CoolestReturnCelsius and var celsius })
        {
            return Text.Verbatim("");
        }

        var warmest = Temperature.FromCelsius(Math.Floor(celsius));
        return Text.Of(
            $" Or move it to where the water is at most {warmest} at the same pressure.",
            $" Либо перенесите его туда, где вода при том же давлении не горячее {warmest}.");
    }
}
