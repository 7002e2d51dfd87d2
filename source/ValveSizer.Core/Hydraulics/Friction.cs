namespace ValveSizer.Core.Hydraulics;

/// <summary>Darcy's friction factor, and its logarithmic slope d(ln f)/d(ln Re).</summary>
internal readonly record struct FrictionFactor(double Value, double Slope);

internal static class Friction
{
    public const double LaminarLimit = 2000;
    public const double TurbulentLimit = 4000;

    private const double TwoOverLn10 = 0.8685889638065036;

    /// <summary>
    /// 64/Re up to Re 2000 and Colebrook from 4000. Between them lies the cubic that meets
    /// both in value and slope, so that a loss never jumps.
    /// </summary>
    public static FrictionFactor Darcy(double reynolds, double relativeRoughness)
    {
        if (reynolds <= LaminarLimit)
        {
            return new FrictionFactor(64 / reynolds, -1);
        }

        if (reynolds >= TurbulentLimit)
        {
            return Colebrook(reynolds, relativeRoughness);
        }

        const double Span = TurbulentLimit - LaminarLimit;
        const double Start = 64 / LaminarLimit;
        const double StartSlope = -Start * Span / LaminarLimit;
        var end = Colebrook(TurbulentLimit, relativeRoughness);
        var endSlope = end.Slope * end.Value * Span / TurbulentLimit;
        var square = (3 * (end.Value - Start)) - (2 * StartSlope) - endSlope;
        var cube = StartSlope + endSlope - (2 * (end.Value - Start));
        var t = (reynolds - LaminarLimit) / Span;
        var value = Start + (t * (StartSlope + (t * (square + (t * cube)))));
        var slope = StartSlope + (t * ((2 * square) + (3 * t * cube)));
        return new FrictionFactor(value, slope * reynolds / (Span * value));
    }

    /// <summary>
    /// 1/√f = −2·log₁₀(ε/3.7 + 2.51/(Re·√f)) (Colebrook, 1939), by Newton's method on 1/√f. Each step
    /// also takes the next three terms of the logarithm's reverted series, so one is nearly always enough.
    /// </summary>
    private static FrictionFactor Colebrook(double reynolds, double relativeRoughness)
    {
        var rough = Math.Min(relativeRoughness, 0.5) / 3.7;
        var viscous = 2.51 / reynolds;
        var x = -TwoOverLn10 * Math.Log(rough + (6 * viscous));
        var pull = TwoOverLn10 * viscous;
        for (var i = 0; i < 8; i++)
        {
            var sum = rough + (viscous * x);
            var scale = 1 / (sum + pull);
            var residual = x + (TwoOverLn10 * Math.Log(sum));

            // Newton's step shrinks the sum by the share w; the true share u solves w = u + g·(u²/2 + u³/3 + u⁴/4 + …).
            var (w, g) = (residual * viscous * scale, pull * scale);
            x -= residual * sum * scale * (1 - (g * w * (0.5 + (w * ((1.0 / 3) - (g / 2) + (w * (0.25 - (g * ((5.0 / 6) - (0.625 * g))))))))));
            if (Math.Abs(w) < 0.015)
            {
                break;
            }
        }

        return new FrictionFactor(1 / (x * x), -2 * pull / (rough + (viscous * x) + pull));
    }
}
