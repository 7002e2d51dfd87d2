using ValveSizer.Core.Sizing;
using ValveSizer.Files.Catalogs;
using ValveSizer.Files.Networks;
using ValveSizer.Testing.Plants;

namespace ValveSizer.Core.Tests.Hydraulics;

public sealed class GeneratedPlantTests
{
    private const int Plants = 80;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, Plants)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void SizingAndSimulatingNeverThrow(int seed)
    {
        var plant = GeneratedPlant.Of(seed);
        var (catalog, settings) = (BuiltInCatalog.Load(), SizingSettings.Default with { Method = plant.Method });

        var plan = NetworkSizer.Size(plant.Network, catalog, settings);
        var sized = NetworkFile.Parse(NetworkFile.ApplyPlan(plan, Json(plant)).OrThrow()).OrThrow();

        Assert.Equal(plant.Network.Elements.Count, plan.Elements.Count);
        Assert.All([plant.Network, sized], network => Assert.Equal(network.Elements.Count, NetworkSimulation.Solve(network, catalog, settings).Audit().Elements.Count));
    }

    [Fact]
    public void ASeedAlwaysGivesTheSamePlant() => Assert.Equal(Json(GeneratedPlant.Of(7)), Json(GeneratedPlant.Of(7)));

    [Fact]
    public void ThePlantsAreSmallAndAboutHalfAreDamaged()
    {
        var plants = Enumerable.Range(1, Plants).Select(GeneratedPlant.Of).ToList();

        Assert.All(plants, plant => Assert.InRange(plant.Network.Elements.Count, 20, 300));
        Assert.InRange(plants.Count(plant => plant.Damage.Count > 0), 0.35 * Plants, 0.65 * Plants);
    }

    private static string Json(GeneratedPlant plant)
    {
        using var text = new StringWriter();
        NetworkFile.Write(plant.Network, text);
        return text.ToString();
    }
}
