using ValveSizer.Core;
using ValveSizer.Core.Catalogs;

namespace ValveSizer.Files.Catalogs;

/// <summary>The catalogue that ships with the engine: ordinary catalogue files, embedded.</summary>
public static class BuiltInCatalog
{
    private static readonly Lazy<Catalog> Shared = new(Read);

    /// <summary>Always the same instance.</summary>
    public static Catalog Load() => Shared.Value;

    /// <summary>Checks the embedded files by the rules that a user's catalogue must meet.</summary>
    public static CatalogCheck Check() => CatalogCheck.Sum([.. ReadEach(CatalogReader.Check)]);

    private static Catalog Read()
    {
        var parts = ReadEach(CatalogReader.Read).ToList();
        var catalog = new Catalog(parts.SelectMany(part => part.Series)) { Devices = [.. parts.SelectMany(part => part.Devices)] };
        foreach (var translation in new HashSet<Translation>(Translations.In(catalog).OfType<Translation>()))
        {
            CatalogWords.AddBuiltIn(translation);
        }

        return catalog;
    }

    private static IEnumerable<T> ReadEach<T>(Func<TextReader, Result<T>> read)
    {
        var assembly = typeof(BuiltInCatalog).Assembly;
        var names = assembly.GetManifestResourceNames().Where(name => name.StartsWith("BuiltIn/", StringComparison.Ordinal));
        foreach (var name in names.OrderBy(name => name, StringComparer.Ordinal))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            yield return read(reader).OrThrow();
        }
    }
}
