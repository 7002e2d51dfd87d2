using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks.Balancing;
using ValveSizer.Core.Networks.Simulation;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Recognising;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Networks;

/// <summary>Takes a layout through balancing, simulation and the checks, to its plan.</summary>
internal sealed class Planner(Layout layout, Catalog catalog, SizingSettings settings, IProgress<Progress>? progress, CancellationToken cancellation)
{
    /// <summary>These say how valves were sized, and mean nothing for a network that is solved as it stands.</summary>
    private static readonly string[] SizingOnly = ["short-circuit", "cannot-balance", "flow-shared-equally", "flow-not-determined"];

    private bool _simulated;

    /// <summary>Finds the design flows, the heads that are not given, and every valve that is not kept.</summary>
    public Balancer Balancer => field ??= Balance();

    private Chooser Chooser => field ??= new(new ValveSelector(catalog, settings), settings);

    public Plan Plan()
    {
        var duties = Balancer.Duties;
        Begin(Text.Plain("Simulating", "Поверочный расчёт"), 0.5);
        var simulator = new Resizer(layout, duties, Rebalance, settings).Run();
        var solved = simulator.Solution!.Converged;
        List<Finding> findings = [.. layout.Findings.Concat(Balancer.Findings).Concat(layout.Fluids.FreezingRisks()).Where(finding => !layout.AsItStands || !SizingOnly.Contains(finding.Code))];
        if (solved)
        {
            Verification.Check(layout, simulator, Balancer.Loops, settings, findings);
        }
        else
        {
            findings.Add(SimulationFindings.NotConverged(simulator.WorstElement));
        }

        var plan = new Plan
        {
            Elements = ElementResults.Of(layout, solved ? simulator : null),
            Loops = [.. Balancer.Loops.Select(Pumping.WithThrottling).OfType<LoopSummary>()],
            Pumps = solved ? Pumping.Duties(layout, simulator) : [],
        };

        Begin(Text.Plain("Simulating part load", "Расчёт при частичной нагрузке"), 0.65);
        var exposures = solved ? PartLoadStudy.Run(layout, cancellation) : [];
        var partLoad = new PartLoadChecks(layout, duties, exposures ?? [], settings);

        Begin(Text.Plain("Checking valves", "Проверка клапанов"), 0.8);
        List<ValvePlan> valves = [.. layout.Valves.Zip(new ValvePlans(layout, duties, Chooser.Selector, settings).Describe(findings), partLoad.Check)];
        findings.AddRange(exposures is null ? [PartLoadFindings.NotSimulated] : partLoad.Recommendations());
        Begin(Text.Plain("Done", "Готово"), 1);
        plan = plan with { LazySurvey = SurveyOf(layout.Graph.Network, plan.Elements, valves) };
        var all = findings.Concat(valves.SelectMany(valve => valve.Findings)).Distinct().OrderByDescending(finding => finding.Severity);
        return plan with { Valves = valves, Findings = FindingLinks.Add(layout, all) };
    }

    private static Lazy<ModelSurvey> SurveyOf(Network network, IReadOnlyList<ElementResult> elements, List<ValvePlan> valves) =>
        new(() => new Surveyor(network, elements, valves).Survey());

    private Balancer Balance()
    {
        Begin(Text.Plain("Finding circuits", "Поиск колец"), 0.1);
        layout.FindDesignFlows(cancellation);
        Begin(Text.Plain("Balancing", "Гидравлическая увязка"), 0.2);
        layout.Valves.ForEach(site => site.Freedom = settings.KeepInstalled && site is { IsInstalled: true, Data.Pin: null } ? Freedom.None : Freedom.Full);
        var balancer = new Balancer(layout, catalog, Chooser, settings, cancellation);
        balancer.Run();
        return balancer;
    }

    /// <summary>The first call finds the balance already made.</summary>
    private Simulator Rebalance()
    {
        if (_simulated)
        {
            Balancer.Run();
        }

        _simulated = true;
        return new Tuner(layout, Balancer.Duties, Chooser, settings).Run(cancellation);
    }

    private void Begin(Text stage, double fraction)
    {
        cancellation.ThrowIfCancellationRequested();
        progress?.Report(new Progress(stage, fraction));
    }
}
