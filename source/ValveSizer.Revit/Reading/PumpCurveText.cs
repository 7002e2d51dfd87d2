using System.Text.RegularExpressions;
using ValveSizer.Files.Units;

namespace ValveSizer.Revit.Reading;

/// <summary>A pump's curve as text: "0 m3/h 60 kPa; 4 m3/h 52 kPa".</summary>
internal static class PumpCurveText
{
    private const int LongestPoint = 100;

    private static readonly char[] BetweenPoints = [';', '\r', '\n'];

    // What may part the flow from the head: the head begins with a digit, and the flow ends in its unit.
    private static readonly Regex Gap = new(@"(?<=[^\d\s,:=@])[\s,:=@]+(?=\d)", RegexOptions.CultureInvariant);

    /// <summary>Null unless every point is understood, since a part of a curve would be another curve.</summary>
    public static IReadOnlyList<PumpPoint>? Parse(string text, Density density)
    {
        var read = text.Split(BetweenPoints)
            .Select(point => point.Trim())
            .Where(point => point.Length > 0)
            .Select(point => ParsePoint(point, density))
            .ToList();
        var points = read.OfType<PumpPoint>().ToList();
        var usable = points.Count == read.Count
            && points.Select(point => point.Flow).Distinct().Count() == points.Count
            && points.Exists(point => point.Flow.CubicMetresPerHour > 0)
            && points.Exists(point => point.Head.Kilopascals > 0);
        return usable ? points : null;
    }

    private static PumpPoint? ParsePoint(string text, Density density) =>
        text.Length <= LongestPoint
        && Gap.Match(text) is { Success: true } gap
        && QuantityParser.ParseFlow(text[..gap.Index], density) is { Succeeded: true, Value: { CubicMetresPerHour: >= 0 } flow }
        && QuantityParser.ParseDrop(text[(gap.Index + gap.Length)..]) is { Succeeded: true, Value: { Kilopascals: >= 0 } head }
            ? new PumpPoint(flow, head)
            : null;
}
