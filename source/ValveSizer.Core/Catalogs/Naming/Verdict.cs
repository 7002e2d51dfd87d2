namespace ValveSizer.Core.Catalogs.Naming;

/// <summary>Weighs the names of one thing against each other, to say what it is.</summary>
internal sealed class Verdict
{
    /// <summary>Type and family come first. Model, manufacturer and description only fill in what those leave open.</summary>
    private const int TellingNames = 2;
    private const int Description = 4;

    /// <summary>What a later name may add to a plain "control valve" or "balancing valve".</summary>
    private const Cues Refinements = Cues.Picv | Cues.Differential | Cues.ThreeWay | Cues.SixWay;

    /// <summary>Words that make a valve of a name without a noun.</summary>
    private const Cues OnlyOfValves = Cues.Picv | Cues.Lockshield;

    private readonly Source[] _sources;
    private Source? _decider;
    private Cues _cues;

    public Verdict(Source[] sources)
    {
        _sources = sources;
        if (!TakeUsersWord())
        {
            FindArticle();
        }

        var isUnpiped = _decider?.Wording.Head?.Meaning.Cues.Any(Cues.Other) == true;
        if (Thing is Article.Valve or null && _decider?.Wording.Own is null && !isUnpiped)
        {
            FindRole();
        }

        FindSeries();
    }

    public Article? Thing { get; private set; }
    public ValveRole? Role { get; private set; }
    public SeriesWord? Series { get; private set; }

    public ValveBody? Body => Thing == Article.Valve ? RoleCues.Body(_cues) ?? RoleCues.Body(AllCues) : null;

    public bool LacksPreset => Role == ValveRole.Radiator
        && (AllCues.Any(Cues.NoPreset) || (_cues.Any(Cues.Manual) && Series is null && !AllCues.Any(Cues.Preset | Cues.Thermostatic)));

    public bool HasBuiltInValve => Thing == Article.Radiator && (AllCues.Any(Cues.BuiltInValve) || _sources.Any(NamesOwnValve));

    /// <summary>The words or the series that decided.</summary>
    public Text? Why { get; private set; }

    private Cues AllCues => _sources.Aggregate(Series?.Sense.Cues ?? Cues.None, (all, source) => all | source.Wording.Cues);

    private static bool IsValve(Article? article) => article is Article.Valve or Article.AuxiliaryValve;

    /// <summary>A description may only recommend a valve, but a valve's series in it counts.</summary>
    private static bool NamesOwnValve(Source source) => (source.Wording.MentionsValve && source.Index < Description)
        || source.Series is { Sense.Role: ValveRole.Radiator or ValveRole.Picv } and ({ Link: Cues.With } or { Link: Cues.None, IsCode: true });

    /// <summary>A role that its words give so plainly that a series of another role is more likely a chance likeness.</summary>
    private static bool IsPlain(ValveRole? role) => role is ValveRole.Check or ValveRole.ThreeWay or ValveRole.SixWay or ValveRole.Picv
        or ValveRole.DpRegulator or ValveRole.PressureReducing or ValveRole.BackPressure;

    /// <summary>What one name stands for, by its head noun or its series.</summary>
    private static Sense? ThingIn(Source source)
    {
        var noun = source.Wording.Head?.Meaning;
        if (source.Series is not { Link: Cues.None, Sense: var series })
        {
            var hasRole = noun?.Article == Article.Valve && RoleCues.Role(source.Wording.Cues) is not null;
            return hasRole && noun is not null ? noun with { Cues = noun.Cues & ~Cues.Weak } : noun;
        }

        if (noun is null || noun.Cues.Any(Cues.Weak))
        {
            return series;
        }

        var seriesWins = series.Article switch
        {
            // "Radiator RA-N" and "STAD pump" say what the valve serves, but an "Eclipse radiator" is a radiator.
            Article.Valve => !noun.HeadFirst && source.Series.IsCode
                && noun.Article is Article.Radiator or Article.Terminal or Article.Pump,
            Article.Manifold or Article.AuxiliaryValve => noun.Article == Article.Valve,
            Article.Radiator => noun.Article == Article.Valve && !noun.HeadFirst && RoleCues.Role(source.Wording.Cues) is null,
            _ => false,
        };
        return seriesWins ? series : noun;
    }

    private bool TakeUsersWord()
    {
        foreach (var source in _sources)
        {
            if (source.Wording.Own is not { Meaning: var own } hit)
            {
                continue;
            }

            // A user's word for a radiator describes a valve as the built-in ones do.
            var isRadiatorsValve = own.Article == Article.Radiator && source.Wording.Head is { Meaning.Article: Article.Valve } head && !hit.Covers(head);
            _cues = _sources.Aggregate(Cues.None, (all, other) => all | other.Wording.Cues);
            Thing = isRadiatorsValve ? Article.Valve : own.Article;
            Role = own.Role ?? (Thing == Article.Valve ? RoleCues.Role(_cues | (isRadiatorsValve ? Cues.ForRadiator : Cues.None)) : null);
            _decider = source;
            Why = source.Says(source.Wording.Name.Quote(hit.Start, hit.End));
            return true;
        }

        return false;
    }

    private void FindArticle()
    {
        var things = _sources.Select(source => (Source: source, Sense: ThingIn(source))).Where(one => one.Sense is not null).ToList();
        var telling = things.FindAll(one => one.Source.Index < TellingNames);
        static bool IsStrong(Sense? thing) => thing?.Cues.Any(Cues.Weak) == false;

        // An elbow stays one whatever its description mentions, but a vague "Armatur" lets a later name decide.
        var pool = telling.Exists(one => IsStrong(one.Sense) || one.Sense?.Article == Article.Fitting) ? telling : things;
        var (decider, thing) = pool.Exists(one => IsStrong(one.Sense)) ? pool.Find(one => IsStrong(one.Sense)) : pool.FirstOrDefault();

        // The types of a valve's family are often named after its actuator or its use.
        if (thing?.Article is Article.Attachment or Article.Radiator && telling is [_, { Sense.Article: Article.Valve } family]
            && (family.Sense.Role ?? RoleCues.Role(family.Source.Wording.Cues)) is { } role
            && (thing.Article == Article.Attachment || role is ValveRole.Radiator or ValveRole.Lockshield))
        {
            (decider, thing) = family;
        }

        if (thing is null)
        {
            FindTrade();
            return;
        }

        (_decider, Thing) = (decider, thing.Article);
        Role = Thing == Article.Manifold && thing.Cues.Any(Cues.Isolating) ? ValveRole.ShutOff : null;
        Why = Thing is null ? null : decider.Says(decider.Wording.Quote(withCues: false));
    }

    /// <summary>Without a noun or a series, a maker of nothing but pumps still tells.</summary>
    private void FindTrade()
    {
        foreach (var source in _sources)
        {
            if (source.Wording.Brands.Find(hit => hit.Meaning is { Series: null, Sense: not null }) is { } maker)
            {
                (_decider, Thing, Why) = (source, maker.Meaning.Sense?.Article, source.Says(maker.Meaning.Maker));
                return;
            }
        }
    }

    private void FindRole()
    {
        var describing = Array.FindAll(_sources, source => ThingIn(source) is not { } thing || IsValve(thing.Article) || thing.Cues.Any(Cues.Weak | Cues.Part));
        var quoted = new List<Source>();
        foreach (var source in describing)
        {
            var cues = source.Wording.Cues | (source.Wording.Head?.Meaning.Article == Article.AuxiliaryValve ? Cues.Auxiliary : Cues.None);
            if (source.Index >= TellingNames && (RoleCues.Role(_cues) is not null || RoleCues.IsAuxiliary(_cues)))
            {
                var isOpen = RoleCues.Role(_cues) is ValveRole.Control or ValveRole.Balancing;
                cues &= !isOpen ? Cues.None : (_cues | cues).Any(Cues.TwoWay) ? Cues.Picv : Refinements;
            }

            if ((cues & ~_cues & ~Cues.Nothing) != Cues.None)
            {
                quoted.Add(source);
            }

            _cues |= cues;
        }

        var trailing = describing.Aggregate(Cues.None, (all, source) => all | source.Wording.Trailing);
        var saysLittle = (_cues & ~(Cues.Driven | Cues.Manual | Cues.Preset | Cues.Nothing | Cues.Weak | Cues.Part)) == Cues.None;
        if (saysLittle && !trailing.Any(Cues.Other))
        {
            _cues |= trailing;
        }

        // "3-way" or "Балансировочный" alone is a valve, but not among words that may be its noun.
        var words = quoted.Select(source => source.Wording.Quote(withCues: true)).OfType<string>().Distinct().ToList();
        var standsAlone = words.Count > 0 && (_cues.Any(OnlyOfValves) || Array.TrueForAll(_sources, source => source.Wording.IsAllKnown));
        if (Thing is null && !standsAlone)
        {
            return;
        }

        Role = RoleCues.Role(_cues);
        if (Role is not null || (Thing is not null && RoleCues.IsAuxiliary(_cues)))
        {
            Thing = Role is null ? Article.AuxiliaryValve : Article.Valve;
            Why = words.Count == 0 ? Why : quoted[0].Says(string.Join(", ", words));
        }
    }

    private void FindSeries()
    {
        var byUser = _decider?.Wording.Own is not null;

        // The word "drain" does not outweigh a series that has one.
        var mayBeValve = Thing == Article.AuxiliaryValve && !byUser && !_cues.Any(Cues.Auxiliary) && _cues.Any(Cues.Drain);
        foreach (var source in _sources)
        {
            if (source.Series is not { } series || !Fits(source, series, byUser, mayBeValve))
            {
                continue;
            }

            (Series, Thing) = (series, series.Sense.Article);
            _cues |= series.Sense.Cues;
            Role = Thing == Article.Valve ? series.Sense.Role ?? Role
                : Thing == Article.Manifold && _cues.Any(Cues.Isolating) ? ValveRole.ShutOff
                : null;
            Why = byUser ? Why : source.Names(series);
            return;
        }
    }

    private bool Fits(Source source, SeriesWord series, bool byUser, bool mayBeValve)
    {
        var sense = series.Sense;
        var isSameRole = sense.Role is null || Role == sense.Role;
        if (series.Link.Any(Cues.For | Cues.Without) || (byUser && Role is not null))
        {
            return sense.Article == Thing && Role is not null && Role == sense.Role;
        }

        if (series.Link.Any(Cues.With) || source.Index >= Description)
        {
            // "Клапан с ниппелями MVT" names the valve itself, and "ball valve with ASV-PV" does not.
            var isBalancer = Role == ValveRole.Balancing && sense.Role is ValveRole.Picv or ValveRole.DpRegulator && series.Link == Cues.None;
            return sense.Article == Thing && (isSameRole || Role is null || isBalancer);
        }

        if (sense.Article != Thing)
        {
            var isSortOfValve = Thing == Article.Valve && sense.Article is Article.Manifold or Article.AuxiliaryValve;
            return !byUser && (isSortOfValve || (mayBeValve && sense.Article == Article.Valve));
        }

        return isSameRole || series.Listed is not null || !IsPlain(Role);
    }

    /// <summary>One of a thing's names.</summary>
    /// <param name="Index">Its place among type, family, model, manufacturer and description.</param>
    /// <param name="Wording">Its words.</param>
    /// <param name="Series">The series that it mentions.</param>
    internal sealed record Source(int Index, Wording Wording, SeriesWord? Series)
    {
        private Text Field => Index switch
        {
            < TellingNames => Text.Plain("its name", "в имени"),
            TellingNames => Text.Plain("its model", "в обозначении модели"),
            < Description => Text.Plain("its manufacturer", "в поле изготовителя"),
            _ => Text.Plain("its description", "в описании"),
        };

        public Text? Says(string? words) => (words ?? Series?.Name) is { } said ? Text.Of($"{Field} says '{said}'", $"{Field} указано «{said}»") : null;

        public Text Names(SeriesWord series)
        {
            var name = series.Name.StartsWith(series.Maker, StringComparison.OrdinalIgnoreCase) ? series.Name : $"{series.Maker} {series.Name}";
            return Text.Of($"{Field} gives the series {name}", $"{Field} указана серия {name}");
        }
    }
}
