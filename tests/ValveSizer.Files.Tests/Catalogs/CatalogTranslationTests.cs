using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Localization;
using ValveSizer.Files.Catalogs;

namespace ValveSizer.Files.Tests.Catalogs;

public sealed class CatalogTranslationTests
{
    private const string Own = """
        { "format": 1, "series": [ { "name": "BV", "role": "balancing", "grade": "secondary",
          "source": "A sheet", "source_ru": "Паспорт", "note": "A note", "note_ru": "Примечание",
          "products": [
            { "designation": "BV 15", "dn": 15, "kvs": 2, "curve": [[1, 1], [2, 2]] },
            { "designation": "BV 20", "dn": 20, "kvs": 4, "source": "Another sheet" } ] } ] }
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AUsersTranslationIsShownForItsOwnWordsOnly(bool rewritten)
    {
        var json = rewritten ? CatalogFile.ToJson(CatalogFile.Parse(Own).OrThrow()) : Own;
        var series = CatalogFile.Parse(json).OrThrow().Series[0];
        var (first, second) = (series.Products[0], series.Products[1]);
        Text?[] texts = [series.NoteText, first.Provenance.Citation, first.Curve?.Provenance.Citation, second.Provenance.Citation];

        Assert.Equal(["Примечание", "Паспорт", "Паспорт", "Another sheet"], texts.Select(text => text?.ToString(Locale.Russian)));
        Assert.Equal("Changed", (first.Provenance with { Source = "Changed" }).Citation.ToString(Locale.Russian));
        Assert.Equal("A sheet", CatalogWords.Of("A sheet").ToString(Locale.Russian));
    }

    [Fact]
    public void ATranslationWithoutItsOriginalIsRefused() =>
        Assert.Contains("note_ru", CatalogFile.Parse(Own.Replace("\"note\": \"A note\",", "", StringComparison.Ordinal)).Error?.ToString(), StringComparison.Ordinal);

    [Fact]
    public void RecalledFiguresAreCalledSoInBothLanguages()
    {
        var stored = BuiltInCatalog.Load().Find("MVT")!.Products[0].Provenance;
        var rebuilt = new Provenance(stored.Grade, stored.Source);

        Assert.Equal(stored, rebuilt);
        Assert.Contains("model-recalled", rebuilt.Source, StringComparison.Ordinal);
        Assert.Contains("по памяти языковой модели", rebuilt.Citation.ToString(Locale.Russian), StringComparison.Ordinal);
    }
}
