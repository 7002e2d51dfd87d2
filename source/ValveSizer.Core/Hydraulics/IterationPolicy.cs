namespace ValveSizer.Core.Hydraulics;

/// <summary>
/// Follows one solve, and says when it is over, when to look at the valves' states, and how far to trust a step.
/// States are best judged on settled flows. But wrong states may have no solution to settle on, so they are
/// also checked early in the solve, and whenever it shows a sign of being stuck.
/// </summary>
/// <param name="pressures">The solve's pressures.</param>
/// <param name="start">The residuals that the solve before ended with.</param>
internal sealed class IterationPolicy(PressureField pressures, Residuals start)
{
    /// <summary>Each set of states takes some steps of its own, and valves that chase each other go through many sets.</summary>
    private const int MaxSteps = 500;

    /// <summary>Whole steps have settled a smooth network by then. What is left has kinks, and needs the line search.</summary>
    private const int MaxWholeSteps = 12;

    /// <summary>The first step after a switch may rightly increase the error. A later one that does has overshot.</summary>
    private const int StepsUntilErrorFalls = 2;

    /// <summary>With this many steps on the same states the solve is creeping, as it does on the rising part of a pump's curve.</summary>
    private const int StepsUntilCreeping = 8;

    /// <summary>After so many steps on the same states, the flows are near enough to show most states that are wrong.</summary>
    private const int StepsUntilEarlyCheck = 3;

    /// <summary>After so many switches the valves are taken to chase each other, and early checks would only feed that.</summary>
    private const int MaxEarlySwitches = 4;

    /// <summary>States that have not settled in so many steps are checked in any case.</summary>
    private const int StepsUntilForcedCheck = 25;

    /// <summary>An imbalance that keeps this share of itself over a step is one that the present states cannot remove.</summary>
    private const double StuckShare = 0.999;

    /// <summary>In m³/h. Only a loop without resistance carries so much.</summary>
    private const double AbsurdFlow = 1e7;

    /// <summary>A flow that stays absurd for so many steps is no mere overshoot, but a check valve or a limiter may still stop it.</summary>
    private const int RunawayStepsUntilCheck = 3;

    /// <summary>After so many, it is a short circuit.</summary>
    private const int MaxRunawaySteps = 10;

    private double _lastGreatestFlow = start.GreatestFlow;
    private double _lastError = double.PositiveInfinity;
    private double _stuckImbalance = double.PositiveInfinity;
    private int _stepsSinceSwitch;
    private int _switches;
    private int _runawaySteps;
    private bool _distrustsWholeSteps;

    public int Steps { get; private set; }

    public bool MayGoOn => Steps < MaxSteps;

    /// <summary>Whether the flows and pressures solve the network with its present states.</summary>
    public bool HasSettled { get; private set; }

    public bool HasRunAway => _runawaySteps >= MaxRunawaySteps;

    public bool IsTimeToCheckStates { get; private set; }

    /// <summary>Only every other step is stretched: twice running, that would undo the links that have settled.</summary>
    public StepLength StepLength
    {
        get
        {
            if (!_distrustsWholeSteps)
            {
                return StepLength.Whole;
            }

            var isCreeping = _stepsSinceSwitch >= StepsUntilCreeping;
            return isCreeping && _stepsSinceSwitch % 2 == 0 ? StepLength.MayBeStretched : StepLength.MayBeShortened;
        }
    }

    /// <summary>An island's pressure must be sensible before states are judged by it, and before it is reported.</summary>
    public bool IsTimeToLevelIslands(Residuals residuals, double error) => Steps > 0 && residuals.IsBalanced && (error <= 1 || pressures.IsAdrift);

    /// <summary>Takes in the residuals before a step. The error is in tolerances.</summary>
    public void Observe(Residuals residuals, double error)
    {
        var isRunningAway = residuals.GreatestFlow > AbsurdFlow && residuals.GreatestFlow >= _lastGreatestFlow;
        _runawaySteps = isRunningAway ? _runawaySteps + 1 : 0;

        var hasOvershot = _stepsSinceSwitch >= StepsUntilErrorFalls && error > _lastError;
        _distrustsWholeSteps |= hasOvershot || Steps >= MaxWholeSteps;

        HasSettled = Steps > 0 && error <= 1 && residuals.GreatestFlow <= AbsurdFlow;
        IsTimeToCheckStates = HasSettled || IsEarlyCheckDue() || SeemsStuck(residuals);

        _lastError = error;
        _lastGreatestFlow = residuals.GreatestFlow;
        _stuckImbalance = residuals.IsBalanced ? double.PositiveInfinity : StuckShare * residuals.Imbalance;
    }

    /// <summary>Takes in that valves have switched, with the residuals of their new states.</summary>
    public void CountSwitch(Residuals residuals)
    {
        _switches++;
        _stepsSinceSwitch = 0;
        _runawaySteps = 0;
        _lastGreatestFlow = residuals.GreatestFlow;
    }

    public void CountStep()
    {
        Steps++;
        _stepsSinceSwitch++;
    }

    private bool IsEarlyCheckDue() => _stepsSinceSwitch >= StepsUntilEarlyCheck && _switches < MaxEarlySwitches;

    private bool SeemsStuck(Residuals residuals)
    {
        var imbalanceStays = _stepsSinceSwitch >= StepsUntilEarlyCheck && residuals.Imbalance >= _stuckImbalance;
        var limitsContradict = _stepsSinceSwitch > 0 && !residuals.IsBalanced && pressures.IsAdrift;
        return imbalanceStays || limitsContradict || _runawaySteps >= RunawayStepsUntilCheck || _stepsSinceSwitch >= StepsUntilForcedCheck;
    }
}
