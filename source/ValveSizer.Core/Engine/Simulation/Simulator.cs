using ValveSizer.Core.Engine.Balancing;

namespace ValveSizer.Core.Engine.Simulation;

/// <summary>The stage that solves a network with its valves where a balance has put them.</summary>
internal static class Simulator
{
    /// <summary>It widens the solver's tolerances to about a per cent of the flows.</summary>
    private const double RoughSlack = 1e6;

    /// <summary>The solver starts from the design flows, or from those of an earlier solve of the same branches.</summary>
    public static SolvedState Solve(Balance balance, OperatingState state, CancellationToken cancellation, SolvedState? start = null)
    {
        var links = new SolverLinks(balance, state, branch => start?.FlowOf(branch) ?? branch.Flow);
        return new SolvedState(balance, links, links.Solver.Solve(cancellation));
    }

    /// <summary>Good enough to show which leg of each tee is the common one.</summary>
    public static SolvedState SolveRoughly(Balance balance, CancellationToken cancellation)
    {
        var links = new SolverLinks(balance, OperatingState.Design, branch => branch.Flow);
        return new SolvedState(balance, links, links.Solver.Solve(RoughSlack, cancellation));
    }
}
