namespace ValveSizer.UI.ViewModels;

/// <summary>Searches, filters and sorts the valve list. Figures sort as numbers, and unknown ones come last either way.</summary>
internal static class ValveQuery
{
    public static IReadOnlyList<ValveRow> Run(IEnumerable<ValveRow> all, ValveListState state)
    {
        var words = state.Search.Split([' '], StringSplitOptions.RemoveEmptyEntries);
        var rows = all.Where(row => Passes(row, state.Filter) && (state.Role is null || row.Plan.Role == state.Role) && Array.TrueForAll(words, row.IsFoundBy));
        rows = state.SortColumn switch
        {
            null => rows,
            ValveColumn.Name => ByWords(rows, row => row.Name, state.Descending),
            ValveColumn.Now => ByWords(rows, row => row.Now, state.Descending),
            ValveColumn.Proposed => ByWords(rows, row => row.Proposed, state.Descending),
            { } column => rows.OrderBy(row => Figure(row.Plan, column) is null).ThenBy(row => Figure(row.Plan, column) * (state.Descending ? -1 : 1)),
        };
        return [.. state.IsGrouped ? BySystem(rows) : rows];
    }

    private static IEnumerable<ValveRow> BySystem(IEnumerable<ValveRow> rows) => rows
        .GroupBy(row => row.System)
        .OrderBy(group => NaturalOrder.Key(group.Key), StringComparer.OrdinalIgnoreCase)
        .SelectMany(group => group);

    private static IEnumerable<ValveRow> ByWords(IEnumerable<ValveRow> rows, Func<ValveRow, string> words, bool descending) => descending
        ? rows.OrderByDescending(row => NaturalOrder.Key(words(row)), StringComparer.OrdinalIgnoreCase)
        : rows.OrderBy(row => NaturalOrder.Key(words(row)), StringComparer.OrdinalIgnoreCase);

    private static bool Passes(ValveRow row, ValveFilter filter) => filter switch
    {
        ValveFilter.Changing => row.Changed,
        ValveFilter.NeedingAttention => row.Plan.Status != ValveStatus.Ok,
        ValveFilter.Provisional => row.IsProvisional,
        ValveFilter.Pinned => row.IsPinned,
        ValveFilter.Unticked => !row.IsTicked,
        _ => true,
    };

    private static double? Figure(ValvePlan valve, ValveColumn column) => column switch
    {
        ValveColumn.Status => valve.Status switch { ValveStatus.Error => 0, ValveStatus.Warning => 1, ValveStatus.NotSized => 2, _ => 3 },
        ValveColumn.Setting => Files.Units.QuantityParser.ParseNumber(valve.Setting?.Label ?? "") is { Succeeded: true } dial ? dial.Value : null,
        ValveColumn.Flow => valve.Flow?.CubicMetresPerHour,
        ValveColumn.Drop => valve.Drop?.Kilopascals,
        ValveColumn.KvRequired => valve.KvRequired?.CubicMetresPerHour,
        ValveColumn.Authority => valve.Authority,
        _ => -(int)valve.Cavitation,
    };
}
