using ValveSizer.Core.Fluids;

namespace ValveSizer.Core.Hydraulics;

/// <summary>Darcy-Weisbach, Δp/L = f·ρv²/(2d), for one bore, roughness and fluid, in m³/h and kPa.</summary>
internal sealed class PipeLaw
{
    private const double SecondsPerHour = 3600;
    private const double PascalsPerKilopascal = 1000;

    /// <summary>In kg/m³ per kPa: Kv is defined by water of 1000 kg/m³ that loses 100 kPa.</summary>
    private const double KvDensityPerDrop = 1000.0 / 100;

    private readonly double _reynoldsPerFlow;
    private readonly double _relativeRoughness;

    /// <summary>One metre loses this times f·G².</summary>
    private readonly double _lossPerFactor;

    public PipeLaw(Length bore, Length roughness, FluidState fluid)
    {
        FlowAtOneMetrePerSecond = FlowPerVelocity(bore);
        _reynoldsPerFlow = fluid.Density.KilogramsPerCubicMetre * bore.Metres / fluid.Viscosity.PascalSeconds / FlowAtOneMetrePerSecond;
        _relativeRoughness = roughness / bore;
        _lossPerFactor = ResistanceOf(1 / bore.Metres, bore, fluid);
    }

    public double FlowAtOneMetrePerSecond { get; }

    /// <summary>The R in Δp = R·G² for a loss coefficient: Δp = ζ·ρv²/2.</summary>
    public static double ResistanceOf(double zeta, Length bore, FluidState fluid)
    {
        var flow = FlowPerVelocity(bore);
        return zeta * fluid.Density.KilogramsPerCubicMetre / (2 * PascalsPerKilopascal * flow * flow);
    }

    /// <summary>The R in Δp = R·G² for a valve: Δp = ρ/1000·(G/Kv)² bar.</summary>
    public static double ResistanceOf(Kv kv, FluidState fluid) =>
        fluid.Density.KilogramsPerCubicMetre / (KvDensityPerDrop * kv.CubicMetresPerHour * kv.CubicMetresPerHour);

    /// <summary>The loss of one metre, signed like the flow, and its derivative by flow.</summary>
    public double Loss(double flow, out double gradient)
    {
        var size = Math.Abs(flow);
        var reynolds = _reynoldsPerFlow * size;
        if (reynolds <= Friction.LaminarLimit)
        {
            // Laminar loss is linear in the flow. Written so, it also holds at rest, where f has no value.
            gradient = Friction.LaminarProduct * _lossPerFactor / _reynoldsPerFlow;
            return gradient * flow;
        }

        var factor = Friction.Darcy(reynolds, _relativeRoughness);
        var secant = factor.Value * _lossPerFactor * size;
        gradient = secant * (2 + factor.Slope);
        return secant * flow;
    }

    /// <summary>In m³/h per m/s.</summary>
    private static double FlowPerVelocity(Length bore) => SecondsPerHour / 4 * Math.PI * bore.Metres * bore.Metres;
}
