using ValveSizer.Core.Catalogs;

namespace ValveSizer.UI.ViewModels;

/// <summary>Which valves the list shows.</summary>
public enum ValveFilter
{
    All,
    Changing,
    NeedingAttention,
    Provisional,
    Pinned,
    Unticked,
}

/// <summary>A column by which the valve list can be sorted.</summary>
public enum ValveColumn
{
    Status,
    Name,
    Now,
    Proposed,
    Setting,
    Flow,
    Drop,
    KvRequired,
    Authority,
    Cavitation,
}

/// <summary>How the user has arranged the valve list. It outlasts a plan.</summary>
internal sealed class ValveListState
{
    public string Search { get; set; } = "";
    public ValveFilter Filter { get; set; }
    public ValveRole? Role { get; set; }
    public ValveColumn? SortColumn { get; set; }
    public bool Descending { get; set; }
    public bool IsGrouped { get; set; }
    public string? SelectedId { get; set; }
    public int DetailTab { get; set; }
    public HashSet<string> Unticked { get; } = [];

    public Action? TicksChanged { get; set; }
}
