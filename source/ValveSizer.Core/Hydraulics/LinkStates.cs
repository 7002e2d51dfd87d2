namespace ValveSizer.Core.Hydraulics;

/// <summary>Which state the pressures call for in a check valve, a flow limiter or a regulator.</summary>
internal static class LinkStates
{
    /// <summary>In m³/h. A valve on the very edge between two states must not be switched by what the solve leaves over.</summary>
    private const double FlowMargin = 1e-7;

    /// <summary>In kPa, for the same reason.</summary>
    private const double PressureMargin = 1e-4;

    public static bool CanSwitch(Link link) =>
        link.FixedFlow is null && (link.BlocksForward || link.BlocksBackward || link.Regulation is not null || !double.IsInfinity(link.FlowLimit));

    public static LinkState Next(Link link, PressureField pressures)
    {
        // What is no regulator has no set point to keep it from opening.
        var aboveSetPoint = link.Regulation is { } held ? pressures.AboveSetPoint(held) : double.PositiveInfinity;
        return link.State switch
        {
            LinkState.Shut => AfterShut(link, pressures.Across(link), aboveSetPoint),
            LinkState.Active => AfterActive(link, pressures.Across(link)),
            _ => AfterOpen(link, aboveSetPoint),
        };
    }

    private static LinkState AfterShut(Link link, double across, double aboveSetPoint)
    {
        var drive = across - link.Loss(0);
        var opensForward = drive > PressureMargin && !link.BlocksForward && aboveSetPoint > PressureMargin;
        var opensBackward = drive < -PressureMargin && !link.BlocksBackward;
        if (!opensForward && !opensBackward)
        {
            return LinkState.Shut;
        }

        // A regulator with less behind it than its section lacks cannot reach its set point.
        return drive < aboveSetPoint ? LinkState.Open : LinkState.Active;
    }

    private static LinkState AfterActive(Link link, double across)
    {
        var takesLessThanFullyOpen = across < link.Loss(link.Flow) - PressureMargin;
        if (takesLessThanFullyOpen)
        {
            return LinkState.Open;
        }

        return FlowsTheBlockedWay(link) ? LinkState.Shut : LinkState.Active;
    }

    private static LinkState AfterOpen(Link link, double aboveSetPoint)
    {
        if (FlowsTheBlockedWay(link))
        {
            return LinkState.Shut;
        }

        var mustThrottle = link.Flow > link.FlowLimit + FlowMargin || aboveSetPoint < -PressureMargin;
        return mustThrottle ? LinkState.Active : LinkState.Open;
    }

    private static bool FlowsTheBlockedWay(Link link) =>
        (link.Flow < -FlowMargin && link.BlocksBackward) || (link.Flow > FlowMargin && link.BlocksForward);
}
