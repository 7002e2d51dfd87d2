using ValveSizer.Core.Catalogs;
using ValveSizer.Files.Networks;
using ValveSizer.Testing.Buildings;

namespace ValveSizer.Benchmarks;

/// <summary>Times the whole of <c>valvesizer size --json</c>, from the start of its process to the end.</summary>
internal static class GrowthBenchmark
{
    private const double GreatestGrowth = 12;
    private const double GreatestMegabytes = 1000;

    public static bool Run(string folder)
    {
        (string Name, Func<BuildingOptions, Network> Generate)[] cases =
        [
            ("tree", BuildingGenerator.Generate),
            ("ring mains", options => BuildingGenerator.Generate(options with { RingMains = true })),
            ("reverse return", options => BuildingGenerator.Generate(options with { ReverseReturn = true })),
            ("head not given", options => BuildingGenerator.Generate(options with { StatesAvailablePressure = false })),
            ("Δp regulator on each riser", options => BuildingGenerator.Generate(options with { StatesAvailablePressure = false }).Map(WithRegulator)),
        ];
        Console.WriteLine("| building | 1,000, s | 10,000, s | 100,000, s | growth | peak, MB |\n|---|--:|--:|--:|--:|--:|");
        var met = true;
        foreach (var (name, generate) in cases)
        {
            (double Seconds, double Megabytes) Of(int elements) => Measure(generate(new BuildingOptions { Elements = elements }), Path.Combine(folder, "building.json"));
            var (small, medium, large) = (Of(1_000), Of(10_000), Of(100_000));
            var growth = large.Seconds / medium.Seconds;
            Console.WriteLine(Invariant($"| {name} | {small.Seconds:F1} | {medium.Seconds:F1} | {large.Seconds:F1} | {growth:F1} | {large.Megabytes:F0} |"));
            met &= growth <= GreatestGrowth && large.Megabytes < GreatestMegabytes;
        }

        Console.WriteLine(Invariant($"\nAt most {GreatestGrowth}-fold growth, and under {GreatestMegabytes} MB: {(met ? "met" : "NOT MET")}"));
        return met;
    }

    private static Element WithRegulator(Element element) =>
        element.Id.StartsWith("RV", StringComparison.Ordinal) ? element with { Valve = new ValveData { Role = ValveRole.DpRegulator } } : element;

    private static (double Seconds, double Megabytes) Measure(Network network, string file)
    {
        NetworkFile.Write(network, file).OrThrow();
        var runs = Enumerable.Range(0, Statistics.Repeats(usually: 3)).Select(_ => FreshProcess.ValveSizer("size", file, "--json") with { Output = "" }).ToArray();
        return (runs.Median(run => run.Elapsed.TotalSeconds), runs.Max(run => run.PeakBytes) / 1e6);
    }
}
