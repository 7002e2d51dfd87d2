namespace ValveSizer.Revit.Reading;

/// <summary>Compares a catalogue's products with the figures that a model gives.</summary>
internal static class Products
{
    /// <summary>A family may round the maker's Kvs. Neighbouring products differ by far more.</summary>
    private const double KvsTolerance = 0.01;

    /// <summary>An inch size lies within this share of its DN, save for half an inch.</summary>
    private const double SizeTolerance = 0.05;

    private const double HalfInchMillimetres = 12.7;

    /// <summary>Half an inch written in feet is rounded, by less than this many millimetres.</summary>
    private const double HalfInchTolerance = 0.05;

    private static readonly int[] Sizes = [10, 15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300];

    /// <summary>The DN that a size stands for.</summary>
    public static int NominalSize(double size) => Array.Find(Sizes, dn => IsSize(dn, size)) is > 0 and var nominal ? nominal : (int)Math.Round(size);

    /// <summary>Whether no figure that is given contradicts the product. Inch sizes count as their DN: ¾" is 19.05 mm.</summary>
    public static bool Fits(Product product, double? dn, Kv? kvs) =>
        (dn is not { } size || IsSize(product.Dn, size))
        && (kvs is not { } given || product.Kvs is not { } listed || IsKvs(listed, given));

    /// <summary>The one product of the series that fits, if there is exactly one.</summary>
    public static Product? Only(Series? series, double? dn, Kv? kvs) =>
        (dn is not null || kvs is not null) && series?.Products.Where(product => Fits(product, dn, kvs)).Take(2).ToList() is [var only] ? only : null;

    /// <summary>The product of a designation that was written. A spring's range may follow it in brackets, with numbers that are no size.</summary>
    public static Product? Named(Series? series, string designation)
    {
        Product? Exactly(string name) =>
            series?.Products.FirstOrDefault(product => string.Equals(product.Designation, name, StringComparison.OrdinalIgnoreCase));
        return Exactly(designation) ?? Exactly(designation.Split('(')[0].Trim()) ?? series?.Match(null, null, designation);
    }

    public static bool IsSize(int dn, double size) =>
        Math.Abs(size - dn) <= SizeTolerance * dn || (dn == 15 && Math.Abs(size - HalfInchMillimetres) < HalfInchTolerance);

    private static bool IsKvs(Kv listed, Kv given) =>
        Math.Abs(given.CubicMetresPerHour - listed.CubicMetresPerHour) <= KvsTolerance * listed.CubicMetresPerHour;
}
