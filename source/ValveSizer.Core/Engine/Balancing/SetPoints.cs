using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>
/// Decides what each regulator of a loop is set to.
/// A level is the designer's requirement; the set point of a Δp regulator that is sized is a result.
/// </summary>
internal sealed class SetPoints(Loop loop)
{
    /// <summary>Below this set point, in kPa, rounding up to a whole one would add over 3 % to the flow, so tenths are kept.</summary>
    private const double WholeNumbersFrom = 15;

    /// <summary>A need that exceeds a step by less is rounding.</summary>
    private const double Slack = 1e-6;

    private readonly Dictionary<ValveSite, ValveSite> _regulatorOf = [];

    public RegulatedSections Sections { get; } = new(loop);

    private BalanceDraft Draft => loop.Draft;

    /// <summary>The nearest Δp regulator whose section a valve lies in.</summary>
    public ValveSite? RegulatorOf(ValveSite site) => _regulatorOf.TryGetValue(site, out var regulator) ? regulator : null;

    /// <summary>Takes over the set points that are given, and finds the valves behind each Δp regulator, the outermost first.</summary>
    public void ReadStated()
    {
        loop.Budget.Refresh();
        foreach (var site in Regulators().OrderByDescending(site => site.Branch.Flow))
        {
            var holdsDifference = site.Kind.Holds == HeldPressure.Difference;
            var own = site.Valve.IsKept || !holdsDifference ? site.Valve.Data.SetPoint : null;
            Draft.Note(site, choice => choice with { SetPoint = (choice.MethodPlan?.SetPoint ?? own)?.Kilopascals });
            if (holdsDifference && Sections.Of(site) is { } section)
            {
                foreach (var behind in Sections.ValvesBehind(site, section))
                {
                    _regulatorOf[behind] = site;
                }
            }
        }
    }

    /// <summary>From the innermost outwards, fixes each set point, and charges the circuit with whatever it holds beyond its section's need.</summary>
    public void Decide() => loop.Budget.InTurn(Regulators().OrderBy(site => site.Branch.Flow), site => site.Branch, (site, _) => Decide(site));

    /// <summary>Δp0, against which a valve's authority is reckoned, is what the nearest Δp regulator holds, else the head.</summary>
    public void NoteShutDrops()
    {
        foreach (var site in loop.Sites)
        {
            var held = RegulatorOf(site) is { } regulator ? Draft[regulator].SetPoint : null;
            Draft.Note(site, choice => choice with { ShutDrop = held ?? loop.Budget.WorstThrough(site.Branch).Heads });
        }
    }

    private static double RoundedUp(double setPoint)
    {
        var stepsPerKpa = setPoint < WholeNumbersFrom ? 10 : 1;
        return Math.Ceiling((setPoint - Slack) * stepsPerKpa) / stepsPerKpa;
    }

    private IEnumerable<ValveSite> Regulators() => loop.Throttles.Where(site => site.Kind.IsRegulator);

    private void Decide(ValveSite site)
    {
        if (Sections.Of(site) is not { } section)
        {
            return;
        }

        var holdsDifference = site.Kind.Holds == HeldPressure.Difference;
        if (holdsDifference && Draft[site].SetPoint is null)
        {
            var setPoint = Math.Max(RoundedUp(section.Needed), SoftestSpring(site) ?? 0);
            Draft.Note(site, choice => choice with { SetPoint = setPoint });
        }

        var reserved = Draft.DropOf(site.Part);
        var beyondNeed = (Draft[site].SetPoint - section.Needed) ?? 0;
        if (section.IncludesValve)
        {
            Draft.Reserve(site, Math.Max(reserved, beyondNeed));
        }
        else if (holdsDifference)
        {
            Draft.Reserve(site, reserved + Math.Max(0, beyondNeed));
        }
    }

    /// <summary>The least set point of the product that the regulator's circuit would get.</summary>
    private double? SoftestSpring(ValveSite site)
    {
        var room = Math.Max(Draft.DropOf(site.Part), loop.Budget.Spare(site.Branch));
        var likely = Draft.Afresh.Select(Draft.DutyOf(site, room, DropRule.AtMost)).Product;
        return likely?.Springs.Min(spring => (double?)spring.Min.Kilopascals);
    }
}
