using System.Globalization;
using ValveSizer.Files.Networks;
using ValveSizer.Testing;
using ValveSizer.Testing.Buildings;

namespace ValveSizer.Revit.Tests;

/// <summary>Wrong or missing part types, categories and directions may change a result, but never silently.</summary>
public sealed class NoiseTests
{
    private const int Seeds = 30;

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public void In_a_generated_building(bool reverseReturn, bool loads) =>
        AssertNeverSilent(BuildingGenerator.Generate(new BuildingOptions { Risers = 2, ReverseReturn = reverseReturn, StatesLoads = loads }), Sizer.Catalog);

    [Fact]
    public void In_the_sample() => AssertNeverSilent(NetworkFile.Read(Repository.PathOf("samples/office-building.json")).OrThrow(), Sizer.Catalog);

    [Fact]
    public void In_a_flat_with_a_manifold_and_built_in_valves() => AssertNeverSilent(NetworkFile.Parse(DrawnNetworkTests.Flat).OrThrow(), null);

    [SkippableTheory]
    [InlineData("ifc-boiler-house")]
    [InlineData("revit-magicad-shunts")]
    [InlineData("revit-cube-heating")]
    public void In_a_public_model(string name)
    {
        var path = Repository.Reference($"networks/{name}.json");
        Skip.If(path is null, Repository.NoReferenceData);
        AssertNeverSilent(NetworkFile.Read(path).OrThrow(), null);
    }

    private static void AssertNeverSilent(Network network, Catalog? catalog)
    {
        var options = new FillOptions { Catalog = catalog, LoadProductTypes = false, StateRoles = false };
        var clean = Run(network, options);
        var silent = new List<string>();
        var unchanged = 0;
        for (var seed = 1; seed <= Seeds; seed++)
        {
            var noisy = Run(network, options with { Noise = new FamilyNoise(seed) });
            var changes = clean.Valves.Except(noisy.Valves).Concat(noisy.Valves.Except(clean.Valves)).Order(StringComparer.Ordinal).ToList();
            unchanged += changes.Count == 0 ? 1 : 0;
            if (changes.Count > 0 && noisy.Findings.IsSubsetOf(clean.Findings))
            {
                silent.Add($"seed {seed}: {string.Join(" | ", changes.Take(2))}");
            }
        }

        Assert.NotEmpty(clean.Valves);
        Assert.True(silent.Count == 0, string.Join("\n", silent));

        // Refusing every noisy model would satisfy the property, and help nobody.
        Assert.InRange(unchanged, Seeds / 3, Seeds);
    }

    private static (HashSet<string> Valves, HashSet<string> Findings) Run(Network network, FillOptions options)
    {
        var model = NetworkModel.From(network, options);
        var plan = model.Builder.Read().Network.Size();
        string Own(string id) => long.TryParse(id, CultureInfo.InvariantCulture, out var number) ? model.NetworkIdOf(number) ?? id : id;
        string Set(ValvePlan valve) => valve.Setting?.ToString() ?? valve.KvSet?.CubicMetresPerHour.ToString("G2", CultureInfo.InvariantCulture) ?? "unset";
        return (
            [.. plan.Valves.Select(valve => $"{Own(valve.Id)} {valve.Role} {valve.Designation} {Set(valve)}")],
            [.. plan.Findings.Where(finding => finding.Severity != Severity.Info)
                .SelectMany(finding => finding.Elements.Select(Own).DefaultIfEmpty("").Select(id => $"{finding.Code} {id}"))]);
    }
}
