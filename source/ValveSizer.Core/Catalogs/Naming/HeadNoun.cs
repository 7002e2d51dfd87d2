namespace ValveSizer.Core.Catalogs.Naming;

/// <summary>Finds the noun that says what a name stands for: a "pump check valve" is a valve, and a "valve actuator" is not.</summary>
internal static class HeadNoun
{
    /// <param name="name">One name.</param>
    /// <param name="words">Its words, but for those after "with" or "for".</param>
    public static Hit<Sense>? Of(PlainName name, List<Hit<Sense>> words)
    {
        var nouns = words.FindAll(word => word.Meaning.IsNoun);
        if (nouns.Count < 2)
        {
            return nouns.FirstOrDefault();
        }

        if (nouns.Exists(IsStrong))
        {
            nouns = nouns.FindAll(IsStrong);
        }
        else if (nouns.Exists(noun => noun.Meaning.Article != nouns[0].Meaning.Article))
        {
            // A family such as "Armatur/Flansch/Dichtung" lists what its types may be.
            return RoleCues.Role(CuesOf(words)) is null ? null : nouns.Find(noun => noun.Meaning.Article == Article.Valve);
        }

        var head = nouns[0];
        foreach (var next in nouns.Skip(1))
        {
            head = TakesOver(name, words, head, next) ? next : head;
        }

        return head;
    }

    private static bool IsStrong(Hit<Sense> noun) => !noun.Meaning.Cues.Any(Cues.Weak);

    private static bool IsSmall(Article? article) =>
        article is Article.Valve or Article.AuxiliaryValve or Article.Pump or Article.Strainer or Article.Meter or Article.Attachment;

    private static bool IsPlant(Article? article) => article is Article.Source or Article.Tank or Article.Terminal or Article.HeatExchanger;

    private static Cues CuesOf(IEnumerable<Hit<Sense>> words) => words.Aggregate(Cues.None, (all, word) => all | word.Meaning.Cues);

    private static bool TakesOver(PlainName name, List<Hit<Sense>> words, Hit<Sense> head, Hit<Sense> next)
    {
        // An H-block is often sold as a valve.
        if (head.Meaning.Article == Article.Valve && next.Meaning is { Article: Article.Manifold } block && block.Cues.Any(Cues.Isolating))
        {
            return true;
        }

        if (head.Meaning.HeadFirst || (head.Meaning.Article == Article.Manifold && head.Meaning.Cues.Any(Cues.Isolating)))
        {
            return false;
        }

        if (name.HasBreakBetween(head.End, next.Start))
        {
            // "Radiator - Thermostatic Valve" is filed under what it serves, but a "Fan Coil - 3-Way Valve" comes with its valve.
            return head.Meaning.Article == Article.Radiator && next.Meaning.Article == Article.Valve && !CuesOf(words).Any(Cues.BuiltInValve)
                && (words.Count == 2 || CuesOf(words).Any(Cues.Thermostatic | Cues.Lockshield));
        }

        // In "Pumpe Kessel" as in "boiler pump", the small thing serves the large one.
        if (IsSmall(head.Meaning.Article) && IsPlant(next.Meaning.Article))
        {
            return false;
        }

        if (head.Meaning.Article is not (Article.Valve or Article.AuxiliaryValve) || next.Meaning.Article is Article.Valve or Article.AuxiliaryValve)
        {
            return true;
        }

        // What follows a valve mostly tells its use or outfit, as in "Valve_Radiator" or "Ball Valve Thermometer".
        var written = name.Quote(head.Start, next.End);
        var adjoins = name.TokenAt(next.Start) - name.TokenAt(head.End - 1) <= 1 && !written.Contains('_');
        var cues = CuesOf(words.Where(word => word != next));
        var isDescribed = RoleCues.Role(cues) is not null || RoleCues.IsAuxiliary(cues);
        return next.Meaning.Cues.Any(Cues.Part) ? adjoins || !isDescribed : adjoins && !isDescribed;
    }
}
