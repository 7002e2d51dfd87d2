using ValveSizer.Core.Fluids;

namespace ValveSizer.Core.Sizing;

/// <summary>The published factor K in G_water = K·G for ethylene glycol. It lowers Kv, where the true density raises it.</summary>
internal static class GlycolFactor
{
    private const double PercentPerRow = 10;

    /// <summary>For 0, 10, … 70 %.</summary>
    private static readonly double[] Table = [1, 0.983, 0.968, 0.953, 0.939, 0.925, 0.912, 0.899];

    /// <summary>Linear between the rows. Null when the table is not asked for or does not cover the fluid.</summary>
    public static double? For(Fluid fluid, SizingSettings settings)
    {
        if (!settings.GlycolFactor || fluid is not { Kind: FluidKind.EthyleneGlycol, Percent: >= 0 and <= 70 })
        {
            return null;
        }

        var place = fluid.Percent / PercentPerRow;
        var row = Math.Min((int)place, Table.Length - 2);
        return Table[row] + ((Table[row + 1] - Table[row]) * (place - row));
    }

    /// <summary>K·G/√Δp equals G·√(ρ/1000 / Δp) at ρ = 1000·K².</summary>
    public static Density AsDensity(double factor) => Density.FromKilogramsPerCubicMetre(1000 * factor * factor);
}
