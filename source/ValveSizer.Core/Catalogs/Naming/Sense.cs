namespace ValveSizer.Core.Catalogs.Naming;

/// <summary>What a word of the vocabulary means. With an article it is a noun; without, it only describes one.</summary>
internal sealed record Sense(Article? Article, Cues Cues)
{
    private const string RadiatorValve = "radiator-valve";

    /// <summary>The meanings that a user's words and a maker's series can have, the systems' apart.</summary>
    public static IEnumerable<string> Things =>
        Keywords.All<ValveRole>().Select(role => role == "radiator" ? RadiatorValve : role).Concat(Keywords.All<Article>());

    /// <summary>The role that a series or a user's word gives outright.</summary>
    public ValveRole? Role { get; init; }

    /// <summary>Whether the word's language puts the head noun first, as in "клапан радиатора", and not last, as in "radiator valve".</summary>
    public bool HeadFirst { get; init; }

    public bool IsNoun => Article is not null || Cues.Any(Cues.Other);

    /// <summary>One of <see cref="Things"/>, or null. "radiator" is the heater, so the role is spelt "radiator-valve".</summary>
    public static Sense? OfThing(string keyword)
    {
        if (Keywords.Parse<Article>(keyword) is { } article)
        {
            return new Sense(article, Cues.None);
        }

        var role = string.Equals(keyword.Trim(), RadiatorValve, StringComparison.OrdinalIgnoreCase) ? ValveRole.Radiator : Keywords.Parse<ValveRole>(keyword);
        return role is null ? null : new Sense(Catalogs.Article.Valve, Cues.None) { Role = role };
    }

    /// <summary>Both senses of a word that stands in the vocabulary twice.</summary>
    public Sense And(Sense other) => new(Article ?? other.Article, Cues | other.Cues) { HeadFirst = HeadFirst || other.HeadFirst };
}
