using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Quantities;
using ValveSizer.Core.Substations;
using ValveSizer.Files.Charts;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Pages;

/// <summary>One valve as the calculator sized it.</summary>
public sealed class ValveResult
{
    private readonly IReadOnlyList<ImpulsePoint> _impulses;
    private readonly Catalog _catalog;
    private readonly Locale _locale;

    internal ValveResult(ValvePlan valve, IEnumerable<ImpulsePoint> impulses, Catalog catalog, Locale locale) =>
        (Valve, _impulses, _catalog, _locale) = (valve, [.. impulses.Where(point => point.Regulator == valve.Id)], catalog, locale);

    public ValvePlan Valve { get; }
    public string Designation => Valve.Designation ?? (Valve.StaysAsNamed ? Valve.Series : null) ?? _locale.Pick("No product fits", "Подходящего клапана нет");
    public string Context => Wording.Line(Valve.Id.Split('/') is [var circuit, _] ? circuit : Valve.Id == Core.Sizing.Methods.HookUpCalculator.BypassId ? _locale.Pick("bypass", "байпас") : null, Valve.Role?.Label().ToString(_locale));
    public bool IsApproximate => Valve.Setting is { Approximate: true };

    public Badge Status => new(
        Valve.Status switch { ValveStatus.Ok => Tone.Good, ValveStatus.Warning => Tone.Warning, ValveStatus.Error => Tone.Error, _ => Tone.Neutral },
        Valve.Status.Label().ToString(_locale));

    public IReadOnlyList<Fact> Facts => field ??= Fact.Known(
        _locale,
        ("DN", "Ду", Valve.Dn),
        ("Kvs", "Kvs", Valve.Kvs),
        ("Setting", "Настройка", Valve.Setting?.ToString()),
        ("Kv as set", "Kv настройки", Valve.KvSet == Valve.Kvs ? null : Valve.KvSet),
        ("Required Kv", "Требуемый Kv", Valve.KvRequired),
        ("Flow", "Расход", Valve.Flow),
        ("Drop", "Перепад", Valve.Drop),
        ("Minimum drop", "Наименьший перепад", Valve.LeastDrop),
        ("Velocity", "Скорость", Valve.Velocity),
        ("Authority", "Авторитет", Valve.Authority?.ToString("0.00", _locale.NumberFormat)),
        ("Cavitation", "Кавитация", Valve.Cavitation.Label()),
        ("Cavitation begins at", "Начало кавитации", Valve.CavitationLimit),
        ("Set point", "Уставка", Valve.SetPoint is { } held && Valve.Role != ValveRole.DpRegulator ? GaugePressure.FromKilopascals(held.Kilopascals) : (object?)Valve.SetPoint),
        ("Spring", "Пружина", Valve.Spring is { } spring ? Text.Symbols($"{spring.Min} – {spring.Max}") : null),
        ("Actuator", "Привод", Valve.Actuator?.Name),
        ("Impulse, supply", "Импульс на подаче", Impulse(PipeSide.Supply)),
        ("Impulse, return", "Импульс на обратке", Impulse(PipeSide.Return)),
        ("Data", "Данные", Valve.Grade?.Label()));

    public IReadOnlyList<StepRow> Steps => field ??= [.. Valve.Steps.Select(step => new StepRow(step, _locale))];

    public IReadOnlyList<Fact> Alternatives => field ??= [.. Valve.Alternatives.Select(other => new Fact(
        Wording.Line(other.Product.Designation, other.Setting?.ToString(), other.Verdict == AlternativeVerdict.Rejected ? _locale.Pick("rejected", "отклонён") : null),
        other.Reason.ToString(_locale)))];

    public IReadOnlyList<Chart> Charts => field ??= PlanCharts.ForValve(Valve, _catalog, _locale);

    public bool HasAlternatives => Alternatives.Count > 0;

    private GaugePressure? Impulse(PipeSide pipe) => _impulses.FirstOrDefault(point => point.Pipe == pipe)?.Pressure;
}
