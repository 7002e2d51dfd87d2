using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;

namespace ValveSizer.Cli.Output;

/// <summary>The head that each loop needs, and where its pumps work.</summary>
internal static class LoopsView
{
    private const double LeastShownKpa = 0.01;

    public static void Print(Page page, LoopSummary loop)
    {
        var drivers = string.Join(", ", loop.Drivers);
        page.Heading(Text.Of($"Loop from {drivers}", $"Контур от {drivers}"));
        page.Line(Text.Of($"Design flow: {loop.Flow}", $"Расчётный расход: {loop.Flow}"));
        page.Line(loop.HeadAvailable is { } available
            ? Text.Of($"Head needed: {loop.HeadNeeded}; available: {available}", $"Требуемый напор: {loop.HeadNeeded}; располагаемый: {available}")
            : Text.Of($"Head needed: {loop.HeadNeeded}; the available head is not given", $"Требуемый напор: {loop.HeadNeeded}; располагаемый не задан"));
        if (loop.HeadLacking is { } lacking)
        {
            page.Line(Text.Of($"Head lacking: {lacking}", $"Недостаёт напора: {lacking}"));
        }

        if (loop.HeadToSpare is { Kilopascals: >= LeastShownKpa } spare)
        {
            page.Line(Text.Of($"Head to spare: {spare}", $"Избыток напора: {spare}"));
        }

        if (loop.ThrottledHead.Kilopascals >= LeastShownKpa)
        {
            page.Line(Text.Of(
                $"Lost in throttling at design flow: {loop.ThrottledHead} of head, {loop.ThrottledPower} of hydraulic power",
                $"Потери на дросселирование при расчётном расходе: напор {loop.ThrottledHead}, гидравлическая мощность {loop.ThrottledPower}"));
        }

        if (loop.IndexTerminal is { } terminal)
        {
            page.Line(Text.Of(
                $"Index circuit: through {terminal}, with its balancing valves at their least drop",
                $"Основное циркуляционное кольцо: через {terminal}, при наименьших перепадах на балансировочных клапанах"));
            foreach (var point in loop.IndexCircuit.Where(point => point.Kind is ElementKind.Valve or ElementKind.Terminal))
            {
                ILocalizable loss = point.Origin == LossOrigin.Unknown ? point.Origin.Label() : point.Loss;
                page.Line(Text.Symbols($"{point.Id}: {loss}"), 2);
            }

            var rest = loop.IndexCircuit
                .Where(point => point.Kind is ElementKind.Pipe or ElementKind.Fitting or ElementKind.Other)
                .Aggregate(PressureDifference.Zero, (sum, point) => sum + point.Loss);
            page.Line(Text.Of($"pipes, fittings and the rest: {rest}", $"трубы, фитинги и прочее: {rest}"), 2);
        }

        page.Blank();
    }

    public static void PrintPumps(Page page, IReadOnlyList<PumpDuty> pumps)
    {
        if (pumps.Count == 0)
        {
            return;
        }

        var units = page.Locale.Units;
        page.Heading(Text.Plain("Simulated duty of pumps and sources", "Рабочие точки насосов и источников"));
        page.Table(
            pumps,
            new(Text.Plain("Element", "Элемент"), pump => pump.Id),
            page.Figures<PumpDuty>("Flow", "Расход", units.Flow, pump => pump.Flow.CubicMetresPerHour),
            page.Figures<PumpDuty>("Head", "Напор", units.Pressure, pump => pump.Head.Kilopascals),
            new(Text.Plain("Hydraulic power", "Гидравл. мощность"), pump => Text.Symbols($"{pump.HydraulicPower}").ToString(page.Locale)) { IsNumber = true });
        page.Blank();
    }
}
