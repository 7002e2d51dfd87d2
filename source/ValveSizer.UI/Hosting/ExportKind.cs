namespace ValveSizer.UI.Hosting;

/// <summary>What the window saves of a plan: the HTML report, or the schedule with its sister sheets.</summary>
public enum ExportKind
{
    Report,
    Sheets,
}
