using ValveSizer.Core.Localization;
using ValveSizer.Files.Settings;
using static ValveSizer.Revit.Tests.HeatingRig;

namespace ValveSizer.Revit.Tests;

/// <summary>Two radiators, of 1 and 2 kW, whose valves take nearly all of the boiler's 20 kPa.</summary>
public sealed class BuiltInValveTests
{
    private static readonly ParameterSpec Kvs = ParameterSpec.Number("ADSK_Пропускная способность");
    private static readonly ProjectSettings AdskPreset = new() { Map = ParameterMap.Adsk };

    private readonly HeatingRig _rig = new();

    public enum Sign
    {
        PresetParameter,
        NestedFamily,
        StatedRole,
        StatedSeries,
        FamilyRule,
        Name,
    }

    private Document Document => _rig.Model.Document;

    [Theory]
    [InlineData(Sign.PresetParameter)]
    [InlineData(Sign.NestedFamily)]
    [InlineData(Sign.StatedRole)]
    [InlineData(Sign.StatedSeries)]
    [InlineData(Sign.FamilyRule)]
    [InlineData(Sign.Name)]
    public void Each_radiator_gets_its_preset_once(Sign sign)
    {
        var radiators = Radiators(sign);

        var outcome = ModelSizer.Size(Document);

        Assert.All(outcome.Report.Valves, valve => Assert.Equal(ApplyOutcome.Written, valve.Outcome));
        foreach (var (radiator, kilowatts) in radiators.Zip([1, 2]))
        {
            var valve = outcome.Plan.Of(radiator);
            outcome.Plan.AssertSized(radiator, kilowatts * FlowPerKilowatt);
            Assert.Equal(kilowatts * FlowPerKilowatt * Math.Sqrt(97.2 / 20), valve.KvRequired?.CubicMetresPerHour ?? 0, 0.005);
            Assert.Equal((ValveRole.Radiator, valve.Setting?.ToString() ?? "no setting"), (valve.Role, radiator.Words(OwnParameter.Setting)));
            Assert.Equal((ElementKind.Terminal, "Standard"), (_rig.Read(radiator).Kind, radiator.Symbol.Name));
        }

        Assert.All(ModelSizer.Check(Document).Checks, check => Assert.Equal(CheckState.UpToDate, check.State));
        Assert.DoesNotContain(ModelSizer.Check(Document).Plan.Valves, valve => valve.Changed);
        Assert.False(ModelSizer.Size(Document).Report.ChangedModel);
    }

    [Fact]
    public void The_ADSK_preset_writes_the_setting_and_nothing_that_describes_the_radiator()
    {
        var radiator = Radiators(Sign.PresetParameter)[0].With(Adsk.Mark, "C22-500-800").With(Kvs, 2.5).With(Adsk.Flow, null).With(Adsk.PressureDrop, 0.1);
        ModelSizer.SaveSettings(Document, AdskPreset).OrThrow();

        var report = ModelSizer.Size(Document).Report;

        Assert.NotEqual("", radiator.Words(OwnParameter.Setting));
        Assert.Equal(radiator.Words(OwnParameter.Setting), radiator.LookupParameter(Adsk.Setting.Name).AsString());
        Assert.Equal(("C22-500-800", 2.5), (radiator.LookupParameter(Adsk.Mark.Name).AsString(), radiator.LookupParameter(Kvs.Name).AsDouble()));
        Assert.False(radiator.LookupParameter(Adsk.Flow.Name).HasValue);
        Assert.Equal(0.1, _rig.Read(radiator, AdskPreset).PressureDrop?.Kilopascals ?? 0, 9);
        Assert.DoesNotContain(report.Findings, finding => finding.Code.StartsWith("output-", StringComparison.Ordinal));
        Assert.False(ModelSizer.ResizeChanged(Document).Report.ChangedModel);
    }

    [Fact]
    public void An_assumed_insert_stays_in_doubt_until_its_family_is_given_a_series()
    {
        var radiator = Radiators(Sign.PresetParameter)[0];
        ModelSizer.Size(Document);
        Assert.True(ModelSizer.Check(Document).Plan.Has("assumed-insert"));
        ModelSizer.SaveSettings(Document, ProjectSettings.Default.Assign("Radiator", null, "V-exact II")).OrThrow();

        var outcome = ModelSizer.ResizeChanged(Document);

        Assert.False(outcome.Plan.Has("assumed-insert"));
        Assert.Equal(("V-exact II", ElementKind.Terminal), (radiator.Words(OwnParameter.Series), ModelSizer.Prepare(Document, new()).OrThrow().Snapshot.Of(radiator).Kind));
        Assert.False(ModelSizer.ResizeChanged(Document).Report.ChangedModel);
    }

    [Fact]
    public void A_nested_valve_keeps_its_series_and_size()
    {
        var radiator = _rig.Terminal("Radiator");
        _rig.Model.Place(_rig.Model.Family("Danfoss RA-N").Type("RA-N 20", 20)).NestedIn(radiator);

        Assert.Equal("RA-N 20", _rig.End(radiator).Plan().Of(radiator).Designation);
    }

    [Fact]
    public void The_preset_parameter_means_no_valve_beside_a_drawn_one_nor_on_a_coil()
    {
        var (drawn, shut) = (_rig.Inline("Radiator valve"), _rig.Inline("Ball valve"));
        FamilyInstance Terminal(string family) => _rig.Terminal(family).With(Adsk.Setting, null);
        var (plain, withValve) = (Terminal("Radiator"), Terminal("Radiator"));

        var plan = _rig.Add(drawn, plain).Add(shut, withValve).End(Terminal("Fan coil")).Plan();

        Assert.Equal(new[] { drawn, shut, withValve }.Select(Sizer.Number).Order(), plan.Valves.Select(valve => valve.Id).Order());
    }

    [Fact]
    public void A_larger_radiator_is_a_new_duty_and_no_edit_of_its_valve()
    {
        var radiator = Radiators(Sign.PresetParameter)[0];
        var larger = _rig.Model.Family("Radiator", BuiltInCategory.OST_MechanicalEquipment).Type("Long");
        ModelSizer.Size(Document);
        var before = radiator.Words(OwnParameter.Setting);
        _rig.Model.Edit(() =>
        {
            radiator.Symbol = Active(larger);
            radiator.LookupParameter(Adsk.HeatingLoad.Name).Set(3 * radiator.LookupParameter(Adsk.HeatingLoad.Name).AsDouble());
        });

        var outcome = ModelSizer.ResizeChanged(Document);

        Assert.Equal(CheckState.OutOfDate, outcome.Checks.Single(check => check.Id == radiator.Number()).State);
        Assert.NotEqual(before, radiator.Words(OwnParameter.Setting));
        Assert.Equal("Long", radiator.Symbol.Name);
    }

    [Fact]
    public void A_preset_typed_by_hand_stays_and_the_radiator_keeps_its_own_drop()
    {
        var radiator = Radiators(Sign.PresetParameter)[0].With(Adsk.PressureDrop, 15);
        ModelSizer.SaveSettings(Document, AdskPreset).OrThrow();
        ModelSizer.Size(Document);
        _rig.Model.Edit(() => radiator.LookupParameter(Adsk.Setting.Name).Set("N"));

        var outcome = ModelSizer.ResizeChanged(Document);

        Assert.Equal(CheckState.EditedByHand, outcome.Checks.Single(check => check.Id == radiator.Number()).State);
        Assert.Equal("N", radiator.LookupParameter(Adsk.Setting.Name).AsString());

        // Even with no valve, 20 kPa drives only √(20 / 15) of the design flow through the radiator.
        var flow = outcome.Plan.Elements.Single(element => element.Id == radiator.Number()).Flow?.CubicMetresPerHour ?? 0;
        Assert.InRange(flow / FlowPerKilowatt, 1.05, 1.16);
    }

    [Fact]
    public void A_preset_that_no_valve_stands_behind_any_more_is_reported()
    {
        var radiator = Radiators(Sign.PresetParameter)[0];
        ModelSizer.Size(Document);

        var plan = _rig.Plan(new ProjectSettings { Model = ModelRules.None.With("Radiator", new FamilyRule { BuiltInValve = false }) });

        Assert.Empty(plan.Valves);
        Assert.Contains(radiator.Number(), plan.Findings.Single(finding => finding.Code == "preset-left-over").Elements);
    }

    [Fact]
    public void The_schedule_and_the_colours_take_in_the_radiators()
    {
        Radiators(Sign.PresetParameter);
        ModelSizer.Size(Document);

        Assert.True(ValveSchedule.Create(Document, Locale.English).Succeeded);
        Assert.Contains(new ElementId(BuiltInCategory.OST_MechanicalEquipment), Writing.ViewChange.SizedCategories(Document));
        Assert.Equal("", _rig.Boiler.Words(OwnParameter.Status));
    }

    private static FamilySymbol Active(FamilySymbol type)
    {
        type.Activate();
        return type;
    }

    private FamilyInstance[] Radiators(Sign sign)
    {
        var family = sign == Sign.Name ? "Радиатор со встроенным клапаном" : "Radiator";
        FamilyInstance[] radiators = [_rig.Terminal(family, 1), _rig.Terminal(family, 2)];
        _rig.Add(radiators[0]).End(radiators[1]);
        if (sign == Sign.FamilyRule)
        {
            ModelSizer.SaveSettings(Document, new ProjectSettings { Model = ModelRules.None.With(family, new FamilyRule { BuiltInValve = true }) }).OrThrow();
        }

        return Array.ConvertAll(radiators, radiator => sign switch
        {
            Sign.PresetParameter => radiator.With(Adsk.Setting, null),
            Sign.StatedRole => radiator.With(ParameterSpec.Text("Valve Role"), "radiator"),
            Sign.StatedSeries => radiator.With(ParameterSpec.Text(OwnParameter.Series.Name) with { SharedGuid = OwnParameter.Series.SharedGuid }, "V-exact II"),
            Sign.NestedFamily => (FamilyInstance)_rig.Model.Place(_rig.Type("Thermostatic radiator valve", BuiltInCategory.OST_GenericModel)).NestedIn(radiator).SuperComponent,
            _ => radiator,
        });
    }
}
