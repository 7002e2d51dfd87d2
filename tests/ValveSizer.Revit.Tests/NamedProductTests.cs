namespace ValveSizer.Revit.Tests;

/// <summary>Products that the catalogue has no table for, in a branch that leaves 15 kPa at 0.6 m³/h.</summary>
public sealed class NamedProductTests
{
    private readonly HeatingRig _rig = new();

    public NamedProductTests() => _rig.Model.Family("IMI STAD").Type("STAD 15", 15);

    private Document Document => _rig.Model.Document;

    [Fact]
    public void A_balancing_valve_keeps_its_type_and_gets_its_Kv()
    {
        var valve = _rig.Inline("Broen Ballorex Venturi");
        _rig.End(valve, Coil());

        Assert.Equal(ApplyOutcome.Written, Assert.Single(ModelSizer.Size(Document).Report.Valves).Outcome);

        // 0.6 · √(0.972 / 0.15)
        Assert.Equal(1.527, valve.Value(OwnParameter.Kv) ?? 0, 0.02);
        AssertKeptAndSettled(valve, "Broen Ballorex Venturi");
    }

    [Fact]
    public void Its_Kv_follows_a_new_flow()
    {
        var (valve, coil) = (_rig.Inline("Broen Ballorex Venturi"), Coil());
        _rig.End(valve, coil);
        ModelSizer.Size(Document);
        _rig.Model.Edit(() => coil.LookupParameter(Adsk.Flow.Name).Set(coil.LookupParameter(Adsk.Flow.Name).AsDouble() / 2));

        ModelSizer.ResizeChanged(Document);

        Assert.Equal(1.527 / 2, valve.Value(OwnParameter.Kv) ?? 0, 0.01);
    }

    [Fact]
    public void A_regulator_keeps_its_type_and_gets_its_set_point()
    {
        var valve = _rig.Inline("Oventrop Hycocon DTZ");
        _rig.Boiler.With(ParameterSpec.PressureKpa("Available Pressure"), 60);
        _rig.End(valve, Coil().With(Adsk.PressureDrop, 20));

        ModelSizer.Size(Document);

        Assert.Equal(20, UnitUtils.ConvertFromInternalUnits(valve.Value(OwnParameter.SetPoint) ?? 0, UnitTypeId.Kilopascals), 1.0);
        AssertKeptAndSettled(valve, "Oventrop Hycocon DTZ");
    }

    [Fact]
    public void A_regulator_that_is_written_with_its_spring_has_nothing_left_to_change()
    {
        var valve = _rig.Inline("IMI STAP", "STAP 15");
        _rig.Boiler.With(ParameterSpec.PressureKpa("Available Pressure"), 60);
        _rig.End(valve, Coil().With(Adsk.Flow, 0.4).With(Adsk.PressureDrop, 15));

        ModelSizer.Size(Document);

        Assert.StartsWith("STAP 15 (", valve.Words(OwnParameter.Designation), StringComparison.Ordinal);
        Assert.False(ModelSizer.Check(Document).Plan.Of(valve).Changed);
    }

    [Fact]
    public void A_pressure_independent_valve_keeps_its_type_and_gets_its_flow()
    {
        var valve = _rig.Inline("Oventrop Cocon QTZ");
        _rig.Boiler.With(ParameterSpec.PressureKpa("Available Pressure"), 60);
        _rig.End(valve, Coil());

        ModelSizer.Size(Document);

        Assert.Equal(0.6, UnitUtils.ConvertFromInternalUnits(valve.Value(OwnParameter.Flow) ?? 0, UnitTypeId.CubicMetersPerHour), 6);
        AssertKeptAndSettled(valve, "Oventrop Cocon QTZ");
    }

    [Fact]
    public void A_ball_valve_stays_a_ball_valve()
    {
        var valve = _rig.Inline("Ball valve");
        _rig.End(valve, _rig.Inline("IMI STAD", "STAD 15"), Coil());

        ModelSizer.Size(Document);

        AssertKeptAndSettled(valve, "Ball valve");
    }

    private FamilyInstance Coil() => _rig.Terminal("Coil", null).With(Adsk.Flow, 0.6).With(Adsk.PressureDrop, 5);

    private void AssertKeptAndSettled(FamilyInstance valve, string family)
    {
        Assert.Equal((family, "", ""), (valve.Symbol.FamilyName, valve.Words(OwnParameter.Series), valve.Words(OwnParameter.Designation)));
        Assert.Equal("", string.Join("\n", ModelSizer.Check(Document).Checks.Where(check => check.State != CheckState.UpToDate).Select(check => check.Message)));
        Assert.DoesNotContain(ModelSizer.Check(Document).Plan.Valves, planned => planned.Changed);
        Assert.False(ModelSizer.Size(Document).Report.ChangedModel);
    }
}
