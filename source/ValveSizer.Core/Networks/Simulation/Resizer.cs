using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks.Balancing;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Networks.Simulation;

/// <summary>
/// Changes as little of an installed network as it can. Every valve starts as it is; round by round, the
/// valves of the terminals that miss their flow may change their setting, and only after that their type.
/// </summary>
/// <param name="layout">The network.</param>
/// <param name="duties">Knows what each valve serves.</param>
/// <param name="balance">Balances with the valves' present freedoms, and simulates.</param>
/// <param name="settings">Gives the tolerance.</param>
internal sealed class Resizer(Layout layout, Duties duties, Func<Simulator> balance, SizingSettings settings)
{
    private const int MaxRounds = 10;

    /// <summary>Where even a free choice misses the tolerance, an installed valve may miss it by this much more.</summary>
    private const double Allowance = 0.002;

    private readonly List<Run> _terminals = layout.Circuits.Runs.FindAll(run => run is { Terminal.Demand: not null, Flow: > 0 });

    public Simulator Run()
    {
        var installed = layout.Valves.FindAll(site => site is { Freedom: Freedom.None, IsSized: true });
        var simulator = balance();
        if (installed.Count == 0 || Missing(simulator, _ => settings.FlowTolerance) is { Count: 0 })
        {
            return simulator;
        }

        installed.ForEach(site => site.Freedom = Freedom.Full);
        var fresh = balance();
        if (!fresh.Solution!.Converged)
        {
            return fresh;
        }

        var allowed = _terminals.ToDictionary(run => run, run => Math.Abs(Error(run, fresh)) is var error && error > settings.FlowTolerance ? error + Allowance : settings.FlowTolerance);
        installed.ForEach(site => site.Freedom = Freedom.None);
        var valvesOf = installed.Where(site => site.Edge?.Run is { Flow: > 0 } && (site.Controls || site.Throttles))
            .SelectMany(site => duties.ServedBy(site).Select(run => (Terminal: run, Site: site)))
            .OrderBy(pair => pair.Site.Edge!.Run!.Flow)
            .ToLookup(pair => pair.Terminal, pair => pair.Site);
        for (var round = 0; round < MaxRounds; round++)
        {
            simulator = balance();
            if (Missing(simulator, run => allowed[run]) is not { } missing || (missing.Count > 0 && !Free(missing, valvesOf, simulator)))
            {
                break;
            }

            if (missing.Count == 0)
            {
                return simulator;
            }
        }

        installed.ForEach(site => site.Freedom = Freedom.Full);
        return balance();
    }

    private static double Error(Run terminal, Simulator simulator) => (simulator.FlowOf(terminal)!.Value / terminal.Flow) - 1;

    private static bool HasDial(ValveSite site) => site.Kind.HasDial;

    /// <summary>Null without a solution.</summary>
    private HashSet<Run>? Missing(Simulator simulator, Func<Run, double> allowed) =>
        simulator.Solution!.Converged ? [.. _terminals.Where(run => Math.Abs(Error(run, simulator)) > allowed(run))] : null;

    /// <summary>Gives one more degree of freedom for each terminal that misses. False when none is left to give.</summary>
    private bool Free(HashSet<Run> missing, ILookup<Run, ValveSite> valvesOf, Simulator simulator)
    {
        // Where most of a riser misses the same way, one turn of its valve spares resetting them all.
        var shifted = new HashSet<ValveSite>(missing.SelectMany(run => valvesOf[run]).Distinct().Where(site => HasDial(site) && site.Freedom == Freedom.None
            && duties.ServedBy(site) is { Count: > 1 } served && Math.Abs(served.Where(missing.Contains).Sum(run => Math.Sign(Error(run, simulator)))) * 2 > served.Count));

        (ValveSite Site, Freedom Freedom)? Next(Run terminal)
        {
            var valves = valvesOf[terminal].ToList();
            return (valves.FindLast(shifted.Contains) ?? valves.Find(site => HasDial(site) && site.Freedom == Freedom.None && Helps(site, terminal))) is { } reset ? (reset, Freedom.Setting)
                : (valves.Find(site => site.Freedom != Freedom.Full && HasDial(site)) is { Edge.Run.Terminal: not null } own ? own : valves.Find(site => site.Freedom != Freedom.Full)) is { } replaced ? (replaced, Freedom.Full)
                : null;
        }

        // A shared valve can give a starved terminal more pressure, but cannot mend its coarse dial without disturbing the others.
        bool Helps(ValveSite site, Run terminal) => site.Edge!.Run == terminal || DialFit.OwnDial(terminal) is not { Selection: { } own } dial || dial.Freedom == Freedom.Full
            || (Error(terminal, simulator) < 0 && own.Setting == own.Product?.Curve?.Steps[^1]);

        var steps = missing.Select(Next).OfType<(ValveSite Site, Freedom Freedom)>().ToList();
        steps.ForEach(step => step.Site.Freedom = step.Freedom > step.Site.Freedom ? step.Freedom : step.Site.Freedom);
        return steps.Count > 0;
    }
}
