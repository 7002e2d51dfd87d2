using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;
using ValveSizer.Files.Catalogs;
using ValveSizer.Files.Networks;
using ValveSizer.Files.Settings;
using ValveSizer.Testing;

namespace ValveSizer.Core.Tests.Acceptance;

/// <summary>Public models that state no kind and no role. The roles are model-labelled; the loads in the settings are made up.</summary>
public sealed class ModelsAsDrawnTests
{
    private const string ShuntSettings = """
        { "families": { "02.00.05_radiator": { "load_kw": 2, "pressure_drop_kpa": 6 } },
          "systems": { "FREM 1": { "supply_c": 70, "return_c": 40 } } }
        """;

    private const string CubeSettings = """
        { "families": {
            "Solvis727 Familie": { "kind": "source", "sides": "joined" },
            "Heizkreisverteiler_DN25_1005": { "load_kw": 3, "pressure_drop_kpa": 15 },
            "Platten-Wärmetauscher Gewinde": { "load_kw": 5, "pressure_drop_kpa": 8 },
            "5842.1_AquaVip DTE _ 5843.1_UFC_ Kombinationsmodel_V2": { "flow_m3h": 1, "pressure_drop_kpa": 20 },
            "Strangregulierventil DN 25 - 50 - Gewinde": { "flow_m3h": 0.1 },
            "sm6100": { "kvs": 10 } },
          "systems": { "*": { "supply_c": 55, "return_c": 45 } } }
        """;

    [SkippableTheory]
    [InlineData("ifc-boiler-house", "check 3, lockshield 7, radiator 7, shut-off 6, three-way 2")]
    [InlineData("revit-magicad-shunts", "balancing 4, check 1, dp-regulator 2")]
    public void Every_valve_has_its_role(string model, string roles) => Assert.Equal(
        roles,
        string.Join(", ", Size($"networks/{model}").Valves.GroupBy(valve => Keywords.Of(valve.Role!.Value)).Select(same => $"{same.Key} {same.Count()}").Order()));

    [SkippableFact]
    public void The_cube_has_its_ball_valves_and_its_regulating_valves()
    {
        var valves = Size("networks/revit-cube-heating").Valves;

        Assert.Equal(19, valves.Count(valve => valve is { Role: ValveRole.ShutOff, Product: null }));
        Assert.Equal(5, valves.Count(valve => valve.Role is ValveRole.Balancing or ValveRole.Control));
    }

    [SkippableFact]
    public void The_boiler_house_has_its_radiator_valves_sized_without_settings()
    {
        var plan = Size("networks/ifc-boiler-house");

        // 10 kW over 20 K at 60 °C: 10·3600/(4.185·20·983.2).
        Assert.All(plan.Valves.Where(valve => valve.Role == ValveRole.Radiator), valve =>
        {
            Assert.NotNull(valve.Setting);
            Assert.Equal(0.4375, valve.Flow!.Value.CubicMetresPerHour, 0.001);
        });
        Assert.False(plan.HasErrors);
        Assert.InRange(plan.WorstDeviation(), 0, 0.05);
    }

    [SkippableTheory]
    [InlineData("revit-magicad-shunts", ShuntSettings)]
    [InlineData("revit-cube-heating", CubeSettings)]
    public void A_few_settings_complete_the_others(string model, string settings)
    {
        var plan = Size($"networks/{model}", settings);

        Assert.False(plan.HasErrors);
        Assert.All(plan.Valves, valve => Assert.NotEqual(ValveStatus.NotSized, valve.Status));
        Assert.All(plan.Valves.Where(valve => valve.Role is not (ValveRole.ShutOff or ValveRole.Check)), valve => Assert.NotNull(valve.KvRequired));
    }

    [SkippableFact]
    public void The_floor_loop_of_the_heat_pump_model_can_be_given_a_load()
    {
        var plan = Size("networks/revit-heatpump-floor-heating", """
            { "families": { "Pipe Types:PVC-Rohr": { "load_kw": 1 } }, "systems": { "*": { "supply_c": 35, "return_c": 30 } } }
            """);

        Assert.False(plan.HasErrors);
        Assert.Equal(3.6 / (4.179 * 5) / 0.995, Assert.Single(plan.Loops).Flow.CubicMetresPerHour, 0.002);
    }

    private static Plan Size(string name, string settings = "{}")
    {
        var path = Repository.Reference($"{name}.json");
        Skip.If(path is null, Repository.NoReferenceData);
        return NetworkSizer.Size(NetworkFile.Read(path).OrThrow(), BuiltInCatalog.Load(), SettingsFile.Parse(settings).OrThrow());
    }
}
