using ValveSizer.Core.Engine.Balancing;
using ValveSizer.Core.Engine.Simulation;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Engine.Revising;

/// <summary>
/// Says, after each simulation, what to try next. Dials are retuned for as long as that helps. When it no longer does,
/// installed valves get more freedom if terminals still miss their flows, and the network is balanced again.
/// </summary>
internal sealed class Revision(Balancer balancer, Balance start, SizingSettings settings)
{
    /// <summary>A dial that has not settled by then swings between two steps.</summary>
    private const int MostRetunes = 6;

    private readonly DialTuning _tuning = new(balancer.Selection, settings);
    private readonly Resizing _resizing = new(start, settings);

    /// <summary>The best simulation of the present balance and its retunings.</summary>
    private SolvedState? _best;
    private int _retunes;

    /// <summary>The stopping rule: there is no next balance once no dial gains by another step and no installed valve needs more freedom.</summary>
    public (SolvedState Best, Balance? Next) After(SolvedState latest)
    {
        var best = _best is null || _tuning.IsBetter(latest, _best) ? latest : _best;
        var isImproving = best == latest && latest.Converged && _retunes < MostRetunes;
        if (isImproving && _tuning.Retune(best) is { } retuned)
        {
            (_best, _retunes) = (best, _retunes + 1);
            return (best, retuned);
        }

        (_best, _retunes) = (null, 0);
        return (best, _resizing.Next(best) is { } freedoms ? balancer.Balance(best.Balance, freedoms) : null);
    }
}
