using System.Text.Json;
using ValveSizer.Files.Networks;
using ValveSizer.Testing.Plants;

namespace ValveSizer.Benchmarks.Comparing;

/// <summary>Shows whether two builds of the command line give the same plans, on random plants and on given files.</summary>
internal sealed class BuildComparison(LoadedBuild old, LoadedBuild current, string folder)
{
    private const int UsualCount = 300;
    private const int DifferencesShown = 4;

    /// <summary>How the command line begins its message when the engine has thrown.</summary>
    private const string Crash = "The program failed";

    private int _commands;
    private int _differingCommands;
    private int _crashes;

    /// <param name="oldPath">The folder of the build to hold the other to.</param>
    /// <param name="newPath">The folder of the other build.</param>
    /// <param name="rest">How many plants to generate, and more network files.</param>
    public static bool Run(string oldPath, string newPath, string[] rest)
    {
        var (count, files) = rest is [var first, .. var others] && int.TryParse(first, out var given) ? (given, others) : (UsualCount, rest);
        var folder = Directory.CreateTempSubdirectory("valvesizer-compare-").FullName;
        Console.WriteLine($"The networks are kept in {folder}");
        return new BuildComparison(new LoadedBuild(oldPath), new LoadedBuild(newPath), folder).Compare(count, files);
    }

    private bool Compare(int count, string[] files)
    {
        var differing = Enumerable.Range(1, count).Count(PlantDiffers) + files.Index().Count(file => FileDiffers(file.Item, file.Index + 1));
        Console.WriteLine(Invariant($"{differing} of {count + files.Length} networks differ, in {_differingCommands} of {_commands} commands."));
        Console.WriteLine(Invariant($"The new build failed in {_crashes} commands. The networks are kept in {folder}"));
        return differing == 0 && _crashes == 0;
    }

    private bool PlantDiffers(int seed)
    {
        var (plant, stem) = (GeneratedPlant.Of(seed), Path.Combine(folder, Invariant($"plant-{seed:D3}")));
        NetworkFile.Write(plant.Network, $"{stem}.json").OrThrow();

        // A settings file, since 'simulate' takes a method in no other way.
        var method = JsonNamingPolicy.KebabCaseLower.ConvertName(plant.Method.ToString());
        var settings = Path.Combine(folder, $"{method}.json");
        File.WriteAllText(settings, $$"""{ "method": "{{method}}" }""");
        return Differs($"{stem}.json", stem, seed, plant.Method == Core.Sizing.SizingMethod.Standard ? [] : ["--settings", settings]);
    }

    private bool FileDiffers(string file, int number) =>
        Differs(file, Path.Combine(folder, Invariant($"file-{number:D3}-{Path.GetFileNameWithoutExtension(file)}")), number, []);

    /// <summary>Follows a network through its life: sized, written back, simulated, and sized again after its loads have changed.</summary>
    private bool Differs(string file, string stem, int seed, string[] options)
    {
        var (sized, changed, before) = ($"{stem}.sized.json", $"{stem}.changed.json", _differingCommands);
        Check(["size", file, "--json", .. options], onlyOld: ["--write", sized]);
        Check(["size", file, "--steps", .. options]);
        Check(["simulate", file, "--json", .. options]);
        if (NetworkFile.Read(sized) is { Succeeded: true } written)
        {
            NetworkFile.Write(GeneratedPlant.WithOtherLoads(written.Value, seed), changed).OrThrow();
            Check(["size", sized, "--json", .. options]);
            Check(["simulate", sized, "--json", .. options]);
            Check(["size", changed, "--json", .. options]);
        }

        // Choosing anew differs from plain sizing only where valves are installed.
        Check(["size", File.Exists(changed) ? changed : file, "--fresh", "--json", .. options]);
        return _differingCommands > before;
    }

    private void Check(string[] command, string[]? onlyOld = null)
    {
        var (expected, actual) = (old.Run([.. command, .. onlyOld ?? []]), current.Run(command));
        _commands++;
        if (actual.Error.Contains(Crash, StringComparison.Ordinal))
        {
            _crashes++;
            Console.WriteLine($"FAILS: {string.Join(' ', command)}\n    {actual.Error.Trim()}");
        }

        var differences = Differences.Between(expected, actual, isJson: command.Contains("--json")).ToList();
        if (differences.Count > 0)
        {
            _differingCommands++;
            Console.WriteLine(Invariant($"DIFFERS ({differences.Count}): {string.Join(' ', command)}"));
            differences.Take(DifferencesShown).ToList().ForEach(difference => Console.WriteLine($"    {difference}"));
        }
    }
}
