namespace ValveSizer.Core.Hydraulics;

/// <summary>
/// Finds a network's flows and pressures by Newton's method. Like all of this namespace it works in m³/h and kPa.
/// This is the loop alone: <see cref="NewtonEquations"/> takes a step, <see cref="IterationPolicy"/> says when to stop
/// and when to look at the valves, and <see cref="StateSwitcher"/> switches them. <see cref="Link"/> has the laws of loss.
/// </summary>
internal sealed class FlowSolver
{
    private readonly Link[] _links;
    private readonly int[] _switchable;
    private readonly PressureField _pressures;
    private readonly NewtonEquations _equations;
    private readonly IslandLeveller _islands;
    private Residuals _residuals;
    private int _worstLink;

    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="links">The links, which receive the flows.</param>
    /// <param name="order">An order that was made for the same links; without one it is made here.</param>
    public FlowSolver(int nodeCount, Link[] links, EliminationOrder? order = null)
    {
        var matrix = new LinkMatrix(nodeCount, links, order);
        _links = links;
        _pressures = new PressureField(nodeCount);
        _equations = new NewtonEquations(links, matrix, _pressures);
        _islands = new IslandLeveller(links, matrix, _pressures);
        _switchable = [.. Enumerable.Range(0, links.Length).Where(index => LinkStates.CanSwitch(links[index]))];
    }

    public Solution Solve(CancellationToken cancellation) => Solve(slack: 1, cancellation);

    /// <summary>Starts from the links' present flows and states, and from the pressures of the last solve.</summary>
    /// <param name="slack">Widens the tolerances by this factor, for a rough solve.</param>
    /// <param name="cancellation">Is looked at before each step.</param>
    public Solution Solve(double slack, CancellationToken cancellation)
    {
        var switcher = new StateSwitcher(_links, _switchable, _pressures);
        var policy = new IterationPolicy(_pressures, _residuals);
        for (; policy.MayGoOn; policy.CountStep())
        {
            cancellation.ThrowIfCancellationRequested();
            var error = Linearise(isStart: policy.Steps == 0) / slack;
            if (double.IsNaN(error))
            {
                break;
            }

            if (policy.IsTimeToLevelIslands(_residuals, error) && _islands.Level())
            {
                error = Linearise();
            }

            policy.Observe(_residuals, error);
            if (policy.IsTimeToCheckStates && switcher.Switch() is { } switched)
            {
                _worstLink = switched;
                Linearise();
                policy.CountSwitch(_residuals);
            }
            else if (policy.HasSettled)
            {
                return Result(converged: true, policy);
            }
            else if (policy.HasRunAway)
            {
                _worstLink = DriverOfShortCircuit();
                break;
            }

            _equations.Step(policy.StepLength, _residuals);
        }

        return Result(converged: false, policy);
    }

    /// <summary>Returns the greatest residual, in tolerances.</summary>
    private double Linearise(bool isStart = false)
    {
        _residuals = _equations.Linearise(isStart);
        _worstLink = _residuals.WorstLink ?? _worstLink;
        return _residuals.InTolerances;
    }

    private Solution Result(bool converged, IterationPolicy policy) => new(converged, policy.Steps, _pressures.ToArray(), _worstLink);

    /// <summary>The source or pump that puts the most power into a loop without resistance.</summary>
    private int DriverOfShortCircuit() => Enumerable.Range(0, _links.Length)
        .OrderByDescending(index => -_links[index].Flow * _links[index].Loss(0))
        .ThenByDescending(index => Math.Abs(_links[index].Flow))
        .First();
}
