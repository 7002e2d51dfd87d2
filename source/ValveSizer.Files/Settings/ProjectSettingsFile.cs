using System.Globalization;
using Newtonsoft.Json;
using ValveSizer.Core;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Sizing;
using ValveSizer.Files.Catalogs;
using ValveSizer.Files.Io;
using ValveSizer.Files.Json;

namespace ValveSizer.Files.Settings;

/// <summary>The office standard: the settings file, with further keys for a Revit model. A key that is left out keeps its default.</summary>
public static class ProjectSettingsFile
{
    /// <summary>The newest version of the format that can be read, and the one that is written.</summary>
    public const int Format = SettingsFile.Format;

    private const string CatalogKey = "catalog";

    private static readonly string[] RuleKeys = ["families", "systems", "vocabulary"];

    /// <summary>Fails, naming the path and the cause, when the file cannot be read or a value cannot be used.</summary>
    public static Result<ProjectSettings> Read(string path) => TextFile.Read(path, Read);

    /// <summary>As <see cref="Read(string)"/>, from the text of a file.</summary>
    public static Result<ProjectSettings> Parse(string json)
    {
        using var text = new StringReader(json);
        return Read(text);
    }

    /// <summary>Replaces the file atomically, and returns its full path.</summary>
    public static Result<string> Write(ProjectSettings settings, string path) => AtomicFile.WriteText(path, writer => writer.Write(ToJson(settings)));

    /// <summary>Equal settings give the same text.</summary>
    public static string ToJson(ProjectSettings settings)
    {
        List<(string Key, string Json)> members = [("format", JsonOutput.Scalar(Format))];
        members.AddRange(SettingsFields.All.Write(settings.Sizing).All.Select(member =>
            (member.Key, RuleKeys.Contains(member.Key) ? OneToALine(member.Value) : OnOneLine(member.Value))));
        members.AddRange(ProjectFields.All.Write(settings).All.Select(member => (member.Key, OneToALine(member.Value))));
        if (settings.OwnSeries.Count > 0)
        {
            members.Add((CatalogKey, CatalogFile.ToJson(new Catalog(settings.OwnSeries)).TrimEnd()));
        }

        return Block(members) + "\n";
    }

    private static string Block(IEnumerable<(string Key, string Json)> members) =>
        "{\n  " + string.Join(",\n", members.Select(member => $"{JsonConvert.ToString(member.Key)}: {member.Json}")).Replace("\n", "\n  ") + "\n}";

    private static string OneToALine(object? value) =>
        value is JsonMembers inner ? Block(inner.All.Select(one => (one.Key, OnOneLine(one.Value)))) : OnOneLine(value);

    private static string OnOneLine(object? value)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        JsonOutput.Write(writer, value);
        return writer.ToString();
    }

    private static Result<ProjectSettings> Read(TextReader text) => JsonInput.Parse<ProjectSettings>(text, input =>
    {
        var root = input.Value();
        _ = root.AsFields()["format"]?.AsFormat(Format);
        var fields = ProjectFields.Known(root, ["format", .. SettingsFields.All.Keys, .. ProjectFields.All.Keys, CatalogKey]);
        var settings = ProjectFields.All.Read(ProjectSettings.Default, fields) with { Sizing = SettingsFields.All.Read(SizingSettings.Default, fields) };
        if (fields[CatalogKey] is not { } embedded)
        {
            return settings;
        }

        var catalog = CatalogReader.Read(embedded);
        return catalog.Succeeded ? settings with { OwnSeries = catalog.Value.Series } : new Failure(catalog.Error);
    });
}
