using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Files.Catalogs;

/// <summary>How much of a catalogue was checked, and all that is wrong with it.</summary>
public sealed record CatalogCheck(int SeriesCount, int ProductCount, IReadOnlyList<Finding> Findings)
{
    /// <summary>Warnings do not count.</summary>
    public bool HasErrors => Findings.Any(finding => finding.Severity == Severity.Error);

    /// <summary>The checks of several files as one. A series that two files hold counts twice.</summary>
    public static CatalogCheck Sum(IReadOnlyList<CatalogCheck> checks) =>
        new(checks.Sum(check => check.SeriesCount), checks.Sum(check => check.ProductCount), [.. checks.SelectMany(check => check.Findings)]);

    internal static CatalogCheck Of(Catalog catalog, IReadOnlyList<Finding> findings) =>
        new(catalog.Series.Count, catalog.Series.Sum(series => series.Products.Count), findings);
}
