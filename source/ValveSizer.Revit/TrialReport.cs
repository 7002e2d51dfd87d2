using System.Runtime.InteropServices;
using System.Text;

namespace ValveSizer.Revit;

/// <summary>
/// What a run did, as plain text to send with a bug report. Of the model it holds element ids, the proposed
/// products and the reasons for failures, which may name a family type or the user who owns a valve.
/// </summary>
public static class TrialReport
{
    /// <summary>The whole report as plain text, to be saved or copied.</summary>
    public static string ToText(ApplyReport report, Locale locale)
    {
        var planned = report.Plan?.Valves.ToDictionary(valve => valve.Id) ?? [];

        // The engine's findings quote names and figures from the model, so their codes must do.
        var engines = new HashSet<string>(report.Plan?.Findings.Select(finding => finding.Code) ?? []);
        IEnumerable<Text> lines =
        [
            report.IsTrial
                ? Text.Plain("Valve Sizer trial run: all of it was rolled back", "Пробная запись Valve Sizer: все изменения отменены")
                : Text.Plain("Valve Sizer run", "Запись Valve Sizer"),
            Versions(report),
            report.IsWorkshared
                ? Text.Plain("Workshared model", "Модель с совместным доступом")
                : Text.Plain("Single-user model", "Модель без совместного доступа"),
            Text.Verbatim(""),
            Text.Of($"Valves: {report.Valves.Count}", $"Клапанов: {report.Valves.Count}"),
            .. report.Valves.GroupBy(valve => valve.Outcome)
                .OrderBy(group => group.Key)
                .Select(group => Text.Symbols($"  {Keywords.Of(group.Key)}: {group.Count()}")),
            Text.Verbatim(""),
            .. report.Valves.Select(valve => Row(valve, planned.TryGetValue(valve.Id, out var plan) ? plan : null)),
            Text.Verbatim(""),
            Text.Of($"Findings: {report.Findings.Count}", $"Замечаний: {report.Findings.Count}"),
            .. report.Findings.Select(finding => Row(finding, withCause: !engines.Contains(finding.Code))),
        ];
        return string.Concat(lines.Select(line => line.ToString(locale).TrimEnd() + Environment.NewLine));
    }

    /// <summary>Saves the text in UTF-8, and gives the file's full path.</summary>
    public static Result<string> Write(string path, ApplyReport report, Locale locale)
    {
        var text = ToText(report, locale);
        try
        {
            File.WriteAllText(path, text, Encoding.UTF8);
            return Path.GetFullPath(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return new Failure(Text.Of(
                $"The report could not be saved as '{path}'. {exception.Message}",
                $"Не удалось сохранить отчёт в «{path}». {exception.Message}"));
        }
    }

    private static Text Versions(ApplyReport report)
    {
        var own = typeof(TrialReport).Assembly.GetName().Version?.ToString();
        var revit = report.RevitVersion ?? "Revit ?";
        return Text.Symbols($"Valve Sizer {own}; {revit}; {RuntimeInformation.FrameworkDescription}; {RuntimeInformation.OSDescription}");
    }

    private static Text Row(Finding finding, bool withCause)
    {
        var cause = withCause ? finding.Cause : Text.Verbatim("");
        return Text.Symbols($"{Keywords.Of(finding.Severity)} {finding.Code} [{string.Join(", ", finding.Elements)}] {cause}");
    }

    private static Text Row(AppliedValve valve, ValvePlan? plan) =>
        Text.Symbols($"{valve.Id}  {Keywords.Of(valve.Outcome)}  {plan?.Designation ?? "-"}  {plan?.Setting?.ToString() ?? "-"}  {valve.Reason ?? Text.Verbatim("")}");
}
