using System.Globalization;
using System.Text.RegularExpressions;

namespace ValveSizer.Files.Tables;

/// <summary>What a cell of a maker's table can say.</summary>
internal static class TableWords
{
    /// <summary>No setting or Kv comes near it.</summary>
    private const double GreatestFigure = 1e6;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private static readonly int[] NominalSizes = [10, 15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600];
    private static readonly Regex Size = new(
        @"^(?:(?:\S+\s+)*?(?:DN|Ду|Dy|Dу)\s*|[^\W\d]\S*\s+)?(?<dn>[0-9]{1,4})(?:\s*(?:mm|мм))?(?:\s*(?<variant>[A-Z]{2,3}))?$",
        AnyCase);
    private static readonly Regex SpacedThousands = new(@"^[1-9][0-9]{0,2}\s[0-9]{3}(?:[.,][0-9]+)?$", AnyCase);
    private static readonly Regex Dial = new(@"^(?:[A-Z]|min\.?|max\.?|мин\.?|макс\.?|open|откр\.?)$", AnyCase);
    private static readonly Regex Capacity = new(@"^[KКC][vв](?![a-z])", AnyCase);
    private static readonly Regex FullCapacity = new(@"^[KC]vs\b", AnyCase);

    public static IReadOnlyList<string> SizePrefixes { get; } = ["DN", "Ду", "Dy", "Dу"];

    /// <summary>A figure without a sign. It may have a decimal comma, and a space after its thousands.</summary>
    public static double? Number(string text)
    {
        const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        var digits = SpacedThousands.IsMatch(text) ? text.Remove(text.IndexOf(text.First(char.IsWhiteSpace)), 1) : text;
        return double.TryParse(digits.Replace(',', '.'), Unsigned, CultureInfo.InvariantCulture, out var number) && number < GreatestFigure ? number : null;
    }

    /// <summary>The size in "15", "DN 15", "Ду15" or "MVT 15 LF".</summary>
    public static int? Dn(string text) => Size.Match(text) is { Success: true } size ? int.Parse(size.Groups["dn"].Value, CultureInfo.InvariantCulture) : null;

    /// <summary>"LF" in "DN 15 LF"; empty when there is none.</summary>
    public static string Variant(string text) => Size.Match(text).Groups["variant"].Value;

    public static bool IsNominalSize(string text) => Dn(text) is { } dn && NominalSizes.Contains(dn);

    /// <summary>A position of a dial that is not a number, such as "N".</summary>
    public static bool IsDialWord(string text) => Dial.IsMatch(text);

    public static bool IsSetting(string text) => Number(text) is not null || IsDialWord(text);

    /// <summary>A heading such as "Kv" or "Kv, m³/h".</summary>
    public static bool IsCapacity(string text) => Capacity.IsMatch(text);

    public static bool IsKvs(string text) => FullCapacity.IsMatch(text);
}
