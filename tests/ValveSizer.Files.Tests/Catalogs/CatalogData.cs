using System.Globalization;
using Microsoft.VisualBasic.FileIO;
using ValveSizer.Testing;

namespace ValveSizer.Files.Tests.Catalogs;

/// <summary>The reference tables of the catalogue. A test that reads one is skipped where they are missing.</summary>
internal static class CatalogData
{
    public static double? Number(string? cell) => string.IsNullOrEmpty(cell) ? null : double.Parse(cell, CultureInfo.InvariantCulture);

    public static List<Dictionary<string, string>> Rows(string file)
    {
        var path = Repository.Reference($"catalog-data/{file}.csv");
        Skip.If(path is null, Repository.NoReferenceData);
        using var parser = new TextFieldParser(path) { Delimiters = [","] };
        var header = parser.ReadFields()!;
        var rows = new List<Dictionary<string, string>>();
        while (parser.ReadFields() is { } cells)
        {
            rows.Add(header.Zip(cells).ToDictionary());
        }

        return rows;
    }
}
