using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Quantities;
using ValveSizer.Testing;
using static ValveSizer.Core.Tests.Recognising.Drawn;
using static ValveSizer.Testing.NetworkSketch;

namespace ValveSizer.Core.Tests.Recognising;

public sealed class KindTests
{
    [Theory]
    [InlineData("Water Source Heat Pump", ElementCategory.Equipment)]
    [InlineData("valve radiator", ElementCategory.Equipment)]
    [InlineData("XK-200", ElementCategory.Equipment)]
    [InlineData("Konvektor", ElementCategory.Accessory)]
    public void What_the_supply_enters_and_the_return_leaves_is_a_terminal(string name, ElementCategory category)
    {
        var unit = Family("U", name, category) with { Flow = Flow.FromCubicMetresPerHour(1), PressureDrop = PressureDifference.FromKilopascals(10) };
        var network = new NetworkSketch().Run("r", "s", Source("S", 30)).Run("s", "r", unit, Balancing("BV")).Build().WithSides(("U", "sr"));

        var plan = network.Size();

        Assert.Equal(ElementKind.Terminal, plan.ElementOf("U").Kind);
        Assert.Equal(1, plan.ValveOf("BV").Flow!.Value.CubicMetresPerHour);
    }

    [Fact]
    public void A_valve_in_a_bypass_stays_a_valve()
    {
        var bypass = Accessory("BP", "Strangregulierventil") with { Flow = Flow.FromCubicMetresPerHour(0.3) };

        var plan = Loop(Balancing("BV")).Run("supply", "back", bypass).Build().WithSides(("BP", "sr")).Size();

        Assert.Equal(ValveRole.Balancing, plan.ValveOf("BP").Role);
        Assert.Equal(30, plan.DutyOf("BP"), 1e-6);
    }

    [Fact]
    public void A_boiler_whose_connectors_point_the_wrong_way_is_the_source_of_a_network_that_has_no_other()
    {
        var network = new NetworkSketch()
            .Place(Family("B", "Heizkessel"), ("s", In), ("r", Out))
            .Run("s", "r", Terminal("T", 1, 10), Balancing("BV"))
            .Build().WithSides(("B", "sr"));

        var plan = network.Size();

        Assert.Equal(["doubtful-kind"], plan.Complaints());
        Assert.Equal(1, plan.FlowOf("T"), 0.03);
        Assert.Empty(network.Size(Rule("Heizkessel", new FamilyRule { Kind = ElementKind.Source })).Flagged("doubtful-kind"));
    }

    [Fact]
    public void A_radiator_whose_connectors_point_the_wrong_way_is_no_second_source()
    {
        var radiator = Family("R", "Радиатор стальной") with { Flow = Flow.FromCubicMetresPerHour(1), PressureDrop = PressureDifference.FromKilopascals(5) };
        var network = Loop(Balancing("BV")).Place(radiator, ("supply", Out), ("x", In)).Run("x", "back", Balancing("BV2")).Build().WithSides(("R", "sr"));

        var plan = network.Size();

        Assert.Equal(["doubtful-kind"], plan.Complaints());
        Assert.Equal(25, plan.DutyOf("BV2"), 1e-6);
    }

    [Fact]
    public void A_valve_with_three_connected_ports_is_three_way_whatever_else_hangs_on_it()
    {
        var plan = new NetworkSketch()
            .Run("r", "s", Source("S"))
            .Run("s", "a", Terminal("T", 1, 10))
            .Run("s", "b", Loss("bypass", 1))
            .Place(Accessory("MV", "Hubventil"), ("a", In), ("b", In), ("r", Out), ("idle", Both), ("well", Both))
            .Place(Accessory("TT", "Temperature sensor"), ("well", Both))
            .Size();

        // As much as the terminal: Kv = 1/√0.1 = 3.16, and the next Kvs is 4.
        Assert.Equal((ValveRole.ThreeWay, 4), (plan.ValveOf("MV").Role, plan.ValveOf("MV").Kvs!.Value.CubicMetresPerHour));
        Assert.Empty(plan.Flagged("open-end"));
    }

    [Theory]
    [InlineData("Condensate 1")]
    [InlineData(null)]
    public void A_drain_that_two_fan_coils_share_is_not_followed(string? system)
    {
        var plan = new NetworkSketch()
            .Run("r", "s", Source("S", 30))
            .Place(Terminal("F1", 1, 10), ("s", In), ("a", Out), ("d1", Out))
            .Place(Terminal("F2", 0.5, 20), ("s", In), ("b", Out), ("d2", Out))
            .Run("a", "r", Balancing("V1"))
            .Run("b", "r", Balancing("V2"))
            .Run("d1", "d2", Pipe("drain", 5, 20) with { System = system })
            .Size();

        Assert.Equal(20, plan.DutyOf("V1"), 1e-6);
        Assert.Equal(10, plan.DutyOf("V2"), 1e-6);
        Assert.Empty(plan.Complaints());
    }

    [Fact]
    public void A_drain_cock_with_an_open_outlet_changes_nothing()
    {
        var plan = Loop(Balancing("BV")).Run("supply", "floor", Accessory("D", "KFE Hahn")).Size();

        Assert.Empty(plan.Complaints());
        Assert.Single(plan.Valves);
    }

    [Fact]
    public void An_accessory_that_nothing_explains_is_reported_until_a_rule_does()
    {
        var network = Loop(Accessory("X", "ZX-41"), Balancing("BV")).Build();

        var ruled = network.Size(Rule("zx-41", new FamilyRule { Kvs = Kv.FromCubicMetresPerHour(4) }));

        Assert.Equal(["unrecognised-family"], network.Size().Complaints());
        Assert.Equal(["kind"], network.Size().RowOf("X").Missing.Select(gap => gap.ToString()));
        Assert.Empty(ruled.Complaints());
        Assert.Equal(30 - 10 - (100.0 / 16), ruled.DutyOf("BV"), 1e-6);
    }

    [Fact]
    public void A_network_without_terminal_and_source_names_the_families_that_might_be_them()
    {
        var network = new NetworkSketch().Run("a", "b", Family("X", "QQ 1")).Run("b", "a", Family("Y", "QQ 2"), Balancing("BV")).Build();
        var rules = Rule("QQ 1", new FamilyRule { Kind = ElementKind.Source, AvailableDrop = PressureDifference.FromKilopascals(30) })
            .With("QQ 2", new FamilyRule { Kind = ElementKind.Terminal, Flow = Flow.FromCubicMetresPerHour(1), PressureDrop = PressureDifference.FromKilopascals(12) });

        var finding = Assert.Single(network.Size().Findings, finding => finding.Code == "no-terminal-no-source");

        Assert.Contains("'QQ 1', 'QQ 2'", finding.Cause.ToString());
        Assert.Equal(Severity.Error, finding.Severity);
        Assert.Equal(18, network.Size(rules).DutyOf("BV"), 1e-6);
    }

    [Fact]
    public void Open_pipes_whose_ports_are_marked_alike_take_their_sides_from_the_terminal()
    {
        var plan = new NetworkSketch()
            .Place(Loss("supply", 1), ("open 1", Out), ("s", Out))
            .Run("s", "r", Terminal("T", 1, 10), Balancing("BV"))
            .Place(Loss("return", 1), ("r", In), ("open 2", In))
            .Size();

        Assert.Equal(["supply"], plan.Flagged("open-ends-as-source"));
        Assert.Empty(plan.Complaints());
    }

    [Fact]
    public void Rules_fill_gaps_and_leave_the_models_own_figures()
    {
        Element Radiator(string id, double? kilowatts) => Family(id, "Heizkörper") with { System = "H1, H2", Load = kilowatts is { } load ? Power.FromKilowatts(load) : null };
        var network = new NetworkSketch().Run("r", "s", Source("S", 30)).Run("s", "r", Radiator("A", null), Balancing("VA")).Run("s", "r", Radiator("B", 20), Balancing("VB")).Build();
        var rules = Rule("Heizkörper", new FamilyRule { Load = Power.FromKilowatts(10) }).With("h2", Design(70, 50)).With("Misspelt", FamilyRule.Empty with { Kind = ElementKind.Pump });

        var plan = network.Size(rules);

        // 10 kW / (4.185 kJ/kg·K · 20 K) = 430 kg/h.
        Assert.Equal(0.430, plan.ValveOf("VA").Flow!.Value.CubicMetresPerHour, 0.001);
        Assert.Equal(0.860, plan.ValveOf("VB").Flow!.Value.CubicMetresPerHour, 0.002);
        Assert.Contains("Misspelt", Assert.Single(plan.Findings, finding => finding.Code == "unused-rule").Cause.ToString());
        Assert.Equal(["load or flow × 1", "pressure drop", "supply and return temperatures × 1"], network.Size().RowOf("A").Missing.Select(gap => gap.ToString()).Order());
        Assert.Equal(1, Assert.Single(network.Size().Survey.Systems).LackingTemperatures);
    }

    [Fact]
    public void A_family_whose_types_are_different_things_has_a_row_for_each()
    {
        var plan = Loop(Accessory("A", "Armatur") with { Type = "Absperrventil" }, Accessory("B", "Armatur") with { Type = "Strangregulierventil" }).Size();

        Assert.Equal(("Armatur: Absperrventil", ValveRole.ShutOff), (plan.RowOf("A").Name, plan.RowOf("A").Role));
        Assert.Contains("Strangregulierventil", plan.RowOf("B").Why.ToString(), StringComparison.OrdinalIgnoreCase);
    }
}
