using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>The findings on glycol solutions.</summary>
internal static class GlycolFindings
{
    /// <summary>Null for water, and for a solution that stays clear of its freezing point at both its own and the coldest temperature.</summary>
    internal static Finding? Freezing(string elementId, FluidState fluid, Temperature? coldest, SizingSettings settings)
    {
        var lowest = coldest is { } cold && cold < fluid.Temperature ? cold : fluid.Temperature;
        return fluid.Fluid.Kind == FluidKind.Water || (lowest - fluid.FreezingPoint).Kelvin >= settings.FreezingMargin.Kelvin
            ? null
            : new Finding("near-freezing", Severity.Warning, [elementId],
                Text.Of(
                    $"The {fluid.Fluid.Percent} % glycol solution freezes at {fluid.FreezingPoint} and is cooled to {lowest}, which leaves less than the margin of {settings.FreezingMargin}.",
                    $"Раствор гликоля {fluid.Fluid.Percent} % замерзает при {fluid.FreezingPoint}, а охлаждается до {lowest}: запас меньше {settings.FreezingMargin}."),
                Text.Plain("Raise the share of glycol.", "Увеличьте концентрацию гликоля."));
    }

    public static Finding FactorUsed(ValveDuty duty, double factor)
    {
        var shortfall = 100 * (1 - (factor / Math.Sqrt(duty.Fluid.Density.KilogramsPerCubicMetre / 1000)));
        return new("glycol-factor", Severity.Info, [duty.Id],
            Text.Of(
                $"The published glycol factor {factor:0.###} is used. It points the wrong way, and gives a Kv {shortfall:0.#} % below that for the true density.",
                $"Применён табличный коэффициент для гликоля {factor:0.###}. Он действует в обратную сторону: Kv на {shortfall:0.#} % меньше, чем по фактической плотности."),
            Text.Plain(
                "Turn the factor off, unless you must match a calculation that was made with that table.",
                "Отключите коэффициент, если не нужна сверка с расчётом, выполненным по этой таблице."));
    }

    public static Finding FactorNotUsed(ValveDuty duty) => new("glycol-factor-not-used", Severity.Info, [duty.Id],
        Text.Plain(
            "The published glycol factor is for ethylene glycol only, so the true density is used.",
            "Табличный коэффициент дан только для этиленгликоля, поэтому принята фактическая плотность."),
        Text.Plain("Turn the factor off.", "Отключите коэффициент."));

    public static Finding MethodForWater(ValveDuty duty) => new("method-for-water", Severity.Warning, [duty.Id],
        Text.Of(
            $"The method '{Keywords.Of(duty.Method)}' is published for water. Its margin and rounding are kept, with the solution's properties in place of water's.",
            $"Методика «{Keywords.Of(duty.Method)}» составлена для воды. Её запас и округление сохранены, а свойства приняты для раствора."),
        Text.Plain("For glycol, use 'standard' or 'coil'.", "Для гликоля применяйте «standard» или «coil»."));
}
