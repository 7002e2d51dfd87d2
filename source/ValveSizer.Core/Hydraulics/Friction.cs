namespace ValveSizer.Core.Hydraulics;

/// <summary>Darcy's friction factor, and its logarithmic slope d(ln f)/d(ln Re).</summary>
internal readonly record struct FrictionFactor(double Value, double Slope);

/// <summary>The friction factor of a round pipe at any Reynolds number.</summary>
internal static class Friction
{
    public const double LaminarLimit = 2000;
    public const double TurbulentLimit = 4000;

    /// <summary>f·Re in laminar flow (Hagen-Poiseuille).</summary>
    public const double LaminarProduct = 64;

    /// <summary>2·log₁₀(x) is this times ln(x).</summary>
    private const double TwoOverLn10 = 0.8685889638065036;

    /// <summary>A roughness of half the bore fills the pipe. Far beyond it, Colebrook's equation has no root.</summary>
    private const double GreatestRelativeRoughness = 0.5;

    /// <summary>The first guess at 1/√f. It is f = 0.028, which is usual in buildings.</summary>
    private const double UsualInverseRoot = 6;

    /// <summary>After a step that changes the logarithm's argument by less than this share, the terms left out are below a billionth.</summary>
    private const double LastStepShare = 0.015;

    /// <summary>One or two steps are enough, so this only ends the loop for input that is not a number.</summary>
    private const int MaxSteps = 8;

    /// <summary>64/Re up to Re 2000, Colebrook from 4000, and a smooth passage between them.</summary>
    public static FrictionFactor Darcy(double reynolds, double relativeRoughness) => reynolds switch
    {
        <= LaminarLimit => new FrictionFactor(LaminarProduct / reynolds, -1),
        >= TurbulentLimit => Colebrook(reynolds, relativeRoughness),
        _ => Transitional(reynolds, relativeRoughness),
    };

    /// <summary>The cubic that meets both laws in value and slope, so that a loss never jumps. Its variable t runs from 0 to 1 between them.</summary>
    private static FrictionFactor Transitional(double reynolds, double relativeRoughness)
    {
        const double Span = TurbulentLimit - LaminarLimit;
        const double Start = LaminarProduct / LaminarLimit;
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

    /// <summary>1/√f = −2·log₁₀(ε/3.7 + 2.51/(Re·√f)) (Colebrook, 1939), by Newton's method on 1/√f.</summary>
    private static FrictionFactor Colebrook(double reynolds, double relativeRoughness)
    {
        var rough = Math.Min(relativeRoughness, GreatestRelativeRoughness) / 3.7;
        var viscous = 2.51 / reynolds;

        // The residual's derivative by 1/√f is 1 + feedback/argument.
        var feedback = TwoOverLn10 * viscous;
        var inverseRoot = -TwoOverLn10 * Math.Log(rough + (UsualInverseRoot * viscous));
        for (var step = 0; step < MaxSteps; step++)
        {
            var argument = rough + (viscous * inverseRoot);
            var residual = inverseRoot + (TwoOverLn10 * Math.Log(argument));
            var scale = 1 / (argument + feedback);
            var newtonStep = residual * argument * scale;
            var shareOfArgument = residual * viscous * scale;
            inverseRoot -= newtonStep * CurvatureFactor(shareOfArgument, feedback * scale);
            if (Math.Abs(shareOfArgument) < LastStepShare)
            {
                break;
            }
        }

        var slope = -2 * feedback / (rough + (viscous * inverseRoot) + feedback);
        return new FrictionFactor(1 / (inverseRoot * inverseRoot), slope);
    }

    /// <summary>
    /// Corrects Newton's step for the curvature of the logarithm. That step shrinks the argument by the share w.
    /// The true share u solves w = u + g·(u²/2 + u³/3 + u⁴/4 + …), and this is u/w to the third power of w.
    /// </summary>
    private static double CurvatureFactor(double w, double g)
    {
        const double First = 0.5;
        var second = (1.0 / 3) - (g / 2);
        var third = 0.25 - (g * ((5.0 / 6) - (0.625 * g)));
        return 1 - (g * w * (First + (w * (second + (w * third)))));
    }
}
