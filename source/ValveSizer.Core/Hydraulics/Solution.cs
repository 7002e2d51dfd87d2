namespace ValveSizer.Core.Hydraulics;

/// <summary>What a solve found. The flows and the states are left in the links.</summary>
/// <param name="Converged">Whether every link keeps its law, every node its mass balance, and every valve the state that its pressures call for.</param>
/// <param name="Iterations">How many steps were taken.</param>
/// <param name="Pressure">At each node, in kPa. Only differences within one connected part mean anything.</param>
/// <param name="WorstLink">Without convergence, the link furthest from its law, or the one that drives a short circuit.</param>
internal sealed record Solution(bool Converged, int Iterations, double[] Pressure, int WorstLink);
