using System.Text.Json;
using ValveSizer.Core.Catalogs;
using ValveSizer.Files.Catalogs;
using ValveSizer.Testing;

namespace ValveSizer.Core.Tests.Catalogs;

/// <summary>Public names with model-labelled meanings. A slash parts meanings of which any will do. Unknown is allowed now and then; wrong, never.</summary>
public sealed class LabelledNamesTests
{
    private const string Unknown = "none";

    private static readonly ValveRecognizer Recognizer = new(BuiltInCatalog.Load());

    [Fact]
    public void CollectedNamesGiveTheirMeanings()
    {
        var rows = Rows(Repository.PathOf("tests/ValveSizer.Core.Tests/Catalogs/model-labelled-names.tsv"));

        Check(rows, VocabularyTests.MeaningOf, [Unknown, "valve"], leastRight: 0.98);
    }

    /// <summary>Made-up names: dampers, taps, spare parts, pairs and negations, and true valves that look like them.</summary>
    [Fact]
    public void MisleadingNamesGiveNoWrongMeaning()
    {
        var rows = Rows(Repository.PathOf("tests/ValveSizer.Core.Tests/Catalogs/misleading-names.tsv"));

        Check(rows, VocabularyTests.MeaningOf, [Unknown, "valve"], leastRight: 0.98);
    }

    [SkippableFact]
    public void ReferenceNamesGiveTheirRoles()
    {
        var path = Repository.Reference("cases/models/names.tsv");
        Skip.If(path is null, Repository.NoReferenceData);

        Check(Rows(path), found => found.Role is { } role ? Keywords.Of(role) : Unknown, [Unknown], leastRight: 0.98);
    }

    [SkippableTheory]
    [InlineData("revit-dtu-heating-cooling.json")]
    [InlineData("revit-boiler-radiator.json")]
    [InlineData("revit-heatpump-floor-heating.json")]
    public void NamesInReferenceModelsAgreeWithTheirStatedKinds(string file)
    {
        var path = Repository.Reference("networks/" + file);
        Skip.If(path is null, Repository.NoReferenceData);
        var articles = new Dictionary<string, Article?[]>
        {
            ["valve"] = [Article.Valve],
            ["pump"] = [Article.Pump],
            ["source"] = [Article.Source],
            ["terminal"] = [Article.Radiator, Article.HeatExchanger],
            ["other"] = [Article.Attachment],

            // A floor loop's end point is exported as a fitting.
            ["fitting"] = [Article.Fitting, Article.Terminal],
        };

        using var model = JsonDocument.Parse(File.ReadAllText(path));
        var elements = model.RootElement.GetProperty("elements").EnumerateArray()
            .Select(element => (Kind: element.GetProperty("kind").ToString(), Element: element))
            .Where(one => one.Kind != "pipe")
            .ToList();

        Assert.NotEmpty(elements);
        Assert.All(elements, one => Assert.Contains(
            Recognizer.Recognize(one.Element.GetProperty("type").GetString(), one.Element.GetProperty("name").GetString()).Article,
            articles[one.Kind]));
    }

    private static List<(string Name, string[] Meanings)> Rows(string path) =>
        [.. File.ReadLines(path).Skip(1).Select(line => line.Split('\t')).Select(cells => (cells[0], cells[1].Split('/')))];

    private static void Check(List<(string Name, string[] Meanings)> rows, Func<Recognition, string> read, string[] unknown, double leastRight)
    {
        // A name is "family : type", or one of them alone.
        var misses = rows
            .Select(row => (row.Name, row.Meanings, Found: read(Recognizer.Recognize([.. Enumerable.Reverse(row.Name.Split(" : "))]))))
            .Where(row => !row.Meanings.Contains(row.Found))
            .ToList();

        Assert.All(misses, miss => Assert.Contains(miss.Found, unknown));
        Assert.True(misses.Count <= (1 - leastRight) * rows.Count, "Unknown: " + string.Join("; ", misses.Select(miss => miss.Name)));
    }
}
