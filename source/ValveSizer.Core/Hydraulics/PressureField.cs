namespace ValveSizer.Core.Hydraulics;

/// <summary>The pressure at each node while a network is being solved, in kPa.</summary>
internal sealed class PressureField(int nodeCount)
{
    /// <summary>A thousand bar, which no plant has.</summary>
    private const double AbsurdPressure = 1e5;

    private readonly double[] _pressure = new double[nodeCount];

    public int NodeCount => _pressure.Length;

    /// <summary>Flow limits that contradict each other drive their difference through the leaks, and the pressures beyond all reason.</summary>
    public bool IsAdrift => Array.Exists(_pressure, pressure => Math.Abs(pressure) > AbsurdPressure);

    /// <summary>p(From) − p(To).</summary>
    public double Across(Link link) => _pressure[link.From] - _pressure[link.To];

    /// <summary>How far the difference that a regulator holds is above its set point. While this is positive, the regulator opens.</summary>
    public double AboveSetPoint(Regulation regulation) => _pressure[regulation.From] - _pressure[regulation.To] - regulation.Difference;

    public void Add(double[] corrections)
    {
        for (var node = 0; node < _pressure.Length; node++)
        {
            _pressure[node] += corrections[node];
        }
    }

    public void Clear() => Array.Clear(_pressure, 0, _pressure.Length);

    public double[] ToArray() => (double[])_pressure.Clone();
}
