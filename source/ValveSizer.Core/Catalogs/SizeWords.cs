using System.Globalization;
using System.Text.RegularExpressions;

namespace ValveSizer.Core.Catalogs;

/// <summary>Reads DN, PN and Kvs from one name. A range, or two different values, is no value.</summary>
internal static class SizeWords
{
    private const string Start = @"(?:(?<!\p{L})|(?-i:(?<=\p{Ll})(?=\p{Lu})))";
    private const string Gap = @"[\s=:._-]*";
    private const string Number = @"[0-9]{1,5}(?:[.,][0-9]+)?";
    private const string Size = @"(?<dn>[0-9]{1,4})(?![0-9]|[.,][0-9])(?:\s*(?<link>[-–—…÷/]|\.{2,3})\s*(?<next>" + Number + "))?";

    private static readonly int[] Nominal = [6, 8, 10, 15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600];
    private static readonly double[] NominalInches =
        [0.125, 0.25, 0.375, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 24];

    private static readonly Regex DnPattern = Pattern(Start + "(?:dn|[dд][уyu])" + Gap + Size);
    private static readonly Regex BarePattern =
        Pattern(@"^[\s_-]*(?:[pр][nуy]" + Gap + @"[0-9]+[\s_,-]+)?" + Size + @"(?![\s-]*(?:[""″”']|in\b|inch|°))");
    private static readonly Regex OnlySizePattern = Pattern(@"^\s*[0-9]+(?:\s*/\s*" + Number + @")?\s*(?:lf)?\s*$");
    private static readonly Regex MillimetrePattern =
        Pattern(@"(?<![0-9.,xх×])(?<!(?:\bl|stroke|ход|штока)[\s=]*)" + Size + @"\s*(?:mm|мм)(?!\p{L})");

    private static readonly Regex InchPattern = Pattern(
        @"(?<![0-9.,/]|[0-9]\s*[-–—…÷]\s*)(?<thread>g\s*)?"
        + @"(?:(?:(?<whole>[0-9])[\s.-]?)?(?<over>[1357])/(?<under>[248])|(?<whole>" + Number + "))"
        + @"\s*(?:[""″”]|''|in\b|inch|дюйм)");

    private static readonly Regex PnPattern = Pattern(Start + "[pр][nуy]" + Gap + "(?<value>" + Number + ")");
    private static readonly Regex KvsPattern =
        Pattern(Start + "[kк]vs" + Gap + "(?<value>" + Number + @")(?<range>(?:[-–—…÷_]|\.{2,3})[0-9])?");

    /// <summary>"DN 20", "Ду20", and the 10 of "DN32/10".</summary>
    public static (int Dn, double? Suffix)? Labelled(string name) => Only(DnPattern, name, Sized);

    /// <summary>The "20" or "32/10" at the start of what follows a series' name.</summary>
    public static (int Dn, double? Suffix)? Leading(string rest) => Only(BarePattern, rest, Sized);

    /// <summary>A type that is named by its size alone: "20", "15 LF", "32/10".</summary>
    public static (int Dn, double? Suffix)? Alone(string name) => OnlySizePattern.IsMatch(name) ? Leading(name) : null;

    public static (int Dn, double? Suffix)? Millimetres(string name) => Only(MillimetrePattern, name, Sized);

    /// <param name="name">A name with 1/2", 1 1/4" or 1½" in it.</param>
    /// <param name="threads">Whether G 1" counts. An outside thread is a size or two above the DN.</param>
    public static (int Dn, double? Suffix)? Inches(string name, bool threads) =>
        Only<(int, double?)>(InchPattern, WithPlainFractions(name), match =>
        {
            var inches = (Value(match, "whole") ?? 0) + ((Value(match, "over") / Value(match, "under")) ?? 0);
            var index = Array.IndexOf(NominalInches, inches);
            return index >= 0 && (threads || !match.Groups["thread"].Success) ? (Nominal[index], null) : null;
        });

    public static double? Pn(string name) => Only(PnPattern, name, match => Value(match, "value"));

    public static double? Kvs(string name) => Only(KvsPattern, name, match => !match.Groups["range"].Success && Value(match, "value") is > 0 and var kvs ? kvs : (double?)null);

    private static string WithPlainFractions(string name) =>
        name.Replace("½", " 1/2").Replace("¼", " 1/4").Replace("¾", " 3/4").Replace("⅜", " 3/8").Replace("  ", " ");

    private static (int Dn, double? Suffix)? Sized(Match match)
    {
        var dn = int.Parse(match.Groups["dn"].Value, CultureInfo.InvariantCulture);
        var next = Value(match, "next");
        var isRange = match.Groups["link"].Value != "/" && next > dn;
        return Nominal.Contains(dn) && !isRange ? (dn, next) : null;
    }

    private static T? Only<T>(Regex pattern, string name, Func<Match, T?> read) where T : struct
    {
        var match = pattern.Match(name);
        var value = match.Success ? read(match) : null;
        while (value is not null && (match = match.NextMatch()).Success)
        {
            value = Equals(value, read(match)) ? value : null;
        }

        return value;
    }

    private static double? Value(Match match, string group) =>
        match.Groups[group] is { Success: true } found ? double.Parse(found.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : null;

    private static Regex Pattern(string pattern) => new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture);
}
