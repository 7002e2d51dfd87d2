using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Catalogs.Naming;
using ValveSizer.Core.Localization;
using ValveSizer.Files.Json;

namespace ValveSizer.Files.Settings;

/// <summary>The user's own words in the settings: for each meaning, a list.</summary>
internal static class VocabularyFields
{
    public static JsonMembers? Write(IReadOnlyList<VocabularyEntry> vocabulary) =>
        vocabulary.Count == 0 ? null : new JsonMembers().AddRange(vocabulary.Select(entry => (entry.Meaning, (object?)entry.Words)));

    public static List<VocabularyEntry> Read(JsonValue value) => [.. value.AsFields().Members.Select(ReadEntry)];

    private static VocabularyEntry ReadEntry(JsonValue member)
    {
        var meaning = member.Key ?? "";
        if (!UserWords.Meanings.Contains(meaning.Trim(), StringComparer.OrdinalIgnoreCase))
        {
            var known = string.Join(", ", UserWords.Meanings);
            throw member.Refuse(Text.Of(
                $"'{meaning}' is not a meaning that words can have. Use one of: {known}.",
                $"значение слов «{meaning}» неизвестно. Допустимы: {known}."));
        }

        return new VocabularyEntry(meaning, [.. member.AsList().Select(ReadWord)]);
    }

    private static string ReadWord(JsonValue word) => word.AsText() is var text && Phrase.Parse(text) is not null
        ? text
        : throw word.Refuse(Text.Of(
            $"'{text}' has no letter or digit, so no name can hold it.",
            $"в «{text}» нет ни букв, ни цифр, поэтому в именах это не найти."));
}
