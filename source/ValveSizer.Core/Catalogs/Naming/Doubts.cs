using System.Text.RegularExpressions;

namespace ValveSizer.Core.Catalogs.Naming;

/// <summary>Finds the shapes of a name that forbid taking a valve's role from its words.</summary>
internal static class Doubts
{
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.IgnoreCase;

    /// <summary>Width by height, as in "400x200": a duct's size.</summary>
    private static readonly Regex Rectangle = new(@"(?<![0-9.,])[1-9][0-9]{1,2}[05] ?[xх×] ?[1-9][0-9]{1,2}[05](?![0-9]| ?[xх×])", Options);

    /// <summary>"2/3-way", "2-х/3-х ходовой", "2-way or 3-way".</summary>
    private static readonly Regex TwoOrThreeWays =
        new(@"(?<![0-9/.,])2[- ]?(х|x|way|port|wege)? ?(/|or|oder|или) ?3[- ]?(х|x|way|port|weg|voies)", Options);

    /// <summary>A fixed opening temperature, 31 to 79 °C, which a boiler's or a tap's thermostatic valve has and a radiator's has not.</summary>
    private static readonly Regex OpeningTemperature = new(@"(?<![0-9])(3[1-9]|[4-7][0-9]) ?° ?[CС]", Options);

    private static readonly Regex Joiner = new(@"[+/&]|\b(and|or|и|или|und|oder|et|ou|lub|oraz|och|og|eller)\b", Options);

    /// <param name="name">One name.</param>
    /// <param name="words">Its words, but for those after "with" or "for".</param>
    public static bool In(PlainName name, List<Hit<Sense>> words)
    {
        var valves = words.FindAll(word => word.Meaning.Article == Article.Valve);
        if (valves.Count == 0)
        {
            return false;
        }

        var holdsWaterTemperature = words.Exists(word => word.Meaning.Cues.Any(Cues.Thermostatic)) && OpeningTemperature.IsMatch(name.Written);
        return holdsWaterTemperature || Rectangle.IsMatch(name.Written) || TwoOrThreeWays.IsMatch(name.Written) || NamesTwoRoles(name, words, valves);
    }

    /// <summary>"Ball valve + check valve" is two valves, or a choice of them.</summary>
    private static bool NamesTwoRoles(PlainName name, List<Hit<Sense>> words, List<Hit<Sense>> valves)
    {
        for (var i = 1; i < valves.Count; i++)
        {
            var from = name.Tokens[name.TokenAt(valves[i - 1].End - 1)].End;
            var to = name.Tokens[name.TokenAt(valves[i].Start)].Start;
            if (to <= from || Joiner.Match(name.Written, from, to - from) is not { Success: true } joiner)
            {
                continue;
            }

            var sides = words.ToLookup(word => name.Tokens[name.TokenAt(word.Start)].Start < joiner.Index);
            if (RoleOf(sides[true]) is { } first && RoleOf(sides[false]) is { } second && first != second)
            {
                return true;
            }
        }

        return false;
    }

    private static ValveRole? RoleOf(IEnumerable<Hit<Sense>> words) =>
        RoleCues.Role(words.Aggregate(Cues.None, (all, word) => all | word.Meaning.Cues));
}
