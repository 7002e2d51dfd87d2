using ValveSizer.Core.Plans;

namespace ValveSizer.Cli.Output;

/// <summary>The products that were not chosen for a valve, each with its reason.</summary>
internal static class AlternativesView
{
    public static void Print(Page page, ValvePlan valve)
    {
        if (valve.Alternatives.Count == 0)
        {
            return;
        }

        page.Heading(Text.Plain("Other candidates", "Другие варианты"));
        foreach (var other in valve.Alternatives)
        {
            var name = other.Setting is { } setting
                ? Text.Of($"{other.Product.Designation} at {setting.ToString()}", $"{other.Product.Designation}, настройка {setting.ToString()}")
                : Text.Verbatim(other.Product.Designation);
            page.Line(other.Verdict == AlternativeVerdict.Rejected
                ? Text.Of($"{name}: rejected. {other.Reason}", $"{name}: отклонён. {other.Reason}")
                : Text.Symbols($"{name}: {other.Reason}"));
        }

        page.Blank();
    }
}
