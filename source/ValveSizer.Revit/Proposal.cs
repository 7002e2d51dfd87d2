namespace ValveSizer.Revit;

/// <summary>A sized model that is not written yet. It holds no Revit object.</summary>
public sealed class Proposal
{
    internal Proposal(PreparedModel model, Plan plan, IReadOnlyList<ValveCheck> checks)
    {
        Model = model;
        Plan = plan;
        Checks = checks;
    }

    /// <summary>What was sized, with its pins. It can be sized again without reading the document.</summary>
    public PreparedModel Model { get; }

    /// <summary>It lists only the valves in scope, though their whole networks were calculated.</summary>
    public Plan Plan { get; }

    /// <summary>One for each valve of the plan.</summary>
    public IReadOnlyList<ValveCheck> Checks { get; }

    internal HashSet<string> ToWrite => [.. Checks.Where(check => !check.IsLeftAlone).Select(check => check.Id).Except(Unticked)];

    private IReadOnlyList<string> Unticked { get; init; } = [];

    /// <summary>This proposal with some valves left unwritten. Writing balances the others round them as they stand.</summary>
    public Proposal Without(IEnumerable<string> valves) => new(Model, Plan, Checks) { Unticked = [.. valves] };
}
