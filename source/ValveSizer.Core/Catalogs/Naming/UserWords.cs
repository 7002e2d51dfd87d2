namespace ValveSizer.Core.Catalogs.Naming;

/// <summary>The words that a user adds to the vocabulary.</summary>
internal sealed class UserWords
{
    /// <summary>From this length a word also matches with an ending. A shorter one is taken for a code.</summary>
    private const int ShortestInflected = 5;

    public UserWords(IReadOnlyList<VocabularyEntry> vocabulary)
    {
        foreach (var entry in vocabulary)
        {
            var service = Keywords.Parse<SystemService>(entry.Meaning);
            var sense = Sense.OfThing(entry.Meaning);
            if (service is null && sense is null)
            {
                throw new ArgumentException($"'{entry.Meaning}' is not a meaning. Use one of: {string.Join(", ", Meanings)}.", nameof(vocabulary));
            }

            foreach (var phrase in entry.Words.Select(Inflected))
            {
                if (sense is null)
                {
                    Services.Add(phrase, service);
                }
                else
                {
                    Things.Add(phrase, sense);
                }
            }
        }
    }

    public static IEnumerable<string> Meanings => Sense.Things.Concat(Keywords.All<SystemService>());

    public PhraseBook<Sense> Things { get; } = new();
    public PhraseBook<SystemService?> Services { get; } = new();

    private static string Inflected(string phrase) =>
        NameToken.Split(phrase) is [.., { IsNumber: false, Text.Length: >= ShortestInflected } last] && last.End == phrase.Length ? phrase + "~" : phrase;
}
