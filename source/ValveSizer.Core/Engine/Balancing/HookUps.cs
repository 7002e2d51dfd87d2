using ValveSizer.Core.Catalogs.Naming;
using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>Recognises a coil's hook-up from the piping round its control valve.</summary>
internal static class HookUps
{
    /// <summary>Null for a valve that controls nothing, and for a three-way valve whose bypass is not drawn.</summary>
    public static HookUp? Of(ValveSite site, DesignNetwork design)
    {
        if (site.Kind.IsTwoWayControl)
        {
            return !site.Branch.HasTerminal && FeedsDecoupler(site.Branch, design) ? HookUp.Injection : HookUp.Throttling;
        }

        if (site.BypassLeg is not { } portB)
        {
            return null;
        }

        if (!portB.Branch.HasPumpBehind)
        {
            return HookUp.Diverting;
        }

        var otherLegs = site.Valve.Edges.Where(leg => leg != site.Part.Edge).Select(design.PartOf).OfType<Part>();
        return otherLegs.Any(leg => FeedsDecoupler(leg.Branch, design)) ? HookUp.MixingWithBypass : HookUp.Mixing;
    }

    /// <summary>Whether flow leaves the valve by port B. A diverting hook-up with its valve in the return uses a mixing valve.</summary>
    public static bool Diverts(ValveSite site)
    {
        if (site.BypassLeg is not { } portB)
        {
            return false;
        }

        var isOnSupply = portB == portB.Branch.Parts[0];
        return isOnSupply != portB.Branch.HasPumpBehind;
    }

    private static bool FeedsDecoupler(Branch branch, DesignNetwork design) =>
        branch is { IsOnCircuit: true, IsBypass: false }
        && (design.Adjacency.At(branch.To).Any(other => other.Rule == FlowRule.Decoupler && other.From == branch.To)
            || design.Adjacency.At(branch.From).Any(other => other.Rule == FlowRule.Decoupler && other.To == branch.From));
}
