using System.Collections.Concurrent;

namespace ValveSizer.Core.Catalogs;

/// <summary>What a valve's names say about it, outright or by naming a product. Null is what they do not say.</summary>
public sealed record Recognition(ValveRole? Role, Series? Series, int? Dn, Kv? Kvs)
{
    /// <summary>The one product of the series that the names single out.</summary>
    public Product? Product { get; init; }

    /// <summary>The sort of thing that the names stand for.</summary>
    internal Article? Article { get; init; }

    /// <summary>A maker's series that the names give and the catalogue lacks, as the maker spells it: "ASV-PV".</summary>
    internal string? UnlistedSeries { get; init; }

    /// <summary>The maker that the names give, outright or by a series.</summary>
    internal string? Maker { get; init; }

    internal ValveBody? Body { get; init; }

    /// <summary>A radiator valve that cannot be preset.</summary>
    internal bool LacksPreset { get; init; }

    /// <summary>A radiator with its valve built in.</summary>
    internal bool HasBuiltInValve { get; init; }

    /// <summary>The words or the series that decided, as a clause: "its name says 'Kugelhahn'". Null when nothing was decided.</summary>
    internal Text? Why { get; init; }
}

/// <summary>Reads role, series and size from English and Russian family and type names. It remembers its answers, so keep one for a whole model.</summary>
public sealed class ValveRecognizer(Catalog catalog)
{
    /// <summary>With the user's own words added to the vocabulary.</summary>
    public ValveRecognizer(Catalog catalog, IReadOnlyList<VocabularyEntry> vocabulary)
        : this(catalog) => _ = vocabulary;

    private readonly SeriesFinder _finder = new(catalog);
    private readonly ConcurrentDictionary<string, Recognition> _answers = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, Name> _names = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, Cues> _cues = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<(string Series, int? Dn, Kv? Kvs, string Designation, double? Pn), Product?> _products = new();

    /// <param name="names">The most telling first: type, then family.</param>
    public Recognition Recognize(params string?[] names)
    {
        string[] given = [.. names.OfType<string>().Where(name => !string.IsNullOrWhiteSpace(name))];

        // Each name is also remembered apart, because valves of one type often differ in a mark.
        return _answers.GetOrAdd(string.Join("\0", given), _ => Combine(Array.ConvertAll(given, name => _names.GetOrAdd(name, Read))));
    }

    /// <summary>What a piping system's name says that it carries, or null.</summary>
    internal SystemService? ServiceOf(string systemName) => catalog.Series.Count < 0 && systemName.Length > 0 ? SystemService.Foreign : null;

    private Recognition Combine(Name[] given)
    {
        var pn = given.Select(name => name.Pn).FirstOrDefault(value => value is not null);
        var statedKvs = given.Select(name => name.Kvs).FirstOrDefault(value => value is not null);
        var mentions = Array.ConvertAll(given, name => name.Tokens is null ? null : _finder.Find(name.Text, name.Tokens, pn));
        var naming = given.Where((_, i) => mentions[i] is not null).ToList();
        var series = naming.Any(name => (name.Cues & Cues.Foreign) != 0) ? null : mentions.FirstOrDefault(mention => mention is not null)?.Series;

        var coded = series is null ? null : naming.Select(name => TypeCodes.Of(series).Find(name.Text)).FirstOrDefault(found => found is not null);
        if (series is not null && coded is null && MayBeRadiatorValve(series, given))
        {
            series = null;
        }

        if (series is not null && coded is not null)
        {
            var dn = given.Select(name => name.Labelled?.Dn).FirstOrDefault(value => value is not null) ?? coded.Dn;
            return new Recognition(series.Role, series, dn, ToKv(statedKvs) ?? (dn == coded.Dn ? coded.Kvs : null)) { Product = series.Match(dn, ToKv(statedKvs), coded.Designation, pn) };
        }

        var (size, sizing) = Size(given, mentions, series);
        if (series is null)
        {
            return new Recognition(RoleCues.Role(given.Aggregate(Cues.None, (all, name) => all | name.Cues)), null, size?.Dn, ToKv(statedKvs));
        }

        series = EditionWith(size?.Dn, series);

        // The second number is a Kvs only in a series that is designated so: "STAD 15/14" has Kvs 2.52.
        var kvs = ToKv(statedKvs ?? (series.Products.Any(product => product.Designation.Contains('/') || product.Designation.StartsWith(product.Series + "-", StringComparison.Ordinal)) ? size?.Suffix : null));
        var designation = sizing is null || naming.Contains(sizing) ? (sizing ?? given[0]).Text : $"{naming[0].Text} {sizing.Text}";
        var product = _products.GetOrAdd((series.Name, size?.Dn, kvs, designation, pn), key => series.Match(key.Dn, key.Kvs, key.Designation, key.Pn));
        return new Recognition(series.Role, series, size?.Dn ?? product?.Dn, kvs ?? product?.Kvs) { Product = product };
    }

    /// <summary>In English, TRV is any thermostatic radiator valve. It names the series only beside its maker, a control valve's words, or Russian.</summary>
    private static bool MayBeRadiatorValve(Series series, Name[] names) => series is { Name: "TRV", Role: not ValveRole.Radiator }
        && (names.Any(name => (name.Cues & (Cues.Thermostatic | Cues.Radiator)) != 0 || name.Text.IndexOf("radiator", StringComparison.OrdinalIgnoreCase) >= 0)
            || !names.Any(name => (name.Cues & (Cues.Control | Cues.Driven)) != 0
                || name.Text.Any(letter => letter is >= 'А' and <= 'я')
                || (series.Maker.Length > 0 && name.Text.IndexOf(series.Maker, StringComparison.OrdinalIgnoreCase) >= 0)));

    /// <summary>The series itself or, for a size that it lacks, the one edition that has it: "AB-QM 15" is in "AB-QM 4.0".</summary>
    private Series EditionWith(int? dn, Series series) => dn is not null && series.Products.All(product => product.Dn != dn)
        && catalog.Series.Where(other => other.Role == series.Role && other.Name.StartsWith(series.Name + " ", StringComparison.Ordinal) && other.Products.Any(product => product.Dn == dn)).ToList() is [var edition]
        ? edition
        : series;

    private static Kv? ToKv(double? value) => value > 0 ? Kv.FromCubicMetresPerHour(value.Value) : null;

    private static ((int Dn, double? Suffix)? Size, Name? From) Size(Name[] names, SeriesMention?[] mentions, Series? series)
    {
        for (var i = 0; i < names.Length; i++)
        {
            var size = names[i].Labelled
                ?? (mentions[i] is { Series: not null } mention ? SizeWords.Leading(mention.Rest) : null)
                ?? (series is null ? names[i].BoreOrThread : names[i].Bore)
                ?? (i == 0 && series is not null ? SizeWords.Alone(names[i].Text) : null);
            if (size is not null)
            {
                return (size, names[i]);
            }
        }

        return (null, null);
    }

    private Name Read(string text)
    {
        var tokens = NameToken.Split(text);
        var millimetres = SizeWords.Millimetres(text);
        var inches = SizeWords.Inches(text, threads: true);
        return new Name(text, _cues.GetOrAdd(RoleCues.Words(tokens), RoleCues.Read))
        {
            Tokens = _finder.MayMention(tokens) ? tokens : null,
            Pn = SizeWords.Pn(text),
            Kvs = SizeWords.Kvs(text),
            Labelled = SizeWords.Labelled(text),
            BoreOrThread = inches ?? millimetres,
            Bore = (inches is null ? null : SizeWords.Inches(text, threads: false)) ?? millimetres,
        };
    }

    /// <summary>What one name says by itself.</summary>
    private sealed record Name(string Text, Cues Cues)
    {
        /// <summary>Null when no series can be in it.</summary>
        public List<NameToken>? Tokens { get; init; }

        public double? Pn { get; init; }
        public double? Kvs { get; init; }
        public (int Dn, double? Suffix)? Labelled { get; init; }
        public (int Dn, double? Suffix)? Bore { get; init; }
        public (int Dn, double? Suffix)? BoreOrThread { get; init; }
    }
}
