namespace ValveSizer.Core.Hydraulics;

/// <summary>How far the present flows and pressures are from a solution.</summary>
/// <param name="PressureError">The most by which a link misses its law or its set point, in kPa.</param>
/// <param name="WorstLink">That link; null when none misses at all.</param>
/// <param name="Imbalance">The most by which a node misses its mass balance, in m³/h.</param>
/// <param name="GreatestLoss">The greatest loss or head of any open link, and at least <see cref="LeastScale"/>.</param>
/// <param name="GreatestFlow">The greatest flow of any link, and at least <see cref="LeastScale"/>.</param>
internal readonly record struct Residuals(double PressureError, int? WorstLink, double Imbalance, double GreatestLoss, double GreatestFlow)
{
    /// <summary>1 kPa or 1 m³/h. Without it, a network at rest would have tolerances of zero.</summary>
    public const double LeastScale = 1;

    /// <summary>A share of the greatest loss or flow. A radiator keeps four digits beside a main with ten thousand times its flow.</summary>
    private const double Tolerance = 1e-8;

    /// <summary>In kPa. No plant loses more, so figures that run away do not widen their own tolerance.</summary>
    private const double GreatestPressureScale = 1e4;

    /// <summary>In m³/h, for the same reason.</summary>
    private const double GreatestFlowScale = 1e5;

    /// <summary>The greater of the two errors, as a multiple of its tolerance.</summary>
    public double InTolerances => Math.Max(PressureError / PressureTolerance, Imbalance / FlowTolerance);

    /// <summary>Whether every node keeps its mass balance.</summary>
    public bool IsBalanced => Imbalance <= FlowTolerance;

    private double PressureTolerance => Tolerance * Math.Min(GreatestLoss, GreatestPressureScale);

    private double FlowTolerance => Tolerance * Math.Min(GreatestFlow, GreatestFlowScale);
}
