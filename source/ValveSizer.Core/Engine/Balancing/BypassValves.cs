using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>A three-way valve's bypass must pass the whole flow at the drop of the section that it replaces.</summary>
internal static class BypassValves
{
    public static void Size(BalanceDraft draft, SizingSettings settings)
    {
        foreach (var threeWay in draft.Design.Sites)
        {
            if (threeWay is { BypassLeg: { } portB, Branch.Flow: > 0 and var flow })
            {
                var section = draft.Pressures.AcrossVariableSection(threeWay.Part, portB);
                var openValvesFirst = portB.Branch.Sites.Where(site => site.Valve.IsSized && site != threeWay).OrderBy(site => site.Valve.Throttles);
                foreach (var site in openValvesFirst)
                {
                    Size(site, draft, flow, Math.Max(section - FixedLoss(portB.Branch, draft, flow), settings.MeasuringDrop.Kilopascals));
                }
            }
        }
    }

    private static double FixedLoss(Branch bypass, Balance balance, double flow) =>
        bypass.Parts.Where(part => part.Valve is not { Throttles: true }).Sum(part => balance.LawOf(part).At(flow));

    private static void Size(ValveSite site, BalanceDraft draft, double flow, double drop)
    {
        var duty = draft.DutyOf(site, drop) with { Flow = Flow.FromCubicMetresPerHour(flow) };
        draft.Note(site, choice => choice with { DropStep = site.Valve.Throttles ? BalancingSteps.Bypass(duty.Drop) : null });
        draft.Install(site, duty, draft.SelectUnverified(site, duty));

        // At design flow the bypass is shut.
        draft.Decide(site, 0);
    }
}
