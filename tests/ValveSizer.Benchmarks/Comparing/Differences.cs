using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ValveSizer.Benchmarks.Comparing;

/// <summary>Says in what two results differ, beyond rounding, timings and the order of findings.</summary>
internal static partial class Differences
{
    private const double RelativeTolerance = 1e-4;

    /// <summary>In m³/h or kPa. A flow or a drop that should be zero is left at about this by the solve.</summary>
    private const double AbsoluteTolerance = 1e-5;

    private const int LongestQuote = 260;

    private static readonly string[] UnorderedLists = ["findings", "details"];

    public static IEnumerable<string> Between(Outcome old, Outcome current, bool isJson)
    {
        if (old.ExitCode != current.ExitCode || old.Error != current.Error)
        {
            yield return Invariant($"exit code {old.ExitCode} {Quote(old.Error)} -> {current.ExitCode} {Quote(current.Error)}");
        }

        if (old.Output == current.Output || old.Output.Length == 0 || current.Output.Length == 0)
        {
            yield break;
        }

        var differences = isJson ? InJson("", JsonElement.Parse(old.Output), JsonElement.Parse(current.Output)) : InText(old.Output, current.Output);
        foreach (var difference in differences)
        {
            yield return difference;
        }
    }

    /// <summary>Lines are matched in any order, since findings are among them, and a table's columns may have other widths.</summary>
    private static IEnumerable<string> InText(string old, string current)
    {
        static List<string> Lines(string text) => [.. text.Split('\n').Select(line => Spaces().Replace(line, " ").Trim())];
        var (gone, come) = Unmatched(Lines(old), Lines(current), (first, second) => first == second);
        (gone, come) = Unmatched(gone, come, SameText);
        return Interleaved(gone.Select(line => $"- {Quote(line)}"), come.Select(line => $"+ {Quote(line)}"));
    }

    private static IEnumerable<string> InJson(string path, JsonElement old, JsonElement current) => (old.ValueKind, current.ValueKind) switch
    {
        (JsonValueKind.Object, JsonValueKind.Object) => InObject(path, old, current),
        (JsonValueKind.Array, JsonValueKind.Array) => InList(path, [.. old.EnumerateArray()], [.. current.EnumerateArray()]),
        (JsonValueKind.Number, JsonValueKind.Number) when SameNumber(old.GetDouble(), current.GetDouble()) => [],
        (JsonValueKind.String, JsonValueKind.String) when SameText(old.ToString(), current.ToString()) => [],
        (JsonValueKind.Null or JsonValueKind.True or JsonValueKind.False, _) when old.ValueKind == current.ValueKind => [],
        _ => [$"{path}: {Quote(old)} -> {Quote(current)}"],
    };

    private static IEnumerable<string> InObject(string path, JsonElement old, JsonElement current) =>
        old.EnumerateObject().Concat(current.EnumerateObject()).Select(member => member.Name).Distinct().Where(key => key != "timings_ms")
            .SelectMany(key => InJson(path.Length == 0 ? key : $"{path}.{key}", Member(old, key), Member(current, key)));

    private static IEnumerable<string> InList(string path, List<JsonElement> old, List<JsonElement> current)
    {
        if (old.Count == current.Count && !UnorderedLists.Any(name => path.EndsWith(name, StringComparison.Ordinal)))
        {
            return old.SelectMany((item, i) => InJson($"{path}[{NameOf(item, i)}]", item, current[i]));
        }

        var (gone, come) = Unmatched(old, current, (first, second) => !InJson("", first, second).Any());
        if (gone.Count == come.Count && gone.Select(NameOf).SequenceEqual(come.Select(NameOf)))
        {
            return gone.SelectMany((item, i) => InJson($"{path}[{NameOf(item, i)}]", item, come[i]));
        }

        return Interleaved(gone.Select(item => $"{path} - {Quote(item)}"), come.Select(item => $"{path} + {Quote(item)}"));
    }

    private static (List<T> Gone, List<T> Come) Unmatched<T>(List<T> old, List<T> current, Func<T, T, bool> same)
    {
        List<T> gone = [], come = [.. current];
        foreach (var item in old)
        {
            if (come.FindIndex(other => same(item, other)) is >= 0 and var match)
            {
                come.RemoveAt(match);
            }
            else
            {
                gone.Add(item);
            }
        }

        return (gone, come);
    }

    private static IEnumerable<string> Interleaved(IEnumerable<string> gone, IEnumerable<string> come) =>
        gone.Index().Concat(come.Index()).OrderBy(line => line.Index).Select(line => line.Item);

    private static bool SameNumber(double old, double current) =>
        Math.Abs(old - current) <= AbsoluteTolerance + (RelativeTolerance * Math.Max(Math.Abs(old), Math.Abs(current)));

    /// <summary>The words must be equal, and the figures among them are compared as numbers.</summary>
    private static bool SameText(string old, string current)
    {
        static IEnumerable<double> Figures(string text) =>
            Figure().Matches(text).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture));
        return old == current
            || (Figure().Replace(old, "#") == Figure().Replace(current, "#") && Figures(old).Zip(Figures(current), SameNumber).All(same => same));
    }

    private static JsonElement Member(JsonElement item, string key) =>
        item.ValueKind == JsonValueKind.Object && item.TryGetProperty(key, out var value) ? value : default;

    private static string NameOf(JsonElement item, int index) =>
        $"{Member(item, "id")}{Member(item, "code")}" is { Length: > 0 } name ? name : index.ToString(CultureInfo.InvariantCulture);

    private static string Quote(JsonElement value) => value.ValueKind == JsonValueKind.Undefined ? "absent" : Quote(value.GetRawText());

    private static string Quote(string text) => text.Length <= LongestQuote ? text.Trim() : $"{text[..LongestQuote]}…";

    [GeneratedRegex(@"[0-9]+\.[0-9]+")]
    private static partial Regex Figure();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
