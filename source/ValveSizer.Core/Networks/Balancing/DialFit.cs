using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Networks.Balancing;

/// <summary>
/// A terminal's dial may have no step near the drop that is left for it. Opening the shared valve by a
/// step leaves it another drop, so the shared valve's step is chosen with the dials behind it in view.
/// </summary>
internal sealed class DialFit(PressureBudget budget, Duties duties, Chooser chooser, SizingSettings settings)
{
    private const int MaxSteps = 10;

    /// <summary>The estimate ignores that circuits interact, so some of the tolerance is kept back.</summary>
    private double Tolerance => 0.9 * settings.FlowTolerance;

    /// <summary>The tightest step at which every dial behind the valve fits, else the one that comes nearest.</summary>
    public Selection SelectShared(ValveSite shared, ValveDuty duty, double leastDrop)
    {
        var first = chooser.Select(shared, duty);
        var behind = duties.ServedBy(shared).Where(run => run != shared.Edge!.Run && budget.Contains(run)).Select(OwnDial).OfType<ValveSite>()
            .Select(site => (Site: site, Duty: duties.For(site, 0), Room: site.Edge!.DesignLoss + budget.Spare(site.Edge.Run!) + shared.Edge!.DesignLoss))
            .ToList();
        var (best, leastError) = (first, double.PositiveInfinity);
        var trial = first;
        for (var step = 0; step < MaxSteps && trial.Setting is not null; step++)
        {
            var taken = trial.Drop.Kilopascals;
            var error = behind.Select(one => Math.Max(0, ErrorOf(one.Site, one.Duty with { Drop = PressureDifference.FromKilopascals(Math.Max(0.01, one.Room - taken)) }) - Tolerance)).Sum();
            (best, leastError) = error < 0.9 * leastError ? (trial, error) : (best, leastError);
            var looser = error > 0 ? chooser.Select(shared, duty with { Drop = 0.999 * trial.Drop }) : trial;
            if (looser.Drop >= trial.Drop || looser.Drop.Kilopascals < leastDrop)
            {
                break;
            }

            trial = looser;
        }

        return best with { KvRequired = first.KvRequired };
    }

    /// <summary>A shared valve that is reset must leave the dials behind it that stay what they take, not just their least drop.</summary>
    public void HoldBehindFreedValves(List<ValveSite> valves)
    {
        var held = valves.FindAll(site => site is { Freedom: Freedom.None, IsSized: true, Kind.HasDial: true });
        var behindFreed = new HashSet<Run>(valves.Where(site => held.Count > 0 && site is { Freedom: not Freedom.None, Throttles: true, Edge.Run.Terminal: null }).SelectMany(duties.ServedBy));
        foreach (var site in held.Where(site => behindFreed.Count > 0 && duties.ServedBy(site).Exists(behindFreed.Contains)))
        {
            site.Edge!.DesignLoss = chooser.Select(site, duties.For(site, site.Edge.DesignLoss)).Drop.Kilopascals;
        }
    }

    public int Misses() => budget.Runs.Select(OwnDial).Count(site => site is { Duty: { } duty, Selection: { } selection } && Retention.FlowError(duty, selection) > settings.FlowTolerance);

    /// <summary>The valve that sets a terminal's flow: the last to be set in its run.</summary>
    public static ValveSite? OwnDial(Run run) => run.Terminal is null ? null
        : run.Valves.LastOrDefault(site => site is { IsSized: true, Role: ValveRole.Radiator }) ?? run.Valves.LastOrDefault(site => site is { IsSized: true, Kind.HasDial: true, Plan: null });

    private double ErrorOf(ValveSite site, ValveDuty duty) => Retention.FlowError(duty, chooser.Select(site, duty));
}
