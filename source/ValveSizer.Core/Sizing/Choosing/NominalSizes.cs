namespace ValveSizer.Core.Sizing;

/// <summary>The ladder of nominal sizes of ISO 6708, on which "two sizes smaller" is counted.</summary>
internal static class NominalSizes
{
    private static readonly int[] Ladder =
        [10, 15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000];

    /// <summary>The place of the nearest size on the ladder.</summary>
    public static int Rank(int dn)
    {
        var rank = 0;
        while (rank < Ladder.Length - 1 && Ladder[rank + 1] - dn < dn - Ladder[rank])
        {
            rank++;
        }

        return rank;
    }

    public static int? Rank(int? dn) => dn is { } known ? Rank(known) : null;

    /// <summary>By how many sizes a valve is larger than its pipe, or smaller than the settings prefer.</summary>
    public static int Outside(int sizesAbovePipe, SizingSettings settings) =>
        sizesAbovePipe > 0 ? sizesAbovePipe : Math.Max(0, -sizesAbovePipe - settings.MaxSizesBelowPipe);
}
