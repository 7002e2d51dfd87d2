using System.Globalization;
using System.Runtime.CompilerServices;

namespace ValveSizer.Core.Catalogs;

/// <summary>
/// Finds a series' type codes in a name. These are the designations without a space, which the maker may extend by a spring or an
/// actuator.
/// </summary>
internal sealed class TypeCodes
{
    private static readonly ConditionalWeakTable<Series, TypeCodes> Known = new();

    private readonly string[][] _spellings;
    private readonly HashSet<string> _springs;
    private readonly (string[] Words, Product Product)[] _codes;

    private TypeCodes(Series series)
    {
        var spellings = series.Aliases.Prepend(series.Name).Select(Words).Where(words => words.Length > 0);
        _spellings = [.. spellings.OrderByDescending(words => words.Length)];

        var springs = series.Products.SelectMany(product => product.Springs).Select(spring => spring.Code).Distinct();
        _springs = [.. springs.Select(code => string.Join(" ", Words(code)))];

        var codes = series.Products.Where(IsCoded).Select(product => (Words: Plain(product.Designation, springs: false), product));
        _codes = [.. codes.OrderByDescending(code => code.Words.Length)];
    }

    public static TypeCodes Of(Series series) => Known.GetValue(series, key => new TypeCodes(key));

    /// <summary>A code has letters and figures both: a bare "15" would be found in any name.</summary>
    public static bool IsCoded(Product product) =>
        !product.Designation.Contains(' ') && product.Designation.Any(char.IsLetter) && product.Designation.Any(char.IsDigit);

    /// <summary>The product with the longest code in the name: "TRV-40-25-101" holds "TRV-40-25", and "РДТ-1.1-40-16" holds "RDT-40-16".</summary>
    public Product? Find(string name)
    {
        if (_codes.Length == 0)
        {
            return null;
        }

        return Find(Plain(name, springs: false)) ?? (_springs.Count > 0 ? Find(Plain(name, springs: true)) : null);
    }

    private static bool StandsAt(IReadOnlyList<string> words, int start, string[] sought)
    {
        var same = 0;
        while (same < sought.Length && start + same < words.Count && words[start + same] == sought[same])
        {
            same++;
        }

        return same == sought.Length;
    }

    private static string[] Words(string name) => [.. NameToken.Split(name).Select(Word)];

    /// <summary>A number loses its trailing zeros, so that "4.0" is "4".</summary>
    private static string Word(NameToken token) =>
        token.IsNumber && decimal.TryParse(token.Text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number.ToString("0.######", CultureInfo.InvariantCulture)
            : token.Latin;

    private Product? Find(string[] words)
    {
        foreach (var (code, product) in _codes)
        {
            for (var start = 0; start + code.Length <= words.Length; start++)
            {
                if (StandsAt(words, start, code))
                {
                    return product;
                }
            }
        }

        return null;
    }

    /// <summary>
    /// The name's words, with one empty word for any spelling of the series, and if asked without the spring's code that follows it.
    /// </summary>
    private string[] Plain(string name, bool springs)
    {
        var words = Words(name).ToList();
        for (var i = 0; i < words.Count; i++)
        {
            if (Array.Find(_spellings, spelling => StandsAt(words, i, spelling)) is { } found)
            {
                var next = i + found.Length;
                words.RemoveRange(i + 1, found.Length - (springs && next < words.Count && _springs.Contains(words[next]) ? 0 : 1));
                words[i] = "";
            }
        }

        return [.. words];
    }
}
