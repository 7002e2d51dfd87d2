namespace ValveSizer.Core.Catalogs.Naming;

/// <summary>A phrase found in a plain name, from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal sealed record Hit<T>(int Start, int End, T Meaning)
{
    /// <summary>How many of its letters the phrase spells out.</summary>
    public int Letters { get; init; }

    public bool Covers<TOther>(Hit<TOther> other) => Start <= other.Start && End >= other.End;

    /// <summary>Of two phrases for the same letters the more exact wins: "радиаторный" is no "радиатор" with an ending.</summary>
    public bool Hides<TOther>(Hit<TOther> other) => Covers(other) && (!other.Covers(this) || Letters > other.Letters);
}

/// <summary>Phrases with their meanings, filed by their first letters.</summary>
internal sealed class PhraseBook<T>
{
    private readonly Dictionary<int, List<(Phrase Phrase, T Meaning)>> _byKey = [];

    public void Add(string written, T meaning)
    {
        if (Phrase.Parse(written) is not { } phrase)
        {
            return;
        }

        if (!_byKey.TryGetValue(phrase.Key, out var entries))
        {
            _byKey[phrase.Key] = entries = [];
        }

        entries.Add((phrase, meaning));
    }

    /// <summary>The phrases in a name, from left to right, without those that lie within a longer one: "heat pump" hides "pump".</summary>
    public List<Hit<T>> Find(PlainName name)
    {
        var text = name.Text;
        var hits = new List<Hit<T>>();
        for (var place = 0; place < text.Length && _byKey.Count > 0; place++)
        {
            Collect(Phrase.KeyOf(text[place], default), text, place, hits);
            if (place + 1 < text.Length)
            {
                Collect(Phrase.KeyOf(text[place], text[place + 1]), text, place, hits);
            }
        }

        return hits.Count < 2 ? hits : hits.FindAll(hit => !hits.Exists(other => other.Hides(hit)));
    }

    private void Collect(int key, string text, int place, List<Hit<T>> hits)
    {
        if (!_byKey.TryGetValue(key, out var entries))
        {
            return;
        }

        var startsWord = place == 0 || PlainName.IsSign(text[place - 1]);
        foreach (var (phrase, meaning) in entries)
        {
            if ((startsWord || phrase.MayStartInWord) && phrase.EndAt(text, place) is >= 0 and var end)
            {
                hits.Add(new Hit<T>(place, end, meaning) { Letters = phrase.Letters });
            }
        }
    }
}
