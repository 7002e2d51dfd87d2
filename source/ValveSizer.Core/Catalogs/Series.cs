namespace ValveSizer.Core.Catalogs;

/// <summary>A maker's range of valves for one role.</summary>
public sealed record Series(string Name, string Maker, ValveRole Role, IReadOnlyList<Product> Products)
{
    /// <summary>Two figures of one Kvs differ by no more than this fraction, however they were rounded.</summary>
    private const double KvsTolerance = 0.01;

    /// <summary>What a conversion of units can change a rating by, in bar.</summary>
    private const double RatingTolerance = 1e-6;

    /// <summary>"PN" and "Ру" begin with one of these, so other names need not be searched for a rating.</summary>
    private static readonly char[] RatingInitials = ['p', 'P', 'р', 'Р'];

    /// <summary>Other spellings that stand for this series in a file or a family's name.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    public string? Note { get; init; }

    internal Translation? NoteTranslation { get; init; }

    /// <summary>The note in the reader's language.</summary>
    internal Text? NoteText => Note is null ? null : CatalogWords.Of(Note, NoteTranslation);

    /// <summary>
    /// The maker's own name where that is too common to seek in a family's name: "4002", "F". It counts only where a series is
    /// stated.
    /// </summary>
    internal string? ShortName { get; init; }

    /// <summary>The valves are built into a radiator, and cannot be ordered as a separate body.</summary>
    internal bool IsInsert { get; init; }

    /// <summary>Series whose names are so like this one's that a proposal of one would be taken for the other.</summary>
    internal IReadOnlyList<string> DistinctFrom { get; init; } = [];

    /// <summary>Whether this series may be proposed for a valve that names another, or none.</summary>
    /// <param name="name">The series that the valve names.</param>
    /// <param name="named">That series, where the catalogue has it.</param>
    internal bool MayStandInFor(string? name, Series? named) =>
        IsInsert == (named?.IsInsert ?? false) && !IsDistinctFrom(named?.Name ?? name?.Trim()) && named?.IsDistinctFrom(Name) != true;

    /// <summary>
    /// The one product that agrees with all that is given, or null when none does or several do. Of one size in several pressure
    /// ratings, it is the lowest unless the name states another.
    /// </summary>
    /// <param name="dn">The nominal size.</param>
    /// <param name="kvs">The Kvs, to within 1 %.</param>
    /// <param name="designation">A product's designation, or any name, which then tells "15 LF" from "15".</param>
    public Product? Match(int? dn, Kv? kvs, string? designation) =>
        Match(dn, kvs, designation, designation?.IndexOfAny(RatingInitials) >= 0 ? SizeWords.Pn(designation) : null);

    internal Product? Match(int? dn, Kv? kvs, string? designation, double? pn)
    {
        var fitting = Products
            .Where(product => dn is null || product.Dn == dn)
            .Where(product => kvs is not { CubicMetresPerHour: > 0 } stated || Agrees(product.Kvs, stated))
            .ToList();
        if (designation is not null && (Designated(designation) ?? TypeCodes.Of(this).Find(designation)) is { } named)
        {
            var inStatedRating = fitting.Find(other => IsRated(other, pn) && !IsRated(named, pn) && DiffersInRating(other, named));
            return fitting.Contains(named) ? inStatedRating ?? named : null;
        }

        if (fitting.Count > 0 && designation is not null && !string.IsNullOrWhiteSpace(designation) && (dn is not null || kvs is not null))
        {
            KeepNamedVariant(fitting, designation);
        }

        if (fitting.Count > 1 && fitting.Skip(1).All(other => DiffersInRating(other, fitting[0])))
        {
            return pn is null ? fitting.OrderBy(product => product.Pn?.Bar).First() : fitting.Find(product => IsRated(product, pn));
        }

        return fitting.Count == 1 ? fitting[0] : null;
    }

    /// <summary>The product with this designation, whatever the letter case, spacing and decimal mark.</summary>
    internal Product? Designated(string designation)
    {
        var bare = Bare(designation);
        return Products.FirstOrDefault(product => string.Equals(Bare(product.Designation), bare, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Drops the products that lack a variant's word in the name; then, if several are left, those with a word that it lacks.</summary>
    private void KeepNamedVariant(List<Product> fitting, string name)
    {
        var variants = Products.SelectMany(Variant).Intersect(NameToken.Split(name).Select(token => token.Latin)).ToList();
        fitting.RemoveAll(product => variants.Except(Variant(product)).Any());
        if (fitting.Count > 1)
        {
            fitting.RemoveAll(product => Variant(product).Except(variants).Any());
        }
    }

    private bool IsDistinctFrom(string? name) => name is not null && DistinctFrom.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static bool IsRated(Product product, double? pn) => product.Pn?.Bar - pn is > -RatingTolerance and < RatingTolerance;

    private static bool DiffersInRating(Product one, Product other) =>
        one.Dn == other.Dn && one.Kvs is not null && one.Kvs == other.Kvs && one.Pn != other.Pn;

    private static string Bare(string designation) => designation.Replace(" ", "").Replace(',', '.');

    private static bool Agrees(Kv? listed, Kv stated) =>
        listed is { } kvs && Math.Abs((stated.CubicMetresPerHour / kvs.CubicMetresPerHour) - 1) <= KvsTolerance;

    /// <summary>The words after the size in a designation: "lf" in "MVT 15 LF".</summary>
    private static IEnumerable<string> Variant(Product product) => char.IsDigit(product.Designation.LastOrDefault())
        ? []
        : NameToken.Split(product.Designation)
            .SkipWhile(token => !token.IsNumber)
            .Reverse()
            .TakeWhile(token => !token.IsNumber)
            .Select(token => token.Latin);
}
