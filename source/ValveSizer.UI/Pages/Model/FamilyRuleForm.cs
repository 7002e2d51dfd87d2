using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Quantities;
using ValveSizer.UI.Pages.Forms;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Pages.Model;

/// <summary>What the user says of one family. A field that its kind has no use for is hidden, and is not read.</summary>
internal sealed class FamilyRuleForm : RuleForm
{
    // The upper limits of the settings file.
    private const double MostKilowatts = 1e7;
    private const double MostCubicMetresPerHour = 1e6;
    private const double MostKilopascals = 1e5;

    /// <summary>The choice of a series that is typed.</summary>
    private static readonly object Unlisted = new();

    private static readonly ElementKind[] KindsOnOffer =
        [ElementKind.Valve, ElementKind.Terminal, ElementKind.Source, ElementKind.Pump, ElementKind.Fitting, ElementKind.Other];

    private readonly string _family;
    private readonly FamilyRule _stored;
    private readonly FamilyTraits _traits;
    private readonly Catalog _catalog;
    private readonly ChoiceField _kind, _builtIn, _role, _series, _sides;
    private readonly TextField _seriesName;
    private readonly NumberField _load, _flow, _drop, _kvs, _head;
    private FamilyRule _typed;

    public FamilyRuleForm(Locale locale, string family, FamilyRule stored, FamilyTraits traits, Catalog catalog)
        : base(locale)
    {
        _family = family;
        _stored = stored;
        _typed = stored;
        _traits = traits;
        _catalog = catalog;
        var form = Section;
        var kinds = KindsOnOffer.Union(stored.Kind is { } own ? [own] : []).Select(kind => new FieldOption(kind, PageLabels.Kind(kind).ToString(locale)));
        _kind = form.Choice("Kind", "Вид", [AsRecognised, .. kinds], stored.Kind);
        FieldOption[] yesOrNo = [AsRecognised, form.Option(true, "yes", "есть"), form.Option(false, "no", "нет")];
        _builtIn = form.Choice("Built-in valve", "Встроенный клапан", yesOrNo, stored.BuiltInValve);
        _role = form.Choice("Role", "Назначение", [AsRecognised, .. form.Options<ValveRole>(PageLabels.Role)], stored.Role);

        var isUnlisted = stored.Series is not null && !SeriesOfRole().Any(series => series.Name == stored.Series);
        _series = form.Choice("Series", "Серия", SeriesOptions(), isUnlisted ? Unlisted : stored.Series);
        _seriesName = form.Words("Name of the series", "Название серии", isUnlisted ? stored.Series : null);
        _sides = form.Choice("Supply and return", "Подача и обратка", [AsRecognised, .. form.Options<Crossing>(PageLabels.Sides)], stored.Crossing);

        var drop = Measure.Drop(locale);
        _load = form.Number("Load", "Нагрузка", Measure.Power(locale), stored.Load?.Kilowatts, most: MostKilowatts);
        _flow = form.Number("Flow", "Расход", Measure.Flow(locale, traits.Density), stored.Flow?.CubicMetresPerHour, most: MostCubicMetresPerHour);
        _drop = form.Number("Drop at design flow", "Расчётные потери", drop, stored.PressureDrop?.Kilopascals, 0, MostKilopascals);
        var kvs = Words.KvsIn(locale);
        _kvs = form.Number(kvs, kvs, Measure.Capacity(locale), stored.Kvs?.CubicMetresPerHour, most: MostCubicMetresPerHour);
        _head = form.Number("Head", "Располагаемый напор", drop, stored.AvailableDrop?.Kilopascals, 0, MostKilopascals);
        form.Note = traits.Kind == ElementKind.Pipe
            ? locale.Pick(
                "For floor loops that are drawn as bare pipe: the load or the flow of each loop in this pipe type.",
                "Для петель тёплого пола, начерченных одной трубой: нагрузка или расход каждой петли из труб этого типа.")
            : locale.Pick(
                "A figure is for one element, and serves each that states none of its own.",
                "Значение задаётся на один элемент и действует для тех, у которых нет своего.");
        Review();
    }

    protected override bool Differs => _typed != _stored;

    private FieldOption AsRecognised => Section.Option(null, "as recognised", "как распознано");

    public override ModelRules ApplyTo(ModelRules rules) => rules.With(_family, _typed);

    protected override void Review()
    {
        Arrange();
        _typed = new FamilyRule
        {
            Kind = (ElementKind?)Chosen(_kind),
            BuiltInValve = (bool?)Chosen(_builtIn),
            Role = (ValveRole?)Chosen(_role),
            Series = ReadSeries(),
            Crossing = (Crossing?)Chosen(_sides),
            Load = _load.Read() is { } load ? Power.FromKilowatts(load) : null,
            Flow = _flow.Read() is { } flow ? Flow.FromCubicMetresPerHour(flow) : null,
            PressureDrop = _drop.Read() is { } drop ? PressureDifference.FromKilopascals(drop) : null,
            Kvs = _kvs.Read() is { } kvs ? Kv.FromCubicMetresPerHour(kvs) : null,
            AvailableDrop = _head.Read() is { } head ? PressureDifference.FromKilopascals(head) : null,
        };
    }

    private static object? Chosen(ChoiceField choice) => choice.IsVisible ? choice.Value : null;

    private void Arrange()
    {
        var statedKind = (ElementKind?)_kind.Value;
        var statedBuiltIn = (bool?)_builtIn.Value;
        var kind = statedKind ?? _traits.Kind;
        bool MayBe(params ElementKind[] kinds) => kind is not { } known || kinds.Contains(known);

        // What is stored stays in view, and so in the rule, until the user says that the family is something else.
        var kept = statedKind == _stored.Kind && statedBuiltIn == _stored.BuiltInValve ? _stored : FamilyRule.Empty;
        var hasValve = MayBe(ElementKind.Valve) || (kind == ElementKind.Terminal && (statedBuiltIn ?? _traits.HasBuiltInValve));

        _kind.IsVisible = _traits.Kind != ElementKind.Pipe || _stored.Kind is not null;
        _builtIn.IsVisible = MayBe(ElementKind.Terminal) || kept.BuiltInValve is not null;
        _role.IsVisible = _series.IsVisible = hasValve || kept.Role is not null || kept.Series is not null;
        _series.Offer(SeriesOptions());
        _seriesName.IsVisible = _series.IsVisible && _series.Value == Unlisted;
        _sides.IsVisible = (_traits.HasTwoSides && kind != ElementKind.Pipe) || kept.Crossing is not null;
        _load.IsVisible = MayBe(ElementKind.Terminal, ElementKind.Pipe) || kept.Load is not null;
        _flow.IsVisible = MayBe(ElementKind.Terminal, ElementKind.Pipe, ElementKind.Valve) || kept.Flow is not null;
        _drop.IsVisible = kind is not (ElementKind.Pipe or ElementKind.Pump) || kept.PressureDrop is not null;
        _kvs.IsVisible = MayBe(ElementKind.Valve, ElementKind.Terminal, ElementKind.Fitting, ElementKind.Other) || kept.Kvs is not null;
        _head.IsVisible = MayBe(ElementKind.Source, ElementKind.Pump) || kept.AvailableDrop is not null;
    }

    /// <summary>The catalogue's series of the role that is chosen or else recognised; without a role, all of them.</summary>
    private IEnumerable<Series> SeriesOfRole()
    {
        var role = (ValveRole?)_role.Value ?? _traits.Role;
        return _catalog.Series.Where(series => role is null || series.Role == role).OrderBy(series => series.Name, StringComparer.OrdinalIgnoreCase);
    }

    private List<FieldOption> SeriesOptions() =>
    [
        AsRecognised,
        .. SeriesOfRole().Select(series => new FieldOption(series.Name, Wording.Line(series.Name, series.Maker))),
        Section.Option(Unlisted, "another, by name…", "другая, по названию…"),
    ];

    private string? ReadSeries()
    {
        if (!_seriesName.IsVisible)
        {
            _seriesName.Refuse(null);
            return (string?)Chosen(_series);
        }

        var name = _seriesName.Trimmed;
        _seriesName.Refuse(name is null ? Text.Plain("Enter a name.", "Введите название.") : RoleConflict(name));
        return name;
    }

    /// <summary>A conflict that is stored already is left to the findings, so that a row which is only looked at hinders no saving.</summary>
    private Text? RoleConflict(string name)
    {
        var role = (ValveRole?)_role.Value;
        var isAsStored = name == _stored.Series && role == _stored.Role;
        return !isAsStored && role is not null && _catalog.Find(name) is { } series && series.Role != role
            ? Text.Of($"The role of {series.Name} is {series.Role.Label()}.", $"Назначение серии {series.Name} — {series.Role.Label()}.")
            : null;
    }
}
