using ValveSizer.Core.Localization;
using ValveSizer.Core.Plans;

namespace ValveSizer.Files.Charts;

/// <summary>Flow against opening, for a control valve in its circuit.</summary>
internal static class CharacteristicChart
{
    public static Chart? Of(ValvePlan valve, Locale locale)
    {
        if (valve.InstalledCharacteristic.Count < 2)
        {
            return null;
        }

        var unit = locale.Units.Flow;
        (double X, double Y)[] points = [.. valve.InstalledCharacteristic.Select(point => (point.Opening * 100, unit.FromBase(point.Flow.CubicMetresPerHour)))];
        var design = valve.Flow is { } flow ? unit.FromBase(flow.CubicMetresPerHour) : (double?)null;
        var x = Axis.Linear(locale.Pick("Opening, %", "Степень открытия, %"), 0, 100, locale);
        var y = Axis.Linear(Axis.Titled(locale.Pick("Flow", "Расход"), unit, locale), 0, Math.Max(design ?? 0, points.Max(point => point.Y)), locale);
        List<LegendEntry> legend = [new(locale.Pick("In its circuit", "В контуре"), ChartInk.Primary)];
        if (design is not null)
        {
            legend.Add(new(Text.Of($"Design flow: {valve.Flow}", $"Расчётный расход: {valve.Flow}").ToString(locale), ChartInk.Accent, Dashed: true));
        }

        var caption = locale.Pick(
            "The straighter the curve, the more evenly the valve changes the flow.",
            "Чем ближе кривая к прямой, тем равномернее клапан меняет расход.");
        return new Chart(locale.Pick("Installed characteristic", "Рабочая расходная характеристика"), caption, (width, height) =>
        {
            var plot = new Plot(width, height, x, y, legend);
            plot.DrawAxes();
            plot.Line(points, ChartInk.Primary, 2);
            if (design is { } wanted)
            {
                plot.Line([(0, wanted), (100, wanted)], ChartInk.Accent, 1.5, dashed: true);
            }

            return plot.Shapes;
        });
    }
}
