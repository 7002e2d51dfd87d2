using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Catalogs.Naming;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>Words one row of the survey.</summary>
internal static class FamilyRows
{
    private static readonly Text FromModel = Text.Plain("the model", "модель");
    private static readonly Text FromNetwork = Text.Plain("the terminals behind it", "сумма по потребителям");
    private static readonly Text FromKv = Text.Plain("its Kv", "по Kv");
    private static readonly Text NoTemperatures = Text.Plain("supply and return temperatures", "температуры подачи и обратки");
    private static readonly Text NoLoad = Text.Plain("load or flow", "нагрузка или расход");
    private static readonly Text NoDrop = Text.Plain("pressure drop", "потери давления");
    private static readonly Text NoKvs = Text.Plain("Kvs or pressure drop", "Kvs или потери давления");
    private static readonly Text NoGeometry = Text.Plain("length and bore", "длина и внутренний диаметр");
    private static readonly Text NoRole = Text.Plain("role", "назначение");
    private static readonly Text NoKind = Text.Plain("kind", "вид");
    private static readonly Text NoValveFlow = Text.Plain("design flow", "расчётный расход");
    private static readonly Text KindToConfirm = Text.Plain("kind, to confirm", "подтвердить вид");
    private static readonly Text SidesToConfirm = Text.Plain("sides apart or joined", "разделены ли подача и обратка");
    private static readonly Text NoTable = Text.Plain("the maker's table", "таблица изготовителя");
    private static readonly Text NoInsertSeries = Text.Plain("series of the built-in valve", "серия встроенного клапана");

    /// <param name="name">The row's key in the settings.</param>
    /// <param name="instances">They have one verdict.</param>
    public static FamilySummary Of(string name, List<Instance> instances)
    {
        var (element, valve) = (instances[0].Element, instances[0].Valve);
        var why = Counted(instances.Select(one => one.Element.Identity?.Why ?? Reasons.Stated)) ?? Reasons.Stated;
        return new FamilySummary(name, element.Kind, TakenFor(element, valve), why, instances.ConvertAll(one => one.Element.Id))
        {
            Role = valve?.Role,
            Series = valve?.Now.Series,
            HasBuiltInValve = element.Kind == ElementKind.Terminal && valve is not null,
            Crossing = element.Identity?.Crossing,
            FlowFrom = Counted(instances.Select(FlowOf)),
            DropFrom = Counted(instances.Select(DropOf)),
            Missing = [.. CountedGaps(instances)],
        };
    }

    /// <summary>Each gap once; with its count, unless every instance has it.</summary>
    private static IEnumerable<Text> CountedGaps(List<Instance> instances) => instances
        .SelectMany(GapsOf)
        .GroupBy(gap => gap)
        .Select(same => same.Count() == instances.Count ? same.Key : WithCount(same.Key, same.Count()));

    private static Text TakenFor(Element element, ValvePlan? valve)
    {
        if (valve is null)
        {
            return KindLabels.Of(element);
        }

        var what = valve.Role switch
        {
            _ when element.Kind == ElementKind.Terminal => Text.Plain("terminal with a built-in valve", "потребитель со встроенным клапаном"),
            null => Text.Plain("valve of unknown role", "клапан неизвестного назначения"),
            { } role when ValveKind.Of(role).Task == ValveTask.HoldsPressure => role.Label(),
            { } role => Text.Of($"{role.Label()} valve", $"{role.Label()} клапан"),
        };
        return valve.Now.Series is { } series ? Text.Symbols($"{what}, {series}") : what;
    }

    private static Text? FlowOf(Instance one) => one.Result.FlowOrigin switch
    {
        FlowOrigin.Model => one.Element.FlowSource ?? FromModel,
        FlowOrigin.Load => Text.Of($"load ({one.Element.FlowSource ?? FromModel})", $"по нагрузке ({one.Element.FlowSource ?? FromModel})"),
        FlowOrigin.Network => one.Element.FlowSource == FamilyFigures.FromSettings ? FamilyFigures.FromSettings : FromNetwork,
        _ => one.Valve?.Flow is null ? null : one.Element.FlowSource ?? FromModel,
    };

    private static Text? DropOf(Instance one) => one.Result.LossOrigin switch
    {
        LossOrigin.Unknown => null,
        LossOrigin.Model => one.Element.DropSource ?? FromModel,
        LossOrigin.Calculated when one.Element.Kind == ElementKind.Valve => FromKv,
        LossOrigin.Calculated when one.Element.Kvs is not null => Text.Symbols($"Kvs ({one.Element.DropSource ?? FromModel})"),
        var origin => origin.Label(),
    };

    private static IEnumerable<Text> GapsOf(Instance one)
    {
        var (element, identity) = (one.Element, one.Element.Identity);
        bool Has(string code) => one.Valve?.Findings.Any(finding => finding.Code == code) == true;
        var isTerminal = element.Kind == ElementKind.Terminal;
        var lacksLoss = one.Result is { LossOrigin: LossOrigin.Unknown, DesignFlow: not null };
        (bool Applies, Text Gap)[] gaps =
        [
            (RecognitionFindings.IsUnrecognised(element), NoKind),
            (identity?.Doubt is not null, KindToConfirm),
            (identity is { IsCrossingAssumed: true }, SidesToConfirm),
            (one.Valve is { Role: null }, NoRole),
            (one.LacksTemperatures, NoTemperatures),
            (isTerminal && !one.LacksTemperatures && one.Result.FlowOrigin is not (FlowOrigin.Model or FlowOrigin.Load), NoLoad),
            (isTerminal && one.Result.LossOrigin == LossOrigin.Unknown, NoDrop),
            (lacksLoss && (element.Kind == ElementKind.Valve || identity?.Named.Article is Article.Strainer or Article.Meter), NoKvs),
            (lacksLoss && element.Kind == ElementKind.Pipe, NoGeometry),
            (Has("bypass-taken-as-shut") || Has("flow-not-determined"), NoValveFlow),
            (Has("no-product-table") || Has("no-setting-table"), NoTable),
            (Has("assumed-insert"), NoInsertSeries),
        ];
        return gaps.Where(gap => gap.Applies).Select(gap => gap.Gap);
    }

    /// <summary>The one phrase that holds for all, or each with its count.</summary>
    private static Text? Counted(IEnumerable<Text?> phrases)
    {
        var same = phrases.OfType<Text>().GroupBy(phrase => phrase).GroupBy(identical => identical.Key.ToString())
            .Select(equal => (Phrase: equal.First().Key, Count: equal.Sum(identical => identical.Count())))
            .OrderByDescending(one => one.Count)
            .ToList();
        return same.Count <= 1 ? same.FirstOrDefault().Phrase : Text.Join("; ", same.Select(one => WithCount(one.Phrase, one.Count)));
    }

    private static Text WithCount(Text phrase, int count) => Text.Symbols($"{phrase} × {count}");
}
