using ValveSizer.Core;
using ValveSizer.Core.Localization;
using ValveSizer.Core.Sizing;
using ValveSizer.Files.Io;
using ValveSizer.Files.Json;

namespace ValveSizer.Files.Settings;

/// <summary>The settings file. A key that is left out keeps its default; an unknown key is refused, since it is most likely a misspelt one.</summary>
public static class SettingsFile
{
    /// <summary>The newest version of the format that can be read, and the one that is written.</summary>
    public const int Format = 1;

    /// <summary>Fails, naming the path and the cause, when the file cannot be read or a value cannot be used.</summary>
    public static Result<SizingSettings> Read(string path) => TextFile.Read(path, Read);

    /// <summary>As <see cref="Read(string)"/>, from the text of a file.</summary>
    public static Result<SizingSettings> Parse(string json)
    {
        using var text = new StringReader(json);
        return Read(text);
    }

    /// <summary>Replaces the file atomically, and returns its full path.</summary>
    public static Result<string> Write(SizingSettings settings, string path) => AtomicFile.WriteText(path, writer => Write(settings, writer));

    /// <summary>Writes one whole JSON document, and leaves the writer open.</summary>
    public static void Write(SizingSettings settings, TextWriter writer) =>
        JsonOutput.WriteDocument(writer, new JsonMembers().Add("format", Format).AddRange(SettingsFields.All.Write(settings).All));

    private static Result<SizingSettings> Read(TextReader text) => JsonInput.Parse<SizingSettings>(text, input =>
    {
        var fields = input.Value().AsFields();
        _ = fields["format"]?.AsFormat(Format);
        if (fields.Members.FirstOrDefault(member => member.Key is { } key and not "format" && !SettingsFields.All.Has(key)) is { Key: not null } unknown)
        {
            var known = string.Join(", ", SettingsFields.All.Keys);
            throw unknown.Refuse(Text.Of($"there is no such setting. The settings are: {known}.", $"такой настройки нет. Есть настройки: {known}."));
        }

        return SettingsFields.All.Read(SizingSettings.Default, fields);
    });
}
