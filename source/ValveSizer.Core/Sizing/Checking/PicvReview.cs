using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>Words the setting of a pressure-independent valve, and holds its drop against the least that it needs.</summary>
internal static class PicvReview
{
    public static ValvePlan Run(Worksheet sheet, ValvePlan plan, Selection selection)
    {
        if (selection is not { Product: { FlowRange: { } range } product, Setting: { } setting, FlowSet: { } set, LeastDrop: { } least })
        {
            return plan with { Drop = sheet.Demand.HasDrop ? sheet.Demand.Drop : null };
        }

        var demand = sheet.Demand;
        var duty = sheet.Duty;
        var source = SizingSteps.Cite(product.Provenance);
        sheet.Step(
            Text.Plain("Valve", "Клапан"),
            plan.Locked
                ? null
                : Text.Plain(
                    "The smallest size whose range covers the flow, if possible with enough drop",
                    "Наименьший типоразмер, диапазон которого включает расход, по возможности с достаточным перепадом"),
            Text.Symbols($"{range.FlowAt(range.MinPercent)} … {range.FlowAt(range.MaxPercent)}"),
            Text.Of(
                $"{product.Designation}: DN{product.Dn}, nominal flow {range.Nominal}",
                $"{product.Designation}: Ду{product.Dn}, номинальный расход {range.Nominal}"),
            source);
        sheet.Step(
            Text.Plain("Setting", "Настройка"),
            plan.Locked ? null : SettingRule(range),
            plan.Locked ? null : SettingFigures(range, duty.Flow),
            Text.Symbols($"{setting.Label} → {set}"),
            source);
        var enough = PicvChoice.IsEnough(demand, least);
        var needsMore = range.LeastDropRises && range.PercentAt(setting.Label) > range.MinPercent;
        sheet.Step(
            Text.Plain("Least drop that holds the flow", "Минимальный перепад для поддержания расхода"),
            null,
            null,
            LeastDropVerdict(demand, least, needsMore),
            source);
        if (!enough)
        {
            sheet.Findings.Add(PicvFindings.BelowLeastDrop(duty, product, least));
        }

        if (needsMore)
        {
            sheet.Findings.Add(PicvFindings.LeastDropUnknown(duty, product, least));
        }

        if (Math.Abs((set / duty.Flow) - 1) > sheet.Settings.FlowTolerance)
        {
            sheet.Findings.Add(PicvFindings.FlowSetOff(duty, setting, set, plan.Locked));
        }

        if (!plan.Locked && duty is { Dn: null, PipeDn: { } pipe } && NominalSizes.Rank(product.Dn) > NominalSizes.Rank(pipe))
        {
            sheet.Findings.Add(SizeFindings.LargerThanPipe(duty, product, pipe));
        }

        return plan with { Product = product, Setting = setting, FlowSet = set, LeastDrop = least, Drop = selection.Drop };
    }

    private static Text LeastDropVerdict(Demand demand, PressureDifference least, bool needsMore)
    {
        if (!demand.HasDrop)
        {
            return Text.Of(
                $"{least}; not checked: the drop left for the valve is not known",
                $"{least}; не проверено: перепад на клапане неизвестен");
        }

        if (!PicvChoice.IsEnough(demand, least))
        {
            return Text.Symbols($"{least} > {demand.Drop}");
        }

        return needsMore
            ? Text.Of(
                $"over {least}; not checked: its figure at this flow is not known",
                $"более {least}; не проверено: его значение при этом расходе неизвестно")
            : Text.Symbols($"{least} ≤ {demand.Drop}");
    }

    private static Text SettingRule(FlowRange range) => range switch
    {
        { Marks.Count: > 0 } => Text.Plain("The mark whose flow is nearest to the design flow", "Отметка шкалы с расходом, ближайшим к расчётному"),
        { IsSetByFlow: true } => Text.Plain(
            "The flow to set: find its place on the dial in the maker's table",
            "Расход для настройки: положение шкалы найдите в таблице изготовителя"),
        _ => Text.Plain("100·G/G_nom, to a whole per cent", "100·G/G_ном, до целого процента"),
    };

    private static Text SettingFigures(FlowRange range, Flow flow) => range.Marks.Count > 0 || range.IsSetByFlow
        ? Text.Symbols($"G = {flow}")
        : Text.Symbols($"100·{SizingSteps.Figure(flow.CubicMetresPerHour)}/{SizingSteps.Figure(range.Nominal.CubicMetresPerHour)}");
}
