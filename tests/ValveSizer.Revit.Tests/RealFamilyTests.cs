using Autodesk.Revit.DB.Plumbing;
using ValveSizer.Core.Quantities;
using ValveSizer.Files.Settings;
using static ValveSizer.Revit.Tests.HeatingRig;

namespace ValveSizer.Revit.Tests;

/// <summary>Families as makers and offices build them.</summary>
public sealed class RealFamilyTests
{
    private readonly HeatingRig _rig = new();

    private ModelBuilder Model => _rig.Model;

    [Theory]
    [InlineData("Floor manifold", BuiltInCategory.OST_MechanicalEquipment)]
    [InlineData("Узел распределительный", BuiltInCategory.OST_MechanicalEquipment)]
    [InlineData("Коллектор поэтажный", BuiltInCategory.OST_PipeAccessory)]
    public void A_manifold_keeps_supply_and_return_apart(string family, BuiltInCategory category)
    {
        var (supply, back) = (_rig.Supply, _rig.Return);
        var manifold = Model.Place(_rig.Type(family, category), In(supply), Out(back), Out(supply), In(back), Out(supply), In(back), Out(supply), In(back));
        var (first, second) = (_rig.Inline("Radiator valve"), _rig.Inline("Radiator valve"));
        _rig.Feed(manifold, 0, manifold, 1);
        _rig.Branch((manifold, 2), (manifold, 3), first, _rig.Terminal("Radiator", 1));
        _rig.Branch((manifold, 4), (manifold, 5), second, _rig.Terminal("Radiator", 2));

        var plan = _rig.Plan();

        plan.AssertSized(first, FlowPerKilowatt);
        plan.AssertSized(second, 2 * FlowPerKilowatt);
        Assert.Equal([4, 4], _rig.Read(manifold).Ports.GroupBy(port => port.Side).Select(side => side.Count()));
    }

    [Fact]
    public void A_four_port_block_under_each_radiator_keeps_supply_and_return_apart()
    {
        FamilyInstance Radiator(double kilowatts, out FamilyInstance block)
        {
            block = Model.Place(_rig.Type("Danfoss RLV-K", BuiltInCategory.OST_PipeAccessory), In(_rig.Supply), Out(_rig.Return), Out(_rig.Supply), In(_rig.Return));
            var radiator = _rig.Terminal("Radiator", kilowatts).With(Adsk.Setting, null);
            Model.Connect(block, 2, radiator, 0).Connect(radiator, 1, block, 3);
            return radiator;
        }

        var (small, large) = (Radiator(1, out var first), Radiator(2, out var second));
        var plan = _rig.Add(first).End(second).Plan();

        plan.AssertSized(small, FlowPerKilowatt);
        plan.AssertSized(large, 2 * FlowPerKilowatt);
    }

    [Theory]
    [InlineData("Condensate")]
    [InlineData("Other 1")]
    public void A_drain_classified_Other_is_not_followed(string name)
    {
        var drain = Model.System(name, MEPSystemClassification.OtherPipe);
        FamilyInstance Unit() => _rig.Terminal("Fan coil", 4, more: Out(drain));
        var (first, second, firstValve, secondValve) = (Unit(), Unit(), _rig.Inline("Balancing valve"), _rig.Inline("Balancing valve"));
        var tee = Model.Fitting(PartType.Tee, 15, 15, 15).InSystem(drain);
        _rig.Join(first, 2, tee, 0, drain);
        _rig.Join(second, 2, tee, 1, drain);
        Model.Connect(tee, 2, _rig.Pipe(drain), 0);

        var plan = _rig.Add(firstValve, first).End(secondValve, second).Plan();

        plan.AssertSized(firstValve, 4 * FlowPerKilowatt);
        plan.AssertSized(secondValve, 4 * FlowPerKilowatt);
        Assert.Null(Model.Read().Network.Find(tee.Number()));
        Assert.True(plan.Has("other-system-left-out"));
    }

    [Fact]
    public void A_gas_line_is_left_out_with_its_valves_and_a_circuit_classified_Other_is_kept()
    {
        var (gas, brine) = (Model.System("Natural gas", MEPSystemClassification.OtherPipe), Model.System("Loop 7", MEPSystemClassification.OtherPipe));
        var gasValve = Model.Valve("Ball valve", "DN20", 20).InSystem(gas);
        Model.Chain(_rig.Pipe(gas), gasValve, _rig.Pipe(gas));
        var unit = _rig.Terminal("Heat exchanger", more: [In(brine), Out(brine)]);
        var brineValve = Model.Valve("Balancing valve", "DN20", 20).InSystem(brine);
        _rig.Join(unit, 3, brineValve, 0, brine);
        _rig.Join(brineValve, 1, unit, 2, brine);

        var plan = _rig.End(unit).Plan();

        Assert.Equal([brineValve.Number()], plan.Valves.Select(valve => valve.Id));
    }

    [Theory]
    [InlineData("Water Source Heat Pump", BuiltInCategory.OST_MechanicalEquipment)]
    [InlineData("valve radiator", BuiltInCategory.OST_MechanicalEquipment)]
    [InlineData("Радиатор", BuiltInCategory.OST_PipeAccessory)]
    [InlineData("XB-12", BuiltInCategory.OST_PipeAccessory)]
    public void What_takes_supply_and_gives_return_is_a_terminal(string family, BuiltInCategory category)
    {
        var terminal = _rig.Terminal(family, 2, category);
        _rig.End(terminal);

        Assert.Equal((ElementKind.Terminal, 2), (_rig.Read(terminal).Kind, Math.Round(_rig.Read(terminal).Load?.Kilowatts ?? 0, 9)));
    }

    [Theory]
    [InlineData("STADA-25", ValveRole.Balancing)]
    [InlineData("Hydrocontrol VTR", ValveRole.Balancing)]
    [InlineData("MVT-R", ValveRole.Balancing)]
    [InlineData("Thermostatventil", ValveRole.Radiator)]
    public void A_valve_needs_no_valve_part_type(string family, ValveRole role)
    {
        var valve = _rig.Inline(family, "Standard");

        Assert.Equal(role, _rig.End(valve, _rig.Terminal("Radiator")).Plan().Of(valve).Role);
    }

    [Theory]
    [InlineData(BuiltInParameter.ALL_MODEL_MODEL, "STAD 15")]
    [InlineData(BuiltInParameter.ALL_MODEL_DESCRIPTION, "Balancing valve with test points")]
    public void The_identity_data_tell_what_the_names_do_not(BuiltInParameter parameter, string text)
    {
        var valve = _rig.Inline("Item 7", "A");
        valve.Symbol.With(parameter, text);

        Assert.Equal(ValveRole.Balancing, _rig.End(valve, _rig.Terminal("Radiator")).Plan().Of(valve).Role);
    }

    [Fact]
    public void The_users_words_and_a_rule_for_one_type_tell_a_role()
    {
        var (byWord, byType, untold) = (_rig.Inline("Zorgle"), _rig.Inline("Item 7", "A"), _rig.Inline("Item 7", "B"));
        _rig.Add(byWord, _rig.Terminal("Radiator")).End(byType, untold, _rig.Terminal("Radiator"));
        var rules = new ModelRules { Vocabulary = [new("balancing", ["zorgle"])] }.With("Item 7: A", new FamilyRule { Role = ValveRole.Radiator });

        var plan = _rig.Plan(new ProjectSettings { Model = rules });

        Assert.Equal([(byWord.Number(), ValveRole.Balancing), (byType.Number(), ValveRole.Radiator)], plan.Valves.Select(valve => (valve.Id, valve.Role)).Order());
    }

    [Theory]
    [InlineData(null, 15, true)]
    [InlineData(4.0, 4, false)]
    public void The_one_drop_of_a_four_pipe_unit_serves_the_paths_that_lack_their_own(double? stated, double heating, bool asks)
    {
        var unit = Model.Place(
            _rig.Type("Фанкойл"),
            ConnectorSpec.In with { FlowM3h = 0.2, DropKpa = stated, LinkedTo = 1 },
            ConnectorSpec.Out with { LinkedTo = 0 },
            ConnectorSpec.In with { FlowM3h = 0.7, LinkedTo = 3 },
            ConnectorSpec.Out with { LinkedTo = 2 }).With(Adsk.PressureDrop, 15);
        Enumerable.Range(0, 4).ToList().ForEach(index => Model.Connect(unit, index, Model.Pipe(), 0));

        var snapshot = Model.Read();

        Assert.Equal([heating, heating, 15, 15], snapshot.Of(unit).Ports.Select(port => Math.Round(port.PressureDrop?.Kilopascals ?? 0, 9)));
        Assert.Equal(asks, snapshot.Network.Findings.Any(finding => finding.Code == "path-drop-assumed"));
    }

    [Theory]
    [InlineData("Strainer")]
    [InlineData("Heat meter")]
    public void A_strainer_or_a_meter_loses_by_its_Kvs(string family)
    {
        var (part, valve) = (_rig.Inline(family), _rig.Inline("Balancing valve"));
        part.Symbol.With(ParameterSpec.Number("Kvs"), 2.0);

        var plan = _rig.End(part, valve, _rig.Terminal("Coil", null).With(Adsk.Flow, 0.6).With(Adsk.PressureDrop, 5)).Plan();

        // 100 · (0.6 / 2)² · 0.972 is 8.75 kPa, and the pipes lose 0.2, which leaves the valve 6.05 kPa: Kv 0.6 · √(0.972 / 0.0605).
        Assert.Equal(2.405, plan.Of(valve).KvRequired?.CubicMetresPerHour ?? 0, 0.02);
        Assert.Equal("parameter 'Kvs'", _rig.Read(part).DropSource?.ToString());
    }

    [Fact]
    public void MagiCADs_parameters_are_read_by_their_data_types()
    {
        FamilyInstance Radiator(ParameterSpec parameter, object value) => Model.Equipment("Radiator").With(parameter, value);
        FamilyInstance[] loaded =
        [
            Radiator(ParameterSpec.PowerKw("MC Piping Power"), 1.5),
            Radiator(new("MC Piping Power", SpecTypeId.ElectricalPower, UnitTypeId.Watts), 1500),
            Radiator(new("MC Piping Power", SpecTypeId.Wattage, UnitTypeId.Watts), 1500),
            Radiator(ParameterSpec.Text("MC Piping Power"), "1500 W"),
        ];
        var flowing = Radiator(ParameterSpec.FlowM3h("MC Piping Flow"), 0.2).With(ParameterSpec.PressureKpa("MC Piping Given Pressure Drop"), 3);
        var bare = Radiator(ParameterSpec.Number("MC Piping Flow"), 0.05);
        var pipe = Model.Pipe().With(ParameterSpec.PowerKw("MC Piping Power"), 9);

        var snapshot = Model.Read();

        Assert.All(loaded, radiator => Assert.Equal(1.5, snapshot.Of(radiator).Load?.Kilowatts ?? 0, 9));
        Assert.Equal(0.2, snapshot.Of(flowing).Flow?.CubicMetresPerHour ?? 0, 9);
        Assert.Equal(3, snapshot.Of(flowing).PressureDrop?.Kilopascals ?? 0, 9);
        Assert.Equal("parameter 'MC Piping Flow'", snapshot.Of(flowing).FlowSource?.ToString());
        Assert.Equal([bare.Number()], snapshot.Network.Findings.Single(finding => finding.Code == "parameter-without-unit").Elements);
        Assert.Null(snapshot.Of(pipe).Load);
    }

    [Theory]
    [InlineData(0, 15)]
    [InlineData(6, 9)]
    public void An_analytical_connection_is_followed_and_loses_what_its_type_states(double lossKpa, double leftKpa)
    {
        var (valve, connection) = (_rig.Inline("Balancing valve"), Model.AnalyticalConnection(lossKpa).InSystem(_rig.Supply));

        var plan = _rig.End(valve, connection, _rig.Terminal("Coil", null).With(Adsk.Flow, 0.6).With(Adsk.PressureDrop, 5)).Plan();

        plan.AssertSized(valve, 0.6);
        Assert.Equal(0.6 * Math.Sqrt(97.2 / leftKpa), plan.Of(valve).KvRequired?.CubicMetresPerHour ?? 0, 0.04);
    }

    [Fact]
    public void A_room_locates_a_valve_that_has_no_space()
    {
        var inRoom = _rig.Inline("Balancing valve").InRoom(Model.Room("12", "Kitchen"));
        var inBoth = _rig.Inline("Balancing valve").InRoom(Model.Room("13", "Hall")).InSpace(Model.Space("204", "Office"));

        Assert.Equal(("Kitchen 12", "Office 204"), (_rig.Read(inRoom).Location, _rig.Read(inBoth).Location));
    }

    [Fact]
    public void A_load_on_a_bare_pipe_makes_it_a_floor_loop()
    {
        var rig = new HeatingRig(40, 35);
        var valve = rig.Inline("Balancing valve");
        var loop = rig.Model.Pipe(new PipeSpec(15, 60) { System = rig.Supply }).With(Adsk.HeatingLoad, 1);
        var rules = ModelRules.None.With(ModelRules.AnySystem, new DesignTemperatures(Temperature.FromCelsius(40), Temperature.FromCelsius(35)));

        // 3600 / (4.179 · 5 · 992.2)
        rig.End(valve, loop).Plan(new ProjectSettings { Model = rules }).AssertSized(valve, 0.1736);
    }

    [Fact]
    public void The_heat_that_pipes_carry_to_radiators_is_no_load()
    {
        var valve = _rig.Inline("Radiator valve");

        var plan = _rig.End(_rig.Pipe(_rig.Supply).With(Adsk.HeatingLoad, 1), valve, _rig.Terminal("Radiator")).Plan();

        plan.AssertSized(valve, FlowPerKilowatt);
        Assert.True(plan.Has("pipe-loads-ignored"));
    }

    [Fact]
    public void A_familys_rule_comes_before_Revits_calculation_and_after_the_elements_own_figure()
    {
        FamilyInstance Coil() => Model.Place(_rig.Type("Coil"), In(_rig.Supply) with { CalculatedFlowM3h = 0.9 }, Out(_rig.Return) with { CalculatedFlowM3h = 0.9 });
        var (plain, own, plainValve, ownValve) = (Coil(), Coil().With(Adsk.Flow, 0.3), _rig.Inline("Balancing valve"), _rig.Inline("Balancing valve"));
        _rig.Add(plainValve, plain).End(ownValve, own);
        var rules = ModelRules.None.With("Coil", new FamilyRule { Load = Power.FromKilowatts(10) });

        var plan = _rig.Plan(new ProjectSettings { Model = rules });

        Assert.Equal("Revit's calculation", _rig.Read(plain).FlowSource?.ToString());
        plan.AssertSized(plainValve, 10 * FlowPerKilowatt);
        plan.AssertSized(ownValve, 0.3);
    }

    [Fact]
    public void A_connectors_classification_tells_its_side_before_its_system_does()
    {
        var unit = Model.Place(_rig.Type("Coil"), In(_rig.Supply), Out(_rig.Supply) with { Classification = PipeSystemType.ReturnHydronic });
        _rig.End(unit);

        Assert.Equal([PortSide.Supply, PortSide.Return], _rig.Read(unit).Ports.Select(port => port.Side));
    }
}
