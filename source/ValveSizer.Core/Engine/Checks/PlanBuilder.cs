using ValveSizer.Core.Engine.Balancing;
using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Engine.Recognising;
using ValveSizer.Core.Engine.Simulation;
using ValveSizer.Core.Engine.States;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Engine.Checks;

/// <summary>The last stage. It sees only the finished choice and its simulations, so what it reports cannot disagree with what it prints.</summary>
/// <param name="solved">The choice, simulated at design.</param>
/// <param name="partLoad">What each valve meets at part load; null when that could not be solved.</param>
/// <param name="selection">Explains each valve's choice.</param>
/// <param name="settings">The limits to check against.</param>
internal sealed class PlanBuilder(SolvedState solved, ILookup<ValveSite, Exposure>? partLoad, SelectionWithinFreedom selection, SizingSettings settings)
{
    private Balance Balance => solved.Balance;

    private DesignNetwork Design => Balance.Design;

    /// <param name="earlier">The findings of the stages before the checks.</param>
    public Plan Build(IEnumerable<Finding> earlier)
    {
        List<Finding> ofNetwork = [.. earlier, .. Design.Losses.Fluids.FreezingRisks(), .. new FlowChecks(solved, settings).Findings()];
        var valvePlans = new ValvePlans(Balance, selection, settings);
        var partLoadChecks = new PartLoadChecks(Balance, partLoad, settings);
        List<ValvePlan> valves =
            [.. Design.Valves.Zip(valvePlans.Describe(ofNetwork), (valve, plan) => Design.SiteOf(valve) is { } site ? partLoadChecks.Check(site, plan) : plan)];

        var ofValves = valves.SelectMany(valve => valve.Findings);
        var findings = ofNetwork.Concat(valvePlans.AssumedHeights()).Concat(partLoadChecks.Recommendations()).Concat(ofValves);
        var elements = ElementResults.Of(solved);
        return new Plan
        {
            Valves = valves,
            Elements = elements,
            Loops = [.. Pumping.Loops(Balance)],
            Pumps = solved.Converged ? Pumping.Duties(solved) : [],
            Findings = FindingLinks.Add(Design, [.. findings.Distinct().OrderByDescending(finding => finding.Severity)]),
            LazySurvey = SurveyOf(Design.Graph.Network, elements, valves),
            FamilyFinder = FamilyFinderOf(Design.Graph.Network, elements, valves),
        };
    }

    /// <summary>It is static, so that a plan holds nothing of the graph.</summary>
    private static Lazy<ModelSurvey> SurveyOf(Network network, IReadOnlyList<ElementResult> elements, List<ValvePlan> valves) =>
        new(() => new Surveyor(network, elements, valves).Survey());

    private static FamilyFinder FamilyFinderOf(Network network, IReadOnlyList<ElementResult> elements, List<ValvePlan> valves) =>
        ids => new Surveyor(network, elements, valves).FamiliesOf(ids);
}
