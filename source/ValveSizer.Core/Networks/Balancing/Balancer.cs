using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks.Substations;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Networks.Balancing;

/// <summary>A loop after balancing.</summary>
internal sealed record BalancedLoop(PressureBudget Budget, LoopSummary? Summary);

/// <summary>Sizes and sets every valve of a network for its design flows.</summary>
internal sealed class Balancer(Layout layout, Catalog catalog, Chooser chooser, SizingSettings settings, CancellationToken cancellation)
{
    private const int MaxPasses = 12;

    private static readonly double[] HeadRaises = [0.02, 0.04, 0.07, 0.1, 0.15];

    public Duties Duties { get; } = new(layout, settings);

    public List<BalancedLoop> Loops { get; } = [];

    public List<Finding> Findings { get; } = [];

    /// <summary>
    /// A valve's ratings, and the flow of a fixed bypass, depend on pressures that are known only after
    /// balancing. So it is repeated with the last pass's pressures, until those change nothing.
    /// </summary>
    public void Run()
    {
        for (var pass = 1; pass <= MaxPasses; pass++)
        {
            cancellation.ThrowIfCancellationRequested();
            Pass();
            Duties.Pressures = layout.Walk.With(edge => edge.DesignLoss - edge.DesignHead);
            var again = pass < MaxPasses && UpdateLeaks();
            if (!again && (pass >= 3 || layout.Valves.TrueForAll(StillFits)))
            {
                break;
            }

            layout.Flows.Calculate(cancellation);
        }

        SizeBypassValves();
    }

    private void Pass()
    {
        Loops.Clear();
        Findings.Clear();
        layout.UpdateDesignLosses();
        SizeFixedValves();
        var zones = new Zones(layout.Circuits);
        foreach (var arcs in zones.Loops)
        {
            cancellation.ThrowIfCancellationRequested();
            if (PressureBudget.Of(arcs) is not { } budget)
            {
                Findings.Add(BalancingFindings.CannotBalance([.. arcs.Select(arc => arc.Run.Landmark)]));
                continue;
            }

            SizeSubstation(budget);
            Balance(budget, zones);
        }
    }

    /// <summary>Where the head is calculated and the least one leaves dials between two steps, a little more is tried, and the least that helps most is kept.</summary>
    private void Balance(PressureBudget budget, Zones zones)
    {
        var (loop, summary, lack) = Attempt(budget, zones, 0);
        if (loop.Calculated.Count == 1 && loop.Misses is > 0 and var fewest)
        {
            var (least, best, last) = (summary!.HeadNeeded.Kilopascals, 0.0, 0.0);
            foreach (var extra in HeadRaises.Select(raise => raise * least).TakeWhile(_ => fewest > 0))
            {
                cancellation.ThrowIfCancellationRequested();
                (loop, summary, lack) = Attempt(budget, zones, last = extra);
                (fewest, best) = loop.Misses is var misses && misses <= fewest / 2 ? (misses, extra) : (fewest, best);
            }

            (_, summary, lack) = last == best ? (loop, summary, lack) : Attempt(budget, zones, best);
        }

        Loops.Add(new BalancedLoop(budget, summary));
        if (lack is not null)
        {
            Findings.Add(lack);
        }
    }

    private (LoopBalancer Loop, LoopSummary? Summary, Finding? Lack) Attempt(PressureBudget budget, Zones zones, double extraHead)
    {
        var loop = new LoopBalancer(budget, new Regulators(budget, zones, layout), Duties, chooser, settings) { ExtraHead = extraHead };
        loop.ChooseControlValves();
        var summary = LoopSummaries.Of(budget, zones, loop.Calculated.Count > 0);
        var starved = summary?.HeadLacking?.Kilopascals > 0.01 ? budget.Runs.Where(run => run.Terminal is not null && budget.Spare(run) < -0.01).ToList() : null;
        loop.SetThrottles();
        return (loop, summary, starved is null ? null
            : BalancingFindings.InsufficientHead(summary!, [.. starved.OrderBy(budget.Spare).Select(run => run.Terminal!.Element)], budget.Runs.Any(run => IsStarved(run, budget))));
    }

    /// <summary>The substation method sizes a loop's control valves and regulators together. What it cannot size stays unsized.</summary>
    private void SizeSubstation(PressureBudget budget)
    {
        bool UsesMethod(ValveSite site) => site.IsSized && (site.Controls || site.IsRegulator) && Duties.MethodOf(site) == SizingMethod.Teplosila;
        List<ValveSite> sites = [.. budget.Runs.SelectMany(run => run.Valves).Where(UsesMethod)];
        if (sites.Count == 0)
        {
            return;
        }

        var plans = new DrawnSubstations(layout, catalog, settings).Size(budget, UsesMethod, Findings);
        foreach (var site in sites.Union(plans.Keys))
        {
            site.Plan = plans.TryGetValue(site, out var plan) ? plan : new ValvePlan(site.Element.Id, site.Role) { Now = site.Now, Method = SizingMethod.Teplosila };
            site.StandAt(site.Plan.KvSet ?? site.Plan.Kvs ?? site.Plan.KvRequired ?? site.Standing ?? default);
            site.Edge!.DesignLoss = site.Edge.Loss(site.Edge.Run!.Flow);

            // The method leaves a control valve more than it loses when open, and counts on it to throttle.
            site.FlowLimit = site.Controls ? site.Edge.Run.Flow : null;
        }
    }

    /// <summary>Short of head by more than the flow tolerance allows, even with its valves open.</summary>
    private bool IsStarved(Run run, PressureBudget budget) => budget.Through(run) is var circuit && circuit.Net > 2 * settings.FlowTolerance * circuit.Heads;

    /// <summary>Shut-off valves, and a decoupler's own valve, do not depend on the balance.</summary>
    private void SizeFixedValves()
    {
        foreach (var site in layout.Valves)
        {
            if (site is { IsSized: true, Edge.Run: { Flow: not 0 } run } && (site.Kind.StandsOpen || run.Rule == FlowRule.Decoupler))
            {
                var duty = Duties.For(site, settings.MeasuringDrop.Kilopascals, DropRule.AtLeast);
                site.Take(duty, chooser.SelectUnverified(site, duty));
                site.Edge.DesignLoss *= Math.Sign(run.Flow);
            }
        }
    }

    /// <summary>A three-way valve's bypass must pass the whole flow at the drop of the section that it replaces.</summary>
    private void SizeBypassValves()
    {
        foreach (var threeWay in layout.Valves.Where(site => site.BypassLeg is not null && site.Edge!.Run is { Flow: > 0 }))
        {
            var (bypass, flow) = (threeWay.BypassLeg!.Run!, threeWay.Edge!.Run!.Flow);
            foreach (var site in bypass.Valves.Where(site => site.IsSized && site != threeWay).OrderBy(site => site.Throttles))
            {
                var rest = Duties.Pressures!.VariableSection(threeWay) - bypass.Edges.Where(edge => edge.Valve is not { Throttles: true }).Sum(edge => edge.Loss(flow));
                var duty = Duties.For(site, Math.Max(rest, settings.MeasuringDrop.Kilopascals)) with { Flow = Flow.FromCubicMetresPerHour(flow) };
                site.DropStep = site.Throttles ? BalancingSteps.Bypass(duty.Drop) : null;
                site.Take(duty, chooser.SelectUnverified(site, duty));
                site.Edge!.DesignLoss = 0;
            }
        }
    }

    private bool StillFits(ValveSite site)
    {
        if (site is not { Duty: { } duty, Selection: { } selection })
        {
            return true;
        }

        var now = Duties.For(site, duty.Drop.Kilopascals);
        return site.Controls || site.IsRegulator
            ? chooser.SelectUnverified(site, duty with { InletPressure = now.InletPressure, ShutDrop = now.ShutDrop }) is var again && again.Product == (object?)selection.Product && again.KvRequired == selection.KvRequired
            : !(now.InletPressure > selection.Product?.Pn) && !(now.ShutDrop > selection.Product?.MaxDrop);
    }

    /// <summary>Moves each fixed bypass's flow towards what the pressure across it drives.</summary>
    private bool UpdateLeaks()
    {
        var moved = false;
        foreach (var leak in layout.Bypasses.All.Where(run => run.Rule == FlowRule.Leak))
        {
            var near = leak.Flow > 0 ? leak.Flow : 1;
            var driven = near * Math.Sqrt(Math.Max(0, Duties.Pressures!.Across(leak)) / leak.Edges.Sum(edge => edge.Loss(near)));
            if (Math.Abs(driven - leak.Flow) > 0.005 * driven)
            {
                leak.Flow = leak.Flow > 0 ? (leak.Flow + (2 * driven)) / 3 : driven;
                moved = true;
            }
        }

        return moved;
    }
}
