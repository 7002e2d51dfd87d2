using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Quantities;
using ValveSizer.Testing;
using static ValveSizer.Core.Tests.Recognising.Drawn;
using static ValveSizer.Testing.NetworkSketch;

namespace ValveSizer.Core.Tests.Recognising;

public sealed class CrossingTests
{
    /// <summary>What a model tells of a manifold's ports.</summary>
    public enum Told
    {
        SidesAndDirections,
        Sides,
        Directions,
        Nothing,
    }

    /// <summary>With no pipework, each loop's valve takes the head less its own terminal, however the ports are listed and whatever they tell.</summary>
    [Theory]
    [InlineData(Told.SidesAndDirections)]
    [InlineData(Told.Sides)]
    [InlineData(Told.Directions)]
    [InlineData(Told.Nothing)]
    public void Manifolds_and_blocks_keep_supply_and_return_apart(Told told)
    {
        for (var seed = 0; seed < 25; seed++)
        {
            var random = new Random(seed);
            var drops = Enumerable.Range(0, random.Next(1, 7)).Select(_ => (double)random.Next(2, 20)).ToArray();

            var plan = FloorWith(drops, told, random).Size();

            Assert.All(Enumerable.Range(0, drops.Length), loop => Assert.Equal(40 - drops[loop], plan.DutyOf($"V{loop}"), 1e-6));
            Assert.False(plan.HasErrors, $"seed {seed}");
            Assert.Empty(plan.Flagged("open-end"));
        }
    }

    [Theory]
    [InlineData("H-block")]
    [InlineData("QZ-4")]
    public void A_block_whose_sides_show_only_towards_its_radiator_is_no_source(string name)
    {
        var plan = new NetworkSketch().Run("r", "s", Source("S", 30), Balancing("BV"))
            .Place(Accessory("H", name), ("s", In), ("in", Out), ("out", In), ("r", Out))
            .Run("in", "out", Terminal("T", 1, 10))
            .Build().WithSides(("T", "sr")).Size();

        Assert.Equal(20, plan.DutyOf("BV"), 1e-6);
    }

    [Fact]
    public void A_blocks_Kvs_counts_once()
    {
        var block = Accessory("H", "RLV-K") with { Kvs = Kv.FromCubicMetresPerHour(4) };

        var plan = new NetworkSketch().Run("r", "s", Source("S", 30))
            .Place(block, ("s", In), ("in", Out), ("out", In), ("r", Out))
            .Run("in", "out", Terminal("T", 1, 10), Balancing("BV"))
            .Size();

        Assert.Equal(30 - 10 - 6.25, plan.DutyOf("BV"), 1e-6);
    }

    [Fact]
    public void An_unnamed_distributor_is_taken_as_a_manifold_until_the_user_says()
    {
        var network = TwoPumpedSides(Family("D", "BEZ", ElementCategory.Fitting)).WithSides(("D", "ssrr"));

        var (assumed, joined) = (network.Size(), network.Size(Rule("BEZ", new FamilyRule { Crossing = Crossing.Joined })));

        Assert.Equal(["D"], assumed.Flagged("assumed-sides"));
        Assert.Single(assumed.Loops);
        Assert.Empty(joined.Flagged("assumed-sides"));
        Assert.Equal(2, joined.Loops.Count);
    }

    [Theory]
    [InlineData("Low loss header")]
    [InlineData("Гидрострелка")]
    [InlineData("Pufferspeicher")]
    public void Behind_a_header_or_a_tank_each_pump_drives_only_its_own_side(string name)
    {
        var plan = TwoPumpedSides(Family("D", name)).Size();

        Assert.Equal(7, plan.Loops.Single(loop => loop.Drivers.Contains("P1")).HeadNeeded.Kilopascals, 0.01);
        Assert.Equal(10, plan.Loops.Single(loop => loop.Drivers.Contains("P2")).HeadNeeded.Kilopascals, 0.01);
        Assert.Equal(1, plan.FlowOf("T"), 0.01);
        Assert.Equal(1, plan.FlowOf("boiler"), 0.01);
    }

    [Fact]
    public void A_mixing_valve_is_sized_behind_a_one_piece_header()
    {
        var plan = new NetworkSketch()
            .Run("back", "hot", Source("boiler"), Pump("P1"), Loss("primary", 7))
            .Place(Family("H", "Hydraulische Weiche"), ("hot", In), ("a", Out), ("return", In), ("back", Out))
            .Place(Valve("MV", ValveRole.ThreeWay), ("a", In), ("b", In), ("ab", Out))
            .Run("ab", "tee", Pump("P2"), Terminal("T", 2, 10))
            .Run("tee", "b", Loss("bypass", 0.1))
            .Run("tee", "return", Loss("leg", 0.1))
            .Size();

        // Kv = 2/√0.1 = 6.32, just above the Kvs of 6.3.
        Assert.Equal(10, plan.ValveOf("MV").Kvs!.Value.CubicMetresPerHour);
        Assert.Equal(2, plan.FlowOf("T"), 0.02);
    }

    [Fact]
    public void A_source_that_another_charges_pairs_its_ports_by_circuit()
    {
        var plan = new NetworkSketch()
            .Run("cold", "hot", Source("boiler"))
            .Place(Source("tank"), ("cold", Out), ("s", Out), ("hot", Both), ("r", In))
            .Run("s", "r", Terminal("A", 0.3, 8))
            .Run("s", "r", Terminal("B", 0.5, 8))
            .Size();

        Assert.False(plan.HasErrors);
        Assert.Equal(0.3, plan.FlowOf("A"), 0.001);
        Assert.Equal(0.8, plan.FlowOf("boiler"), 0.001);
    }

    [Fact]
    public void A_four_pipe_unit_is_paired_by_its_circuits_and_not_by_the_order_of_its_ports()
    {
        double[] flows = [1, 2, 2, 1];
        var network = new NetworkSketch()
            .Run("hr", "hs", Source("heat", 30))
            .Run("cr", "cs", Source("cold", 50))
            .Place(Terminal("F", null, null), ("hs", In), ("cs", In), ("c", Out), ("h", Out))
            .Run("h", "hr", Balancing("VH"))
            .Run("c", "cr", Balancing("VC"))
            .Build()
            .WithPorts((element, port, index) => element.Id == "F" ? port with { Flow = Flow.FromCubicMetresPerHour(flows[index]) } : port);

        var plan = network.Size();

        Assert.Equal((30, 50), (Math.Round(plan.DutyOf("VH"), 6), Math.Round(plan.DutyOf("VC"), 6)));
        Assert.Equal(2, plan.ValveOf("VC").Flow!.Value.CubicMetresPerHour);
    }

    [Theory]
    [InlineData(2.0, 0.0, 2)]
    [InlineData(2.0, 2.0, 2)]
    [InlineData(1.5, 0.5, 2)]
    public void A_loop_of_bare_pipe_takes_the_load_of_its_pipes(double first, double second, double whole)
    {
        var plan = new NetworkSketch().Run("r", "s", Source("S", 30))
            .Run("s", "r", Pipe("a", 40, 12) with { Load = Power.FromKilowatts(first) }, Pipe("b", 30, 12) with { Load = Power.FromKilowatts(second) }, Balancing("BV"))
            .Build().Size(ModelRules.None.With(ModelRules.AnySystem, Design(40, 30)));

        Assert.Equal(whole * 3.6 / (4.179 * 10), plan.ValveOf("BV").Flow!.Value.CubicMetresPerHour, 0.0005);
        Assert.Equal(4.0 / 3, plan.DropOf("a") / plan.DropOf("b"), 1e-6);
    }

    [Fact]
    public void A_pipe_types_load_goes_to_each_loop_and_not_to_the_mains()
    {
        Element Pex(string id, double metres) => Pipe(id, metres, 16) with { Type = "PE-Xa" };
        var network = new NetworkSketch().Run("r", "s", Source("S", 30))
            .Run("s", "bar", Pex("main", 90))
            .Run("bar", "back", Pex("a1", 20), Pex("a2", 30), Balancing("VA"))
            .Run("bar", "back", Pex("b", 60), Balancing("VB"))
            .Run("back", "r", Pex("return", 90))
            .Build();

        var plan = network.Size(Rule("PE-Xa", new FamilyRule { Flow = Flow.FromCubicMetresPerHour(0.1) }));

        Assert.Equal(["a2", "b"], plan.Elements.Where(element => element.Kind == ElementKind.Terminal).Select(element => element.Id));
        Assert.Equal(0.2, plan.ElementOf("main").DesignFlow!.Value.CubicMetresPerHour, 1e-9);
    }

    private static Network TwoPumpedSides(Element between) => new NetworkSketch()
        .Run("back", "hot", Source("boiler"), Pump("P1"), Loss("primary", 7))
        .Place(between, ("hot", In), ("s", Out), ("r", In), ("back", Out))
        .Run("s", "r", Pump("P2"), Terminal("T", 1, 10))
        .Build();

    /// <summary>A manifold with a spare pair of ports, and an H-block under every other terminal.</summary>
    private static Network FloorWith(double[] drops, Told told, Random random)
    {
        var sketch = new NetworkSketch().Run("r", "s", Source("S", 40));
        var sides = new List<(string, string)>();
        void Place(Element element, List<(string Node, PortDirection Direction, char Side)> ports)
        {
            var shuffled = ports.OrderBy(_ => random.Next()).ToList();
            sketch.Place(element, [.. shuffled.Select(port => (port.Node, told is Told.Sides or Told.Nothing ? Both : port.Direction))]);
            sides.Add((element.Id, string.Concat(shuffled.Select(port => told is Told.Directions or Told.Nothing ? '-' : port.Side))));
        }

        List<(string, PortDirection, char)> bars = [("s", In, 's'), ("r", Out, 'r'), ("spare s", Out, 's'), ("spare r", In, 'r')];
        for (var loop = 0; loop < drops.Length; loop++)
        {
            var (supply, back) = ($"s{loop}", $"r{loop}");
            bars.AddRange([(supply, Out, 's'), (back, In, 'r')]);
            if (loop % 2 == 1)
            {
                Place(Accessory($"H{loop}", "Узел нижнего подключения"), [(supply, In, 's'), (back, Out, 'r'), (supply + "'", Out, 's'), (back + "'", In, 'r')]);
                (supply, back) = (supply + "'", back + "'");
            }

            sketch.Run(supply, back, Terminal($"T{loop}", 0.5, drops[loop]), Balancing($"V{loop}"));
        }

        Place(Family("M", "Узел распределительный"), bars);
        return sketch.Build().WithSides([.. sides]);
    }
}
