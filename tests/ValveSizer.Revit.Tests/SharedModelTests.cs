using ValveSizer.Core.Localization;

namespace ValveSizer.Revit.Tests;

public sealed class SharedModelTests
{
    private readonly TwoBranches _rig = new();

    [Fact]
    public void The_preview_names_each_obstacle_and_touches_nothing()
    {
        var central = _rig.Share();
        central.Owners[_rig.Main.Id] = "user2";
        central.Updates[_rig.First.Id] = ModelUpdatesStatus.UpdatedInCentral;
        central.Updates[_rig.Second.Id] = ModelUpdatesStatus.DeletedInCentral;

        var obstacles = _rig.Preview().ToDictionary(obstacle => obstacle.Id);

        Assert.Equal([ObstacleKind.OwnedByOther, ObstacleKind.ChangedInCentral, ObstacleKind.DeletedInCentral], _rig.Valves.Select(valve => obstacles[valve.Number()].Kind));
        Assert.Contains("user2", obstacles[_rig.Main.Number()].Reason.ToString(), StringComparison.Ordinal);
        Assert.All(obstacles.Values, obstacle => Assert.True(obstacle.BlocksAll));
        Assert.Equal((0, 0, 1), (_rig.Calls.Writes, _rig.Calls.Of("CheckoutElements"), central.Owners.Count));
    }

    [Theory]
    [InlineData(false, ObstacleKind.ReadOnly)]
    [InlineData(true, ObstacleKind.SharedTypeParameter)]
    public void A_parameter_that_cannot_take_the_setting_leaves_the_valve_as_it_was(bool onType, ObstacleKind kind)
    {
        var setting = ParameterSpec.Text("VS_Setting") with { SharedGuid = OwnParameter.Setting.SharedGuid };
        if (onType)
        {
            _rig.Model.Bind(setting, true, BuiltInCategory.OST_PipeAccessory);
        }
        else
        {
            _rig.First.With(setting with { IsReadOnly = true }, null);
        }

        var obstacle = Assert.Single(_rig.Preview(), obstacle => obstacle.Id == _rig.First.Number());
        var report = _rig.Apply();

        Assert.Equal(kind, obstacle.Kind);
        Assert.Equal((ApplyOutcome.Failed, "STAD 25"), (Outcome(report, _rig.First), _rig.First.Symbol.Name));
        Assert.Equal("", _rig.First.Symbol.Words(OwnParameter.Setting));
    }

    [Fact]
    public void Valves_are_checked_out_in_one_call_and_not_at_all_when_nothing_changes()
    {
        var central = _rig.Share();
        _rig.Controls.Behaviour.SizeChange = SizeChange.LeavesMismatch;

        Assert.Equal(3, _rig.Apply().Count(ApplyOutcome.Written));
        Assert.Equal(1, _rig.Calls.Of("CheckoutElements"));

        central.Owners.Clear();
        central.Owners[_rig.Main.Id] = "user2";
        _rig.Calls.Reset();

        Assert.Empty(_rig.Preview());
        Assert.Equal(3, _rig.Apply().Count(ApplyOutcome.Unchanged));
        Assert.Equal((0, 0, 1), (_rig.Calls.Writes, _rig.Calls.Of("CheckoutElements"), central.Owners.Count));
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void The_others_are_balanced_round_a_valve_that_central_withholds(bool isUpdated, bool cacheIsStale)
    {
        var central = _rig.Share();
        central.CacheIsStale = cacheIsStale;
        if (isUpdated)
        {
            central.Updates[_rig.Main.Id] = ModelUpdatesStatus.UpdatedInCentral;
        }
        else
        {
            central.Owners[_rig.Main.Id] = "user2";
        }

        var report = _rig.Apply();

        Assert.Equal([ApplyOutcome.Failed, ApplyOutcome.Written, ApplyOutcome.Written], _rig.Valves.Select(valve => Outcome(report, valve)));
        Assert.Equal(("STAD 32", 1, 1), (_rig.Main.Symbol.Name, _rig.Controls.UndoCount, _rig.Calls.Of("CheckoutElements")));
        Assert.True(report.Plan!.Valves.Single(valve => valve.Id == _rig.Main.Number()).Locked);
        AssertBalanced(report);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_central_model_that_does_not_answer_is_a_finding(bool isLocked)
    {
        var central = _rig.Share();
        (central.CentralIsLocked, central.CentralIsUnreachable) = (isLocked, !isLocked);

        var report = _rig.Apply();

        Assert.Equal(("central-unreachable", 3, 0), (Assert.Single(report.Findings).Code, report.Count(ApplyOutcome.Failed), _rig.Calls.Writes));
    }

    [Fact]
    public void An_unticked_valve_is_not_checked_out_and_counts_as_installed()
    {
        var central = _rig.Share();

        var report = _rig.Apply(new ApplyOptions { Only = [_rig.First.Number(), _rig.Second.Number()], Resize = Sizer.Size });

        Assert.Equal((ApplyOutcome.Skipped, "STAD 32", false), (Outcome(report, _rig.Main), _rig.Main.Symbol.Name, report.HasErrors));
        Assert.DoesNotContain(_rig.Main.Id, central.Owners.Keys);
        AssertBalanced(report);
    }

    [Fact]
    public void A_valve_that_fails_at_its_commit_is_balanced_round_in_the_same_undo_step()
    {
        _rig.Controls.FailOnChange(_rig.Main.Id, FailureSeverity.Error, "Constraints are not satisfied.");

        var report = _rig.Apply();

        Assert.Contains("Constraints are not satisfied.", report.Valves.Single(valve => valve.Outcome == ApplyOutcome.Failed).Reason!.ToString(), StringComparison.Ordinal);
        Assert.Equal(1, _rig.Controls.UndoCount);
        AssertBalanced(report);
    }

    [Fact]
    public void A_warning_of_a_lost_connection_is_not_accepted()
    {
        _rig.Controls.FailOnChange(_rig.Main.Id, FailureSeverity.Warning, nameof(BuiltInFailures.ConnectorFailures.ElementsAreDisconnected));

        Assert.Equal(ApplyOutcome.Failed, Outcome(_rig.Apply(), _rig.Main));
    }

    [Fact]
    public void Without_a_way_to_size_again_the_neighbours_say_that_the_loop_is_not_balanced() =>
        AssertNotBalanced(_rig.Apply(new ApplyOptions { Only = [_rig.First.Number(), _rig.Second.Number()] }), _rig.First, _rig.Main);

    [Fact]
    public void A_valve_that_stays_at_an_unknown_Kv_leaves_the_loop_not_balanced()
    {
        _rig.Main.With(ParameterSpec.Text("Valve Setting"), "half open");
        _rig.Share().Owners[_rig.Main.Id] = "user2";

        AssertNotBalanced(_rig.Apply(), _rig.First, _rig.Main);
    }

    [Fact]
    public void A_valve_that_stays_nearly_shut_leaves_the_loop_not_balanced()
    {
        _rig.First.With(ParameterSpec.Text("VS_Setting") with { SharedGuid = OwnParameter.Setting.SharedGuid }, "0.5");
        _rig.Share().Owners[_rig.First.Id] = "user2";

        var report = _rig.Apply();

        Assert.True(_rig.Flows().First < 0.5);
        AssertNotBalanced(report, _rig.Second, _rig.First);
    }

    [Fact]
    public void A_setting_for_a_type_that_is_not_loaded_balances_nothing_and_a_second_run_agrees()
    {
        var rig = new TwoBranches(loadTypes: false);

        var report = rig.Apply();

        Assert.Equal((ApplyOutcome.TypeMissing, "STAD 25"), (Outcome(report, rig.First), rig.First.Symbol.Name));
        Assert.NotEqual("STAD 25", rig.First.Words(OwnParameter.Designation));
        Assert.Contains(report.Findings, finding => finding.Code == "type-not-loaded");
        Assert.Contains("loop-not-balanced", rig.Main.Words(OwnParameter.Status), StringComparison.Ordinal);
        Assert.False(rig.Apply().ChangedModel);
    }

    [Fact]
    public void A_control_valve_whose_type_is_not_loaded_counts_by_the_type_that_stays()
    {
        var model = new ModelBuilder();
        var boiler = model.Equipment("Boiler").With(ParameterSpec.PressureKpa("Available Pressure"), 60);
        var (control, balancing) = (model.Valve("Danfoss VM2", "VM2 20/4", 20), model.Valve("IMI STAD", "STAD 15", 15));
        model.Family("IMI STAD").Type("STAD 10", 10);
        model.Document.Behaviour().SizeChange = SizeChange.LeavesMismatch;
        model.Chain(boiler, model.Pipe(20, 0.1), control, model.Pipe(20, 0.1), model.Equipment("Coil").With(Adsk.Flow, 0.6).With(Adsk.PressureDrop, 15), model.Pipe(20, 0.1), balancing, model.Pipe(20, 0.1), boiler);
        ApplyReport Apply()
        {
            var snapshot = model.Read();
            return PlanWriter.Apply(model.Document, snapshot, snapshot.Size(), new ApplyOptions { Resize = Sizer.Size });
        }

        var report = Apply();

        // 60 kPa, less 15 in the coil and (0.6 / 4)² bar in the control valve, to a step of the dial.
        Assert.Equal(42_750, balancing.Value(OwnParameter.Drop)!.Value * 3.280839895, 4000.0);
        Assert.Equal(ApplyOutcome.TypeMissing, Outcome(report, control));
        Assert.NotEqual("VM2 20/4", control.Words(OwnParameter.Designation));
        Assert.Contains(report.Findings, finding => finding.Code == "loop-rebalanced");
        Assert.False(Apply().ChangedModel);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void Group_members_keep_their_type_and_group_and_take_their_own_settings(bool numbersVary, bool isPlacedTwice)
    {
        _rig.Controls.Behaviour.PlainNumbersVaryBetweenGroups = numbersVary;
        _rig.Controls.Behaviour.ErrorDialog = ErrorDialog.DefaultResolution;
        _rig.OtherCoil.With(Adsk.Flow, 0.9);
        var groups = new[] { _rig.Model.Group("Branch", _rig.First).Id, _rig.Model.Group(isPlacedTwice ? "Branch" : "Other", _rig.Second).Id };

        var obstacle = Assert.Single(_rig.Preview(), obstacle => obstacle.Id == _rig.First.Number());
        var report = _rig.Apply();

        Assert.Equal((ObstacleKind.InGroup, true, false), (obstacle.Kind, obstacle.BlocksType, obstacle.BlocksAll));
        Assert.Equal((ApplyOutcome.TypeKept, "STAD 25", "STAD 25"), (Outcome(report, _rig.First), _rig.First.Symbol.Name, _rig.First.Words(OwnParameter.Designation)));
        Assert.Equal(groups, new[] { _rig.First.GroupId, _rig.Second.GroupId });
        Assert.NotEqual(_rig.First.Words(OwnParameter.Setting), _rig.Second.Words(OwnParameter.Setting));
        Assert.Equal(numbersVary, _rig.First.Value(OwnParameter.Kvs) is not null);
        Assert.Equal(!numbersVary, report.Findings.Any(finding => finding.Code == "group-values-not-written"));
        Assert.Empty(_rig.Controls.ShownFailures);
    }

    [Fact]
    public void A_grouped_valve_is_balanced_on_its_present_type_and_a_second_run_writes_nothing()
    {
        _rig.Controls.Behaviour.SizeChange = SizeChange.LeavesMismatch;
        _rig.Model.Group("Plant", _rig.Main);

        AssertBalanced(_rig.Apply());
        Assert.False(_rig.Apply().ChangedModel);
    }

    [Fact]
    public void A_nested_valve_that_is_piped_keeps_its_type_and_is_balanced_on_it()
    {
        var host = _rig.Model.Place(_rig.Model.Family("Valve set").Type("Standard"));
        var type = _rig.Main.NestedIn(host).Symbol.Id;

        var obstacle = Assert.Single(_rig.Preview());
        var report = _rig.Apply();

        Assert.Equal((_rig.Main.Number(), true, false), (obstacle.Id, obstacle.BlocksType, obstacle.BlocksAll));
        Assert.Equal((ApplyOutcome.TypeKept, type), (Outcome(report, _rig.Main), _rig.Main.Symbol.Id));
        Assert.Equal(_rig.Main.Symbol.Name, _rig.Main.Words(OwnParameter.Designation));
        Assert.Equal(host.Id, _rig.Main.SuperComponent.Id);
        AssertBalanced(report);
        Assert.False(_rig.Apply().ChangedModel);
    }

    [Fact]
    public void A_trial_gives_the_outcomes_of_a_real_run_and_leaves_no_trace_but_the_checkout()
    {
        _rig.Share().Owners[_rig.Main.Id] = "user2";
        var before = _rig.Valves.Select(TwoBranches.State).ToList();

        var trial = _rig.Apply(new ApplyOptions { Trial = true, Resize = Sizer.Size });

        Assert.Equal((true, false, 0), (trial.IsTrial, trial.ChangedModel, _rig.Controls.UndoCount));
        Assert.Equal(before, _rig.Valves.Select(TwoBranches.State));
        Assert.Null(SharedParameterElement.Lookup(_rig.Model.Document, OwnParameter.Setting.SharedGuid));
        Assert.Equal([_rig.First.Number(), _rig.Second.Number()], trial.Findings.Single(finding => finding.Code == "valves-borrowed").Elements.Order());
        Assert.Equal(trial.Valves.Select(valve => valve.Outcome), _rig.Apply().Valves.Select(valve => valve.Outcome));
    }

    [Fact]
    public void The_trial_report_has_versions_outcomes_and_failures_but_no_marks()
    {
        _rig.Main.Marked("Vault 7");
        _rig.Controls.FailOnChange(_rig.Main.Id, FailureSeverity.Error, "Constraints {0} are not satisfied.");
        var report = _rig.Apply(new ApplyOptions { Trial = true, Resize = Sizer.Size });

        var text = File.ReadAllText(TrialReport.Write(Path.Combine(ErrorLog.Folder, "trial.txt"), report, Locale.English).OrThrow());

        Assert.All(["trial run", "Autodesk Revit 20", "written: 2", "failed: 1", _rig.Main.Number() + "  failed", "Constraints {0} are not satisfied."], part => Assert.Contains(part, text, StringComparison.Ordinal));
        Assert.DoesNotContain("Vault", text, StringComparison.Ordinal);
        Assert.Contains("Пробная запись", TrialReport.ToText(report, Locale.Russian), StringComparison.Ordinal);
        Assert.False(TrialReport.Write(ErrorLog.Folder, report, Locale.English).Succeeded);
    }

    private static ApplyOutcome Outcome(ApplyReport report, FamilyInstance valve) => report.Valves.Single(one => one.Id == valve.Number()).Outcome;

    private static void AssertNotBalanced(ApplyReport report, FamilyInstance neighbour, FamilyInstance cause)
    {
        Assert.Equal([cause.Number()], Assert.Single(report.Findings, finding => finding.Code == "loop-not-balanced").Elements);
        Assert.Contains("loop-not-balanced", neighbour.Words(OwnParameter.Status), StringComparison.Ordinal);
    }

    private void AssertBalanced(ApplyReport report)
    {
        var (first, second) = _rig.Flows();
        Assert.Equal(0.6, first, 0.03);
        Assert.Equal(0.6, second, 0.03);
        Assert.Equal(["loop-rebalanced"], report.Findings.Select(finding => finding.Code).Where(code => code.StartsWith("loop-", StringComparison.Ordinal)));
    }
}
