using System.Globalization;
using ValveSizer.Files.Results;

namespace ValveSizer.Revit;

/// <summary>What one call of <see cref="ModelSizer"/> found and did.</summary>
public sealed class SizingOutcome
{
    private readonly Locale _locale;

    internal SizingOutcome(Locale locale, Text? error, Proposal? proposal = null, ApplyReport? report = null)
    {
        _locale = locale;
        Error = error?.ToString(locale);
        Plan = proposal is null ? new Plan() : report?.Plan ?? proposal.Plan;
        Checks = proposal?.Checks ?? [];
        Report = report ?? new ApplyReport([], []);
    }

    /// <summary>Why nothing could be done, or null.</summary>
    public string? Error { get; }

    /// <summary>False also when a finding is an error, or a valve could not be written.</summary>
    public bool Succeeded => Error is null && !Plan.HasErrors && !Report.HasErrors && Report.Count(ApplyOutcome.Failed) == 0;

    /// <summary>What was decided for the valves in scope.</summary>
    public Plan Plan { get; }

    /// <summary>How each valve stood before anything was written.</summary>
    public IReadOnlyList<ValveCheck> Checks { get; }

    /// <summary>What writing did to each valve, and why any was left out.</summary>
    public ApplyReport Report { get; }

    /// <summary>The counts, in one line.</summary>
    public string Summary =>
        Error ?? (Checks.Count == 0 ? Text.Plain("There are no valves to size.", "Клапанов для подбора нет.") : Text.Join(" · ", Counts())).ToString(_locale);

    /// <summary>A line for each error and warning, and then for each valve that was not up to date.</summary>
    public IReadOnlyList<string> Details =>
    [
        .. Report.Findings.Concat(Plan.Findings).Where(finding => finding.Severity != Severity.Info).OrderByDescending(finding => finding.Severity)
            .Select(finding => Line(finding.Elements, Text.Symbols($"{finding.Severity.Label()}. {finding.Message}"))).Distinct(),
        .. Checks.Where(check => check.State != CheckState.UpToDate).Select(check => Line([check.Id], check.Message)),
    ];

    /// <summary>The plan, as the command line's --json gives it.</summary>
    public string ToJson()
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        ResultJson.Write(text, Plan with { Findings = [.. Report.Findings.Concat(Plan.Findings).Distinct()] }, default, _locale);
        return text.ToString();
    }

    public override string ToString() => Summary;

    private string Line(IReadOnlyList<string> ids, Text words) =>
        (ids.Count == 0 ? "" : $"[{string.Join(", ", ids.Take(5))}{(ids.Count > 5 ? ", …" : "")}] ") + words.ToString(_locale);

    private IEnumerable<Text> Counts()
    {
        (Text Name, int Count)[] counts =
        [
            .. Checks.GroupBy(check => check.State).OrderBy(group => group.Key).Select(group => (group.First().Label, group.Count())),
            (Report.IsTrial ? Text.Plain("Would be written", "Было бы записано") : Text.Plain("Written", "Записано"), Report.Count(ApplyOutcome.Written)),
            (Text.Plain("Setting only", "Только настройка"), Report.Count(ApplyOutcome.TypeKept)),
            (Text.Plain("Type not loaded", "Тип не загружен"), Report.Count(ApplyOutcome.TypeMissing)),
            (Text.Plain("Not written", "Не записано"), Report.Count(ApplyOutcome.Failed)),
            (Text.Plain("Errors", "Ошибок"), Report.Findings.Union(Plan.Findings).Count(finding => finding.Severity == Severity.Error)),
        ];
        return counts.Where(count => count.Count > 0).Select(count => Text.Symbols($"{count.Name}: {count.Count}"));
    }
}
