using System.Collections.Concurrent;

namespace ValveSizer.Core.Catalogs;

/// <summary>A source or a note with its Russian. It holds the original too, so that it is never shown for words that were changed since.</summary>
internal sealed record Translation(string Words, string Russian);

/// <summary>A catalogue's sources and notes in the reader's language.</summary>
public static class CatalogWords
{
    private static readonly ConcurrentDictionary<string, string> BuiltIn = new(StringComparer.Ordinal);

    /// <summary>A source or a note of the built-in catalogue, with the Russian that was loaded with it. A user's own words stay as they are.</summary>
    public static Text Of(string words) => BuiltIn.TryGetValue(words, out var russian) ? Text.Plain(words, russian) : Text.Verbatim(words);

    /// <summary>The words with the translation that their own file gives, where it gives one.</summary>
    internal static Text Of(string words, Translation? own) => RussianOf(words, own) is { } russian ? Text.Plain(words, russian) : Of(words);

    internal static string? RussianOf(string? words, Translation? own) => own is not null && own.Words == words ? own.Russian : null;

    /// <summary>Called for each translation in the built-in catalogue as it is loaded.</summary>
    internal static void AddBuiltIn(Translation translation) => BuiltIn[translation.Words] = translation.Russian;
}
