using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Sizing;

namespace ValveSizer.UI.ViewModels;

/// <summary>What the rows of one plan share, so that each stays light.</summary>
internal sealed record PlanContext(Wording Wording)
{
    public Catalog Catalog { get; init; } = new([]);

    /// <summary>The valves that Apply will not write in any case.</summary>
    public HashSet<string> LeftAlone { get; init; } = [];

    public IReadOnlyDictionary<string, ValvePin> Pins { get; init; } = new Dictionary<string, ValvePin>();

    public ValveListState List { get; init; } = new();
}
