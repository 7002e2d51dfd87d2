using ValveSizer.UI.Hosting;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Workflow;

/// <summary>A plan on show, with what it was made from.</summary>
internal sealed class ShownPlan
{
    public ShownPlan(IModelReading reading, IProposal proposal, Wording wording)
    {
        Reading = reading;
        Proposal = proposal;
        Wording = wording;
        LeftAlone = [.. proposal.Checks.Where(check => check.IsLeftAlone).Select(check => check.Id)];
        var valves = proposal.Plan.Valves.Select(valve => LeftAlone.Contains(valve.Id) ? valve with { Changed = false } : valve);
        Plan = proposal.Plan with { Valves = [.. valves] };
    }

    public IModelReading Reading { get; }

    public IProposal Proposal { get; }

    public Wording Wording { get; }

    /// <summary>The valves that Apply will not write in any case.</summary>
    public HashSet<string> LeftAlone { get; }

    /// <summary>The proposal's plan, in which a valve that is left alone does not count as changed.</summary>
    public Plan Plan { get; }

    /// <summary>The plan that follows an Apply carries its report, and cannot be applied.</summary>
    public ApplyReport? Applied { get; set; }
}
