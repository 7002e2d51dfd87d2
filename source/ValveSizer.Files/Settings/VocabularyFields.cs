using ValveSizer.Core.Catalogs;
using ValveSizer.Files.Json;

namespace ValveSizer.Files.Settings;

/// <summary>The user's own words in the settings: for each meaning, a list.</summary>
internal static class VocabularyFields
{
    public static JsonMembers? Write(IReadOnlyList<VocabularyEntry> vocabulary) =>
        vocabulary.Count == 0 ? null : new JsonMembers().AddRange(vocabulary.Select(entry => (entry.Meaning, (object?)entry.Words)));

    public static List<VocabularyEntry> Read(JsonValue value) =>
        [.. value.AsFields().Members.Select(member => new VocabularyEntry(member.Key ?? "", [.. member.AsList().Select(word => word.AsText())]))];
}
