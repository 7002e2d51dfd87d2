using System.Text.RegularExpressions;

namespace ValveSizer.Core.Catalogs.Naming;

/// <summary>A series that one name mentions, from the catalogue or from the vocabulary of makers.</summary>
/// <param name="Name">As its maker spells it.</param>
/// <param name="Maker">Its maker.</param>
/// <param name="Sense">What it is.</param>
/// <param name="Rest">What follows it in the name, which may be a size.</param>
/// <param name="Link">The "with" or "for" that it stands after, if any.</param>
internal sealed record SeriesWord(string Name, string Maker, Sense Sense, string Rest, Cues Link)
{
    /// <summary>Belimo's six-way valves share the prefix of its three-way ones, and differ in having two Kvs: "R3015-P25-1-B2".</summary>
    private static readonly Regex SixWayCode = new(@"(?<![A-Za-z])R30[0-9]{2}-[0-9P]+-[0-9P]+-B[0-9]", RegexOptions.CultureInvariant);

    /// <summary>The catalogue's series, if it has this one.</summary>
    public Series? Listed { get; init; }

    /// <summary>Whether its name is a code, such as "RA-N", and not a word that another maker may use, such as "Eclipse".</summary>
    public bool IsCode => Name.Skip(1).Any(letter => char.IsUpper(letter) || char.IsDigit(letter));

    public static SeriesWord Of(Series series, string rest, Cues link) =>
        new(series.Name, series.Maker, new Sense(Article.Valve, Cues.None) { Role = series.Role }, rest, link) { Listed = series };

    /// <summary>The first series of the vocabulary of makers in a name.</summary>
    /// <param name="wording">The name.</param>
    /// <param name="isSupported">Whether the thing's other words bear out a series that proves nothing alone.</param>
    public static SeriesWord? In(Wording wording, Func<Brand, bool> isSupported)
    {
        var name = wording.Name;
        if (name.Written.Contains("R30") && SixWayCode.Match(name.Written) is { Success: true } code)
        {
            var sixWay = new Sense(Article.Valve, Cues.None) { Role = ValveRole.SixWay };
            return new SeriesWord(code.Value, "Belimo", sixWay, "", wording.LinkAt(name.PlaceOf(code.Index)));
        }

        foreach (var hit in wording.Brands)
        {
            if (hit.Meaning is not { Series: { } series, Sense: { } sense } brand || (brand.NeedsSupport && !isSupported(brand)))
            {
                continue;
            }

            // One more letter on a short code is another valve, perhaps with another role: "ASV-P" and "ASV-M".
            var last = name.TokenAt(hit.End - 1);
            var isShortCode = name.Tokens[last] is { IsNumber: false, Text.Length: <= 3 };
            if (sense.Role is not null && isShortCode && SeriesFinder.ContinuesAsAnother(name.Written, name.Tokens, last))
            {
                continue;
            }

            var (spelt, end) = Spell(series, name, hit);
            return new SeriesWord(spelt, brand.Maker, sense, name.Written[end..], wording.LinkAt(hit.Start));
        }

        return null;
    }

    /// <summary>The series with the number that belongs to it, and where that ends in the written name.</summary>
    private static (string Series, int End) Spell(string series, PlainName name, Hit<Brand> hit)
    {
        var index = name.TokenAt(hit.End - 1);
        var last = name.Tokens[index];
        if (series.EndsWith("#", StringComparison.Ordinal))
        {
            // In "VVF53.25-10" the size follows the point.
            var number = last.Text.Split('.')[0];
            return (series.TrimEnd('#') + number, Math.Min(last.End, last.Start + number.Length + 1));
        }

        // Ridan numbers the generations of a series: "APT-R3" is not "APT-R".
        var next = index + 1 < name.Tokens.Count ? name.Tokens[index + 1] : last;
        var hasGeneration = last.Latin == "r" && next is { IsNumber: true, Text.Length: 1 } && next.Start == last.End;
        return hasGeneration ? (series + next.Text, next.End) : (series, last.End);
    }
}
