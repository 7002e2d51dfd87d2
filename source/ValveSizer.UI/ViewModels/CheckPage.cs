namespace ValveSizer.UI.ViewModels;

/// <summary>How one valve stands against its last sizing, and what hinders writing it.</summary>
public sealed record CheckRow(string Id, Badge Status, string Name, string Cause, Badge? Obstacle);

/// <summary>How each valve stands against its last sizing, and what hinders writing it. Those that need attention come first.</summary>
public sealed class CheckPage : PageViewModel
{
    internal CheckPage(IReadOnlyList<ValveCheck> checks, IReadOnlyList<WriteObstacle> obstacles, Wording wording)
        : base(wording.Locale.Pick("Check", "Проверка"), checks.Count(check => check.State != CheckState.UpToDate), wording.Locale)
    {
        var byValve = obstacles.ToLookup(obstacle => obstacle.Id);
        Rows = [.. checks
            .Select(check => RowOf(check, [.. byValve[check.Id]], wording))
            .OrderByDescending(row => row.Obstacle?.Tone)
            .ThenBy(row => row.Status.Tone == Tone.Good)
            .ThenByDescending(row => row.Status.Tone)];
        Summary = [.. SumUp(checks, hindered: byValve.Count, wording)];
    }

    public IReadOnlyList<CheckRow> Rows { get; }

    internal IReadOnlyList<Badge> Summary { get; }

    private static CheckRow RowOf(ValveCheck check, List<WriteObstacle> obstacles, Wording wording)
    {
        var status = new Badge(ToneOf(check.State), wording.Of(check.Label));
        return new CheckRow(check.Id, status, wording.Name(check.Id), wording.Of(check.Cause), Hindrance(obstacles, wording));
    }

    private static IEnumerable<Badge> SumUp(IReadOnlyList<ValveCheck> checks, int hindered, Wording wording)
    {
        var needAttention = checks.Where(check => check.State is not (CheckState.UpToDate or CheckState.New));
        foreach (var group in needAttention.GroupBy(check => check.State).OrderBy(group => group.Key))
        {
            yield return new Badge(Tone.Warning, wording.Of(Text.Symbols($"{group.First().Label}: {group.Count()}")));
        }

        if (hindered > 0)
        {
            yield return new Badge(Tone.Error, wording.Of(Text.Of($"Cannot be written as planned: {hindered}", $"Нельзя записать по расчёту: {hindered}")));
        }
    }

    private static Badge? Hindrance(List<WriteObstacle> obstacles, Wording wording)
    {
        if (obstacles.Count == 0)
        {
            return null;
        }

        var tone = obstacles.Exists(obstacle => obstacle.BlocksAll) ? Tone.Error : Tone.Warning;
        return new Badge(tone, wording.Of(Text.Join(" ", obstacles.Select(obstacle => obstacle.Reason))));
    }

    private static Tone ToneOf(CheckState state) => state switch
    {
        CheckState.UpToDate => Tone.Good,
        CheckState.New => Tone.Neutral,
        _ => Tone.Warning,
    };
}
