using System.Globalization;

namespace ValveSizer.Core.Catalogs;

/// <summary>
/// A series that a name mentions, and what follows it. No series means a mention that settles nothing, such as "MVT-R" or "VRB2/3".
/// </summary>
internal sealed record SeriesMention(Series? Series, string Rest)
{
    /// <summary>Where in the name the mention starts.</summary>
    public int Start { get; init; }
}

/// <summary>Finds a catalogue's series in a name, by whole tokens.</summary>
internal sealed class SeriesFinder
{
    private static readonly HashSet<string> SizeLabels = ["dn", "dy", "du", "дy", "pn", "py", "kv", "kvs", "lf", "rp"];
    private static readonly SeriesMention Unsettled = new(null, "");

    private readonly ILookup<string, Spelling> _byFirstToken;

    public SeriesFinder(Catalog catalog) => _byFirstToken = catalog.Series
        .SelectMany(series => series.Aliases.Prepend(series.Name).Select(name => Spell(name, catalog.Find(name))).Concat(CodesOf(series)))
        .OfType<Spelling>()
        .OrderByDescending(spelling => spelling.Tokens.Length)
        .ThenByDescending(spelling => spelling.Pn is not null)
        .ToLookup(spelling => spelling.Tokens[0]);

    public bool MayMention(List<NameToken> tokens) => tokens.Exists(token => _byFirstToken.Contains(token.Latin));

    /// <param name="name">One name.</param>
    /// <param name="tokens">Its tokens.</param>
    /// <param name="pn">The PN stated anywhere in the valve's names, which tells "STAD PN25" from "STAD".</param>
    public SeriesMention? Find(string name, List<NameToken> tokens, double? pn)
    {
        SeriesMention? found = null;
        for (var i = 0; i < tokens.Count; i++)
        {
            if (!_byFirstToken.Contains(tokens[i].Latin))
            {
                continue;
            }

            var start = i;
            bool Fits(Spelling spelling) => StandsAt(spelling, tokens, start)
                && (spelling.Pn is null || spelling.Pn == pn)
                && !EndsInSize(name, tokens, start, start + spelling.Tokens.Length - 1);
            if (_byFirstToken[tokens[i].Latin].FirstOrDefault(Fits) is not { } match)
            {
                continue;
            }

            i += match.Tokens.Length - 1;
            if (ContinuesAsAnother(name, tokens, i) || (found is not null && !ReferenceEquals(found.Series, match.Series)))
            {
                return Unsettled;
            }

            found = new SeriesMention(match.Series, name[tokens[i].End..]) { Start = tokens[start].Start };
        }

        return found;
    }

    /// <summary>Type codes in which the series' name is no word of its own: "VVP45.10-1", "R2025-10-S2".</summary>
    private static IEnumerable<Spelling?> CodesOf(Series series) => series.Products
        .Where(product => !product.Designation.StartsWith(series.Name + "-", StringComparison.OrdinalIgnoreCase) && TypeCodes.IsCoded(product))
        .Select(product => Spell(product.Designation, series));

    private static Spelling? Spell(string name, Series? series)
    {
        var tokens = NameToken.Split(name);
        if (series is null || tokens.Count == 0)
        {
            return null;
        }

        return tokens is [_, .., { Latin: "pn" }, { IsNumber: true } pn]
            ? new Spelling(
                series,
                [.. tokens.Take(tokens.Count - 2).Select(token => token.Latin)],
                double.Parse(pn.Text, CultureInfo.InvariantCulture))
            : new Spelling(series, [.. tokens.Select(token => token.Latin)], null);
    }

    private static bool StandsAt(Spelling spelling, List<NameToken> tokens, int start) =>
        tokens.Skip(start).Take(spelling.Tokens.Length).Select(token => token.Latin).SequenceEqual(spelling.Tokens);

    /// <summary>The 2 of "MVT-R 2" stands apart from its letter, and that of VRB 2" has an inch mark: neither is part of a series' name.</summary>
    private static bool EndsInSize(string name, List<NameToken> tokens, int first, int last)
    {
        if (last == first || !tokens[last].IsNumber || tokens[last].Start == tokens[last - 1].End)
        {
            return false;
        }

        return tokens[last - 1].Latin == "r" || (tokens[last].End < name.Length && name[tokens[last].End] is '"' or '″' or '”');
    }

    /// <summary>Makers name a different valve by adding a letter or two ("STAD-C", "VF3R"), and a pair of series by a second digit.</summary>
    public static bool ContinuesAsAnother(string name, List<NameToken> tokens, int last)
    {
        if (last + 1 == tokens.Count)
        {
            return false;
        }

        var next = tokens[last + 1];
        var gap = name[tokens[last].End..next.Start];
        if (next.Latin == "g" && gap.Length > 0 && last + 2 < tokens.Count && tokens[last + 2].IsNumber)
        {
            // A thread, as in "STAD-G15".
            return false;
        }

        return next.IsNumber
            ? tokens[last].IsNumber && next.Text is "2" or "3" && next.Text != tokens[last].Text && gap.Trim() is "/" or "-" or "(" or "_" or ","
            : next.Latin == "r" || (gap is "" or "-" or "–" or "‑" && next.Text.Length <= 3 && !SizeLabels.Contains(next.Latin));
    }

    private sealed record Spelling(Series Series, string[] Tokens, double? Pn);
}
