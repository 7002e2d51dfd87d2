using System.Text.Json;
using ValveSizer.Testing.Buildings;

namespace ValveSizer.Benchmarks;

/// <summary>Times the solve against EPANET's, the two taking turns.</summary>
internal static class SpeedBenchmark
{
    private const double GreatestRatio = 1;

    private static readonly int[] Sizes = [1_000, 10_000, 100_000];

    public static bool Run(string folder)
    {
        Console.WriteLine("| mains | elements | solve, ms | EPANET, ms | ratio | flows differ by |\n|---|--:|--:|--:|--:|--:|");
        var met = Measure(rings: false, folder) & Measure(rings: true, folder);
        Console.WriteLine(Invariant($"\nAt most EPANET's time on the largest, and flows within {Agreement.Tolerance:P0}: {(met ? "met" : "NOT MET")}\n"));
        return met;
    }

    private static double SolveMilliseconds(string file)
    {
        using var result = JsonDocument.Parse(FreshProcess.ValveSizer("simulate", file, "--json").Output);
        return result.RootElement.GetProperty("timings_ms").GetProperty("solve").GetDouble();
    }

    private static bool Measure(bool rings, string folder)
    {
        var met = true;
        foreach (var size in Sizes)
        {
            var building = SizedBuilding.Write(new BuildingOptions { Elements = size, RingMains = rings }, folder);
            var runs = Enumerable.Range(0, Statistics.Repeats(usually: 9)).Select(_ => (Ours: SolveMilliseconds(building.File), Theirs: Epanet.Solve(building.Model))).ToArray();
            var (ours, theirs) = (runs.Median(run => run.Ours), runs.Median(run => run.Theirs.Milliseconds));
            var difference = Agreement.Worst(building, runs[0].Theirs).Difference;
            Console.WriteLine(Invariant($"| {(rings ? "rings" : "tree")} | {building.Elements:N0} | {ours:F0} | {theirs:F0} | {ours / theirs:F2} | {difference:P2} |"));
            met &= difference <= Agreement.Tolerance && (size != Sizes[^1] || ours / theirs <= GreatestRatio);
        }

        return met;
    }
}
