using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Plans;

/// <summary>How a model was understood, family by family and system by system.</summary>
public sealed record ModelSurvey(IReadOnlyList<FamilySummary> Families, IReadOnlyList<SystemSummary> Systems)
{
    public static ModelSurvey Empty { get; } = new([], []);
}

/// <summary>A family, or one of its types where they were not all taken for the same thing.</summary>
/// <param name="Name">Its key in <see cref="ModelRules.Families"/>. It is empty for elements without a name, which can have no rule.</param>
/// <param name="Kind">What it was taken for.</param>
/// <param name="TakenFor">The same in words, with the role and the series: "balancing valve, STAD PN20".</param>
/// <param name="Why">The evidence.</param>
/// <param name="Elements">The ids of its instances.</param>
public sealed record FamilySummary(string Name, ElementKind Kind, Text TakenFor, Text Why, IReadOnlyList<string> Elements)
{
    /// <summary>The role of a valve, or of the valve that is built into a terminal.</summary>
    public ValveRole? Role { get; init; }

    public string? Series { get; init; }

    /// <summary>It is a terminal with a valve inside, as many radiators are.</summary>
    public bool HasBuiltInValve { get; init; }

    /// <summary>Null for what has no supply and return to keep apart or join.</summary>
    public Crossing? Crossing { get; init; }

    /// <summary>Null where it has no design flow.</summary>
    public Text? FlowFrom { get; init; }

    /// <summary>Null where no loss is counted.</summary>
    public Text? DropFrom { get; init; }

    /// <summary>What the user has still to give or confirm, each as a short phrase.</summary>
    public IReadOnlyList<Text> Missing { get; init; } = [];
}

/// <summary>A system that has terminals.</summary>
/// <param name="Name">Its key in <see cref="ModelRules.Systems"/>.</param>
/// <param name="Terminals">The ids of its terminals.</param>
public sealed record SystemSummary(string Name, IReadOnlyList<string> Terminals)
{
    /// <summary>Those that most of its terminals were calculated with.</summary>
    public DesignTemperatures? Temperatures { get; init; }

    /// <summary>How many of its terminals have a load, and no flow for want of temperatures.</summary>
    public int LackingTemperatures { get; init; }
}
