using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;
using ValveSizer.Core.Sizing.Methods;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>Chooses the control valves of a loop: by what the head leaves them where it is known, else by their terminals.</summary>
internal sealed class ControlValves(Loop loop, SetPoints setPoints)
{
    private BalanceDraft Draft => loop.Draft;

    /// <summary>It takes as much as its terminal does, or what the coil method asks.</summary>
    public void SizeByTerminal(ValveSite site)
    {
        var duty = Draft.DutyOf(site, 0);
        var ofMethod = duty.Method == SizingMethod.Coil ? CoilMethod.ValveDrop(duty) : null;
        duty = duty with { Drop = ofMethod?.Drop ?? duty.TerminalDrop ?? loop.Settings.FallbackControlDrop };
        Install(site, duty, ofMethod?.Step ?? BalancingSteps.ByTerminal(duty.Drop, duty.TerminalDrop is not null));
    }

    /// <summary>From the greatest flow to the smallest, each is the smallest valve that fits into what its worst circuit has left.</summary>
    public void SizeByHead(IEnumerable<ValveSite> sites)
    {
        var greatestFlowFirst = sites.OrderByDescending(site => site.Branch.Flow);
        loop.Budget.InTurn(greatestFlowFirst, site => site.Branch, SizeByHead);
    }

    /// <param name="site">The valve.</param>
    /// <param name="inSeries">How many control valves share what is left.</param>
    private void SizeByHead(ValveSite site, int inSeries)
    {
        var heldBack = TakenByRegulator(site);
        var circuit = loop.Budget.WorstThrough(site.Branch) + new Tally(heldBack, 0, 0, heldBack);
        var duty = Draft.DutyOf(site, Math.Max(Loop.LeastDrop, -circuit.Net / inSeries), DropRule.AtMost);
        var noValveWouldPass = site.Valve.Data.Pin is null && duty.Drop.Kilopascals <= loop.OpenDropOf(site);
        if (noValveWouldPass && duty.Drop < (duty.TerminalDrop ?? loop.Settings.FallbackControlDrop))
        {
            // It is sized as it should be, and the head is reported as lacking.
            SizeByTerminal(site);
        }
        else
        {
            Install(site, duty, BalancingSteps.FromBudget(circuit, 0, inSeries, duty.Drop));
        }
    }

    /// <summary>Behind a fixed set point, what the regulator will take is not to be had.</summary>
    private double TakenByRegulator(ValveSite site) =>
        setPoints.RegulatorOf(site) is { } regulator && setPoints.Sections.Of(regulator) is { } section && Draft[regulator].SetPoint is { } setPoint
            ? Math.Max(0, loop.Budget.Spare(regulator.Branch) + section.Needed - setPoint)
            : 0;

    private void Install(ValveSite site, ValveDuty duty, CalculationStep dropStep)
    {
        Draft.Note(site, choice => choice with { DropStep = dropStep });
        Draft.Install(site, duty, Draft.Select(site, duty));
    }
}
