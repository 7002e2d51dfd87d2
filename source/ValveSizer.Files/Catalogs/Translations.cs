using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Localization;
using ValveSizer.Files.Json;

namespace ValveSizer.Files.Catalogs;

/// <summary>The Russian that stands beside a source or a note in a catalogue file, under the same key with "_ru".</summary>
internal static class Translations
{
    public const string Source = "source_ru";
    public const string CurveSource = "curve_source_ru";
    public const string Note = "note_ru";

    private const string Suffix = "_ru";

    /// <summary>The key that a translation belongs to; any other key as it is.</summary>
    public static string? OriginalOf(string? key) => key is Source or CurveSource or Note ? key[..^Suffix.Length] : key;

    public static Translation? Read(JsonFields fields, string key)
    {
        if (fields[key] is not { IsBlank: false } russian)
        {
            return null;
        }

        var original = key[..^Suffix.Length];
        return fields[original] is { IsBlank: false } words
            ? new Translation(words.AsText(), russian.AsText())
            : throw russian.Refuse(Text.Of($"it translates {original}, which is not given.", $"это перевод поля {original}, которое не задано."));
    }

    public static string? RussianOf(Provenance provenance) => CatalogWords.RussianOf(provenance.Source, provenance.Translation);

    /// <summary>Every translation in a catalogue.</summary>
    public static IEnumerable<Translation?> In(Catalog catalog)
    {
        foreach (var series in catalog.Series)
        {
            yield return series.NoteTranslation;
            foreach (var product in series.Products)
            {
                yield return product.NoteTranslation;
                yield return product.Provenance.Translation;
                yield return product.Curve?.Provenance.Translation;
                foreach (var spring in product.Springs)
                {
                    yield return spring.Provenance.Translation;
                }

                foreach (var fit in product.Actuators)
                {
                    yield return fit.Actuator.Provenance.Translation;
                }
            }
        }

        foreach (var series in catalog.Devices)
        {
            yield return series.Provenance.Translation;
        }
    }
}
