using ValveSizer.Files.Networks;
using ValveSizer.Testing.Buildings;

namespace ValveSizer.Benchmarks;

/// <summary>Times whole commands of this build against those of another, the two taking turns.</summary>
internal static class RelativeBenchmark
{
    /// <summary>Two builds of the same code differ by about this much in their medians.</summary>
    private const double GreatestRatio = 1.1;

    private static readonly int[] Sizes = [10_000, 100_000];

    public static bool Run(string oldPath, string folder)
    {
        var oldProgram = FreshProcess.ProgramAt(oldPath);
        Console.WriteLine("| command | elements | old, s | new, s | ratio | old, MB | new, MB | ratio |\n|---|--:|--:|--:|--:|--:|--:|--:|");
        var met = true;
        foreach (var size in Sizes)
        {
            var (options, unsized) = (new BuildingOptions { Elements = size }, Path.Combine(folder, "building.json"));
            NetworkFile.Write(BuildingGenerator.Generate(options), unsized).OrThrow();
            var sized = SizedBuilding.Write(options, folder);
            met &= Measure(oldProgram, "size", unsized, sized.Elements);
            met &= Measure(oldProgram, "simulate", sized.File, sized.Elements);
        }

        Console.WriteLine(Invariant($"\nAt most {GreatestRatio} times the old build's time: {(met ? "met" : "NOT MET")}"));
        return met;
    }

    private static bool Measure(string oldProgram, string command, string file, int elements)
    {
        FreshProcess Once(string program) => FreshProcess.ValveSizerAt(program, command, file, "--json") with { Output = "" };
        var runs = Enumerable.Range(0, Statistics.Repeats(usually: 5)).Select(_ => (Old: Once(oldProgram), New: Once(FreshProcess.OwnProgram))).ToArray();
        var (oldTime, newTime) = (runs.Median(run => run.Old.Elapsed.TotalSeconds), runs.Median(run => run.New.Elapsed.TotalSeconds));
        var (oldPeak, newPeak) = (runs.Median(run => run.Old.PeakBytes) / 1e6, runs.Median(run => run.New.PeakBytes) / 1e6);
        var times = Invariant($"{oldTime:F2} | {newTime:F2} | {newTime / oldTime:F2}");
        var peaks = Invariant($"{oldPeak:F0} | {newPeak:F0} | {newPeak / oldPeak:F2}");
        Console.WriteLine(Invariant($"| {command} | {elements:N0} | {times} | {peaks} |"));
        return newTime / oldTime <= GreatestRatio;
    }
}
