namespace ValveSizer.UI.ViewModels;

/// <summary>What Apply did to one valve.</summary>
public sealed record OutcomeRow(Badge Status, string Name, string Detail);

/// <summary>What Apply did, with the valves that need attention first.</summary>
public sealed class OutcomePage : PageViewModel
{
    internal OutcomePage(ApplyReport report, Wording wording, Text? note = null)
        : base(TitleOf(report, wording.Locale), report.Valves.Count, wording.Locale)
    {
        Rows = [.. report.Valves
            .Select(valve => new OutcomeRow(
                Mark(valve.Outcome, report.IsTrial, wording.Locale),
                wording.Name(valve.Id),
                valve.Reason?.ToString(wording.Locale) ?? ""))
            .OrderByDescending(row => row.Status.Tone)];
        Findings = [.. report.Findings.Select(finding => new FindingRow(finding, wording))];

        var counts = Rows.GroupBy(row => row.Status.Label).Select(group => wording.Of(Text.Symbols($"{group.Key}: {group.Count()}")));
        var tone = Rows.Select(row => row.Status.Tone).Concat(Findings.Select(row => row.Status.Tone)).DefaultIfEmpty().Max();
        Headline = new Badge(tone, Rows.Count > 0 ? Wording.Line([.. counts]) : wording.Locale.Pick("Nothing was written", "Ничего не записано"));
        var advice = report switch
        {
            { IsTrial: true } => wording.Locale.Pick("All of it was rolled back: the model is as it was.", "Все изменения отменены: модель осталась прежней."),
            { ChangedModel: true } => wording.Locale.Pick(
                "One Undo in Revit takes all of it back.",
                "Все изменения отменяются в Revit одной командой «Отменить»."),
            _ => wording.Locale.Pick("The model is as it was.", "Модель не изменилась."),
        };
        Advice = note is null ? advice : $"{advice} {wording.Of(note)}";
    }

    public Badge Headline { get; }
    public string Advice { get; }
    public IReadOnlyList<OutcomeRow> Rows { get; }
    public IReadOnlyList<FindingRow> Findings { get; }
    public bool HasFindings => Findings.Count > 0;

    private static string TitleOf(ApplyReport report, Locale locale) =>
        report.IsTrial ? locale.Pick("Trial run", "Пробная запись") : locale.Pick("Outcome", "Итог записи");

    private static Badge Mark(ApplyOutcome outcome, bool isTrial, Locale locale) => outcome switch
    {
        ApplyOutcome.Written when isTrial => new(Tone.Good, locale.Pick("Can be written", "Можно записать")),
        ApplyOutcome.Written => new(Tone.Good, locale.Pick("Written", "Записано")),
        ApplyOutcome.TypeMissing => new(Tone.Warning, locale.Pick("Parameters only, type not loaded", "Только параметры, тип не загружен")),
        ApplyOutcome.Unchanged => new(Tone.Neutral, locale.Pick("Unchanged", "Без изменений")),
        ApplyOutcome.TypeKept => new(Tone.Warning, locale.Pick("Setting only, type kept", "Только настройка, тип прежний")),
        ApplyOutcome.Skipped => new(Tone.Neutral, locale.Pick("Left as it is", "Оставлено как есть")),
        _ => new(Tone.Error, locale.Pick("Not written", "Не записано")),
    };
}
