using System.Globalization;
using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Sizing;

/// <summary>Reads and writes the dial of a pressure-independent valve: a per cent, a maker's mark, or the flow to set.</summary>
public static class FlowSettings
{
    private const double LitresPerCubicMetre = 1000;
    private const string FlowUnit = "l/h";
    private const string RussianFlowUnit = "л/ч";

    /// <summary>A flow this near to the end of a marked dial, in per cent, is on it, as on a dial that is rounded to a whole per cent.</summary>
    private const double EndOfDial = 0.5;

    /// <summary>The flow that a label such as "64 %" or "64" stands for, or null when it is not on the dial.</summary>
    public static Flow? FlowAt(this FlowRange range, string? label) => range.PercentAt(label) is { } percent ? range.FlowAt(percent) : null;

    /// <summary>The flow at a per cent of the nominal flow, whether or not the dial reaches it.</summary>
    public static Flow FlowAt(this FlowRange range, double percent) => percent / 100 * range.Nominal;

    /// <summary>The per cent of the nominal flow that a label stands for, or null when it is not on the dial.</summary>
    public static double? PercentAt(this FlowRange range, string? label)
    {
        var bare = label?.Trim() ?? "";
        var percent = range switch
        {
            { Marks.Count: > 0 } => PercentAtMark(range, bare),
            { IsSetByFlow: true } => PercentAtFlow(range, bare),
            _ => Number(bare.TrimEnd('%')),
        };
        return percent is { } found && range.Covers(found) ? found : null;
    }

    /// <summary>The per cent of the setting that is nearest to a flow. It may lie off the dial.</summary>
    internal static double PercentFor(this FlowRange range, Flow flow)
    {
        var exact = range.PercentOf(flow);
        if (range.IsSetByFlow)
        {
            return PercentOfLitres(range, Whole(flow.CubicMetresPerHour * LitresPerCubicMetre));
        }

        if (range.Marks.Count == 0)
        {
            return Whole(exact);
        }

        var isOnDial = exact >= range.MinPercent - EndOfDial && exact <= range.MaxPercent + EndOfDial;
        return isOnDial ? range.PercentOf(NearestMark(range, exact).Flow) : exact;
    }

    internal static bool Covers(this FlowRange range, double percent) => percent > 0 && percent >= range.MinPercent && percent <= range.MaxPercent;

    /// <summary>A setting as it is shown and written: "64 %", "N" or "450 l/h".</summary>
    internal static string Label(this FlowRange range, double percent) => range switch
    {
        { Marks.Count: > 0 } => NearestMark(range, percent).Label,
        { IsSetByFlow: true } => $"{Figure(range.FlowAt(percent).CubicMetresPerHour * LitresPerCubicMetre)} {FlowUnit}",
        _ => $"{Figure(percent)} %",
    };

    private static FlowMark NearestMark(FlowRange range, double percent) =>
        range.Marks.OrderBy(mark => Math.Abs(range.PercentOf(mark.Flow) - percent)).First();

    private static double? PercentAtMark(FlowRange range, string label)
    {
        var position = Number(label);
        var found = range.Marks.FirstOrDefault(mark => position is null
            ? string.Equals(mark.Label, label, StringComparison.OrdinalIgnoreCase)
            : Number(mark.Label) == position);
        return found is null ? null : range.PercentOf(found.Flow);
    }

    /// <summary>The unit is required, because a bare number is a position on the dial, whose table is not known.</summary>
    private static double? PercentAtFlow(FlowRange range, string label)
    {
        var unit = Array.Find([FlowUnit, RussianFlowUnit], one => label.EndsWith(one, StringComparison.OrdinalIgnoreCase));
        return unit is not null && Number(label[..^unit.Length]) is { } litres ? PercentOfLitres(range, litres) : null;
    }

    private static double PercentOfLitres(FlowRange range, double litres) =>
        range.PercentOf(Flow.FromCubicMetresPerHour(litres / LitresPerCubicMetre));

    private static double Whole(double value) => Math.Floor(value + 0.5 + Demand.Slack);

    private static string Figure(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    private static double? Number(string text) =>
        double.TryParse(text.Trim().Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) ? number : null;
}
