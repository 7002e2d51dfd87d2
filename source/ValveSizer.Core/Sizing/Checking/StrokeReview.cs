using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>Finds how a control valve uses its stroke: its opening, its installed characteristic and its least controllable flow.</summary>
internal static class StrokeReview
{
    /// <summary>The installed characteristic has a point at every 5 % of the stroke.</summary>
    private const int Intervals = 20;

    /// <summary>The openings that its step lists.</summary>
    private static readonly int[] WordedPercents = [25, 50, 75, 100];

    private static readonly Text OpeningTitle = Text.Plain("Opening at design flow", "Степень открытия при расчётном расходе");
    private static readonly Text CurveTitle = Text.Plain("Installed characteristic", "Рабочая расходная характеристика");
    private static readonly Text LeastTitle = Text.Plain("Least controllable flow", "Минимальный регулируемый расход");
    private static readonly Text NoRangeability = Unknown("the catalogue gives no rangeability", "в каталоге нет диапазона регулирования");
    private static readonly Text NoShape = Unknown("the catalogue gives no characteristic", "в каталоге нет пропускной характеристики");
    private static readonly Text NoSplitCurve = Unknown(
        "the catalogue has no curve for a split characteristic",
        "в каталоге нет кривой для составной характеристики");
    private static readonly Text NoAuthority = Unknown("the authority is not known", "авторитет неизвестен");

    /// <param name="sheet">Takes the steps.</param>
    /// <param name="plan">The valve.</param>
    /// <param name="working">The drop that the valve takes at design flow.</param>
    public static ValvePlan Run(Worksheet sheet, ValvePlan plan, PressureDifference working)
    {
        var duty = sheet.Duty;
        if (!duty.Kind.HasAuthority || duty.OnOff || plan.Product is not { Kvs: { CubicMetresPerHour: > 0 } kvs } product)
        {
            return plan;
        }

        if (product.Rangeability is not (> 1 and var range))
        {
            sheet.Step(OpeningTitle, null, null, NoRangeability);
            sheet.Step(CurveTitle, null, null, NoRangeability);
            sheet.Step(LeastTitle, null, null, NoRangeability);
            return plan;
        }

        var open = sheet.Demand.DropAt(kvs);
        if (duty.BalancedDrop is { } balanced)
        {
            working = balanced > open ? balanced : open;
        }

        var shape = product.Characteristic == Characteristic.Split ? null : product.Characteristic;
        var noShape = product.Characteristic is null ? NoShape : NoSplitCurve;
        double? opening = null;
        if (shape is null)
        {
            sheet.Step(OpeningTitle, null, null, noShape);
        }
        else
        {
            opening = Opening(sheet, product, shape.Value, range, open, working);
        }

        var across = ValveAuthority.ControlledDrop(duty, working);
        if (across is not { } held || !Demand.IsUsable(held.Kilopascals))
        {
            sheet.Step(CurveTitle, null, null, shape is null ? noShape : NoAuthority);
            sheet.Step(LeastTitle, null, null, NoAuthority);
            return plan with { Opening = opening };
        }

        var branch = new Branch(duty.Flow, held, held > working ? held - working : PressureDifference.Zero, open);
        if (sheet.KeepsSteps)
        {
            Describe(sheet, branch, shape, range, noShape);
        }

        return plan with
        {
            Opening = opening,
            LeastFlow = branch.FlowAt(1 / range),
            InstalledCharacteristic = shape is { } known ? new DeferredList<CharacteristicPoint>(() => Curve(branch, known, range)) : [],
        };
    }

    private static Text Unknown(string english, string russian) => Text.Plain("not known: " + english, "не определено: " + russian);

    private static CharacteristicPoint[] Curve(Branch branch, Characteristic shape, double range) =>
    [
        .. Enumerable.Range(0, Intervals + 1)
            .Select(index => (double)index / Intervals)
            .Select(opening => new CharacteristicPoint(opening, branch.FlowAt(StrokeFormulas.KvShare(shape, range, opening)))),
    ];

    private static double? Opening(
        Worksheet sheet,
        Product product,
        Characteristic shape,
        double range,
        PressureDifference open,
        PressureDifference working)
    {
        // φ = Kv/Kvs = √(Δp100/Δp). Below 1/R the valve no longer controls.
        var share = Math.Min(1, Math.Sqrt(open / working));
        double? opening = share * range >= 1 ? StrokeFormulas.Opening(shape, range, share) : null;
        if (sheet.KeepsSteps)
        {
            var linear = shape == Characteristic.Linear;
            var figure = SizingSteps.Figure(share);
            sheet.Step(
                OpeningTitle,
                linear
                    ? Text.Plain(
                        "Linear: h = (R·φ − 1)/(R − 1), with φ = Kv/Kvs and R the rangeability",
                        "Линейная характеристика: h = (R·φ − 1)/(R − 1), где φ = Kv/Kvs, R — диапазон регулирования")
                    : Text.Plain(
                        "Equal percentage: h = 1 + ln φ/ln R, with φ = Kv/Kvs and R the rangeability",
                        "Равнопроцентная характеристика: h = 1 + ln φ/ln R, где φ = Kv/Kvs, R — диапазон регулирования"),
                linear ? Text.Symbols($"({range}·{figure} − 1)/({range} − 1)") : Text.Symbols($"1 + ln {figure}/ln {range}"),
                opening is { } known
                    ? Text.Of($"{known * 100:0} % at a drop of {working}", $"{known * 100:0} % при перепаде {working}")
                    : Text.Plain("below the range in which the valve controls", "ниже диапазона регулирования клапана"),
                SizingSteps.Cite(product.Provenance));
        }

        return opening;
    }

    private static void Describe(Worksheet sheet, Branch branch, Characteristic? shape, double range, Text noShape)
    {
        var flow = SizingSteps.Figure(branch.Design.CubicMetresPerHour);
        var held = branch.Held.Kilopascals;
        var rest = branch.Rest.Kilopascals;
        var open = branch.Open.Kilopascals;
        if (shape is { } known)
        {
            var flows = WordedPercents.Select(percent =>
                Text.Symbols($"{percent} % → {branch.FlowAt(StrokeFormulas.KvShare(known, range, percent / 100.0))}"));
            sheet.Step(
                CurveTitle,
                Text.Plain(
                    "G(h) = G·√(Δp0/(Δp_s + Δp100/φ²)), with Δp_s the rest of the branch, in kPa",
                    "G(h) = G·√(Δp0/(Δp_уч + Δp100/φ²)), где Δp_уч — остальные потери участка, кПа"),
                Text.Symbols($"{flow}·√({held}/({rest} + {open}/φ²))"),
                Text.Join("; ", flows));
        }
        else
        {
            sheet.Step(CurveTitle, null, null, noShape);
        }

        var least = branch.FlowAt(1 / range);
        sheet.Step(
            LeastTitle,
            Text.Plain(
                "G_min = G·√(Δp0/(Δp_s + Δp100·R²)), with R the rangeability, in kPa",
                "G_мин = G·√(Δp0/(Δp_уч + Δp100·R²)), где R — диапазон регулирования, кПа"),
            Text.Symbols($"{flow}·√({held}/({rest} + {open}·{range}²))"),
            Text.Of(
                $"{least}, or {100 * (least / branch.Design):0.#} % of design flow",
                $"{least}, или {100 * (least / branch.Design):0.#} % расчётного расхода"));
    }

    /// <summary>The valve in its circuit: Δp0 is held across both, and at design flow the rest loses Δp_s and the open valve Δp100.</summary>
    private readonly record struct Branch(Flow Design, PressureDifference Held, PressureDifference Rest, PressureDifference Open)
    {
        public Flow FlowAt(double share) => StrokeFormulas.InstalledFlow(Design, Held, Rest, Open, share);
    }
}
