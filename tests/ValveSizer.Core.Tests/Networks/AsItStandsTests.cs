using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;
using ValveSizer.Core.Tests.Hydraulics;
using ValveSizer.Files.Catalogs;
using ValveSizer.Testing;
using ValveSizer.Testing.Buildings;
using static ValveSizer.Testing.NetworkSketch;

namespace ValveSizer.Core.Tests.Networks;

/// <summary>The solve skips what only the audit needs, and the two must still give one answer.</summary>
public sealed class AsItStandsTests
{
    [Fact]
    public void A_tee_without_directions_or_design_flows_loses_in_the_legs_that_the_flows_show()
    {
        var tee = new Element("tee", ElementKind.Fitting) { Zeta = 10, InnerDiameter = Length.FromMillimetres(20) };
        var network = new NetworkSketch().Run("r", "s", Source("plant", 50))
            .Place(tee, ("a", PortDirection.Both), ("s", PortDirection.Both), ("b", PortDirection.Both))
            .Run("a", "r", Locked("A", 2))
            .Run("b", "r", Locked("B", 2))
            .Build();

        var simulation = Solve(network);

        // In kPa at 1 m³/h: ζ·ρv²/2 in a leg, and 100/Kv² in a valve.
        var leg = 10 * Math.Pow(1 / (3600 * Math.PI * 0.01 * 0.01), 2) / 2;
        Assert.All(["A", "B"], id => AssertFlow(Math.Sqrt(50 / (leg + 25)), simulation, id));
    }

    [Fact]
    public void A_check_valve_without_directions_points_the_way_of_its_source()
    {
        var network = new NetworkSketch().Run("r", "s", Source("high", 60), Locked("V", 10))
            .Run("r", "m", Source("low", 40))
            .Place(Locked("check", 10, ValveRole.Check), ("s", PortDirection.Both), ("m", PortDirection.Both))
            .Run("s", "r", Terminal("T", 1, 20))
            .Build();

        var simulation = Solve(network);

        AssertFlow(0, simulation, "check");
        AssertFlow(Math.Sqrt(60.0 / (20 + 1)), simulation, "T");
        Assert.Empty(simulation.Audit().Flagged("reversed-element"));
    }

    [Fact]
    public void Any_other_check_valve_without_directions_stops_flow_against_the_design()
    {
        var network = new NetworkSketch().Run("r", "s", Source("plant", 20), Locked("V", 1))
            .Run("s", "r", Pump("booster") with { AvailableDrop = PressureDifference.FromKilopascals(100) }, Terminal("T1", 1, 20))
            .Run("s", "m", Terminal("T2", 1, 20))
            .Place(Locked("check", 10, ValveRole.Check), ("r", PortDirection.Both), ("m", PortDirection.Both))
            .Build();

        var simulation = Solve(network);

        AssertFlow(0, simulation, "T2");
        AssertFlow(Math.Sqrt((20.0 + 100) / (100 + 20)), simulation, "T1");
    }

    [Theory]
    [MemberData(nameof(SimulationPropertyTests.Plants), MemberType = typeof(SimulationPropertyTests))]
    public void The_audit_of_a_plant_has_the_flows_of_its_solve(Piping piping, bool selfActing) =>
        Assert.All(Enumerable.Range(0, 10), seed => AssertAuditAgrees(new RandomPlant(seed, piping, selfActing).Sketch.Build()));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_audit_of_ring_mains_has_the_flows_of_their_solve(bool statesZeta) => Assert.All(Enumerable.Range(0, 10), seed =>
        AssertAuditAgrees(BuildingGenerator.Generate(new BuildingOptions { Seed = seed, Risers = 6, RingMains = true, StatesZeta = statesZeta })));

    // So many links are shared between two threads.
    [Fact]
    public void Thousands_of_limiters_each_hold_their_own_flow_and_take_the_rest_of_the_head()
    {
        var sketch = new NetworkSketch().Run("r", "s", Source("plant", 80));
        var flows = Enumerable.Range(0, 3000).Select(i => 0.1 + (i * 1e-4)).ToList();
        foreach (var (i, flow) in flows.Index())
        {
            sketch.Run("s", "r", Terminal($"T{i}", 1, 20), Valve($"V{i}", ValveRole.Picv, flow: flow) with { PressureDrop = PressureDifference.FromKilopascals(15) });
        }

        var valves = Solve(sketch.Build()).Elements.Where(element => element.Kind == ElementKind.Valve).ToList();

        Assert.Equal(flows.Count, valves.Count);
        Assert.All(flows.Zip(valves), pair =>
        {
            Assert.Equal(pair.First, FlowOf(pair.Second), 1e-6);
            Assert.Equal(80 - (20 * pair.First * pair.First), pair.Second.Drop!.Value.Kilopascals, 1e-4);
        });
    }

    private static NetworkSimulation Solve(Network network) => NetworkSimulation.Solve(network, BuiltInCatalog.Load(), SizingSettings.Default);

    private static double FlowOf(ElementResult element) => element.Flow!.Value.CubicMetresPerHour;

    private static void AssertFlow(double expected, NetworkSimulation simulation, string id)
    {
        Assert.Equal(expected, simulation.Audit().FlowOf(id), 1e-6);
        Assert.Equal(expected, FlowOf(simulation.Elements.Single(element => element.Id == id)), 1e-6);
    }

    /// <summary>The audit comes first, since it turns the graph that the solve's figures came from.</summary>
    private static void AssertAuditAgrees(Network network)
    {
        var simulation = Solve(network);
        var audited = simulation.Audit().Elements;

        Assert.Contains(audited, element => FlowOf(element) > 0.01);
        Assert.All(audited.Zip(simulation.Elements), pair => Assert.Equal(FlowOf(pair.First), FlowOf(pair.Second), 1e-4));
    }
}
