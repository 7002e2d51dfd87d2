using ValveSizer.Core.Localization;
using ValveSizer.Files.Catalogs;
using ValveSizer.Files.Json;

namespace ValveSizer.Files.Results;

/// <summary>The outcome of a catalogue check for scripts.</summary>
public static class CatalogCheckJson
{
    /// <summary>The value of the document's "format" key.</summary>
    public const int Format = 1;

    /// <summary>Writes one whole document. The locale decides only the wording of the findings.</summary>
    public static void Write(TextWriter writer, CatalogCheck check, Locale locale) => JsonOutput.WriteDocument(writer, new JsonMembers()
        .Add("format", Format)
        .Add("series_checked", check.SeriesCount)
        .Add("products_checked", check.ProductCount)
        .Add("findings", check.Findings.Select(finding => ResultJson.Finding(finding, locale))));
}
