namespace ValveSizer.Core.Hydraulics;

/// <summary>
/// How much of a Newton step to take. A kink in a pump's curve throws whole steps back and forth, and a rising part makes them too short.
/// </summary>
internal static class LineSearch
{
    /// <summary>The share of the first slope that may be left. The next step makes up for it, so an exact search would be wasted.</summary>
    private const double SlopeLeft = 0.1;

    /// <summary>So many halvings use up the digits of a double.</summary>
    private const int MaxTrials = 60;

    /// <summary>A step from near rest may be too long by orders of magnitude, so it is cut by more than half until one is too short.</summary>
    private const double FirstCuts = 4;

    /// <param name="slopeAt">The slope of the function to lessen, at a fraction of the step.</param>
    /// <param name="longest">The greatest fraction allowed.</param>
    /// <returns>A fraction at which most of the slope is gone; 1 where that will do, or where the step does not lead downhill.</returns>
    public static double Fraction(Func<double, double> slopeAt, double longest)
    {
        var flatEnough = -SlopeLeft * slopeAt(0);
        double fraction = 1, tooShort = 0, tooLong = double.PositiveInfinity;
        for (var trial = 0; trial < MaxTrials && flatEnough > 0; trial++)
        {
            var slope = slopeAt(fraction);
            var stillFalls = slope < 0;
            if (Math.Abs(slope) <= flatEnough || (stillFalls && fraction >= longest))
            {
                break;
            }

            if (stillFalls)
            {
                tooShort = fraction;
            }
            else
            {
                tooLong = fraction;
            }

            fraction = NextTrial(tooShort, tooLong);
        }

        return fraction;
    }

    private static double NextTrial(double tooShort, double tooLong)
    {
        if (double.IsInfinity(tooLong))
        {
            return 2 * tooShort;
        }

        return tooShort > 0 ? (tooShort + tooLong) / 2 : tooLong / FirstCuts;
    }
}
