using Autodesk.Revit.DB;
using InMemoryRevit.Models;
using ValveSizer.Core.Plans;
using ValveSizer.Files.Mapping;
using ValveSizer.Files.Settings;
using ValveSizer.Revit;

namespace ValveSizer.Compatibility.Tests;

/// <summary>Models that a release sized, on the in-memory Revit.</summary>
public sealed class StoredModelTests
{
    public static TheoryData<string, string> ModelsWithSettings => Releases.With("model-with-defaults.json", "model-with-office-standard.json");

    public static TheoryData<string, string> Models =>
        Releases.With("model-without-settings.json", "model-with-defaults.json", "model-with-office-standard.json");

    [Theory]
    [MemberData(nameof(Models))]
    public void Its_valves_are_up_to_date_and_nothing_is_written(string version, string file)
    {
        var stored = StoredModel.Read(Releases.PathOf(version, file));

        var outcome = ModelSizer.ResizeChanged(stored.Open().Document);

        var outdated = outcome.Checks.Where(check => check.State != CheckState.UpToDate).Select(check => $"{check.Id} {check.Message}").ToList();
        Assert.True(outdated.Count == 0, string.Join("\n", outdated));
        Assert.Equal(stored.Valves.Count, outcome.Checks.Count);
        Assert.False(outcome.Report.ChangedModel);
    }

    /// <summary>Version 0.1.0 took the density of the return for the supply as well. That is wrong by 1.2 %, and must show.</summary>
    [Fact]
    public void A_corrected_density_outdates_the_first_release_s_valves_but_replaces_none()
    {
        var stored = StoredModel.Read(Releases.PathOf("0.1.0", "model-with-two-temperatures.json"));
        var house = stored.Open();

        var checks = ModelSizer.ResizeChanged(house.Document).Checks;

        Assert.All(checks, check => Assert.Equal(CheckState.OutOfDate, check.State));
        Assert.All(checks, check => Assert.StartsWith("flow ", check.Cause.ToString(), StringComparison.Ordinal));
        Assert.Equal(stored.Valves.Select(valve => valve.Type), stored.Valves.Select(valve => house.Valves[valve.Mark].Symbol.Name));
        Assert.False(ModelSizer.ResizeChanged(house.Document).Report.ChangedModel);
    }

    [Theory]
    [MemberData(nameof(ModelsWithSettings))]
    public void Its_settings_are_read_whole(string version, string file)
    {
        var stored = StoredModel.Read(Releases.PathOf(version, file));
        Assert.NotNull(stored.Settings);

        var settings = ModelSizer.LoadSettings(stored.Open().Document).OrThrow();

        Releases.AssertKept(JsonLines.Values(stored.Settings.Json), JsonLines.Values(ProjectSettingsFile.ToJson(settings)));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_setting_changed_by_hand_is_told_from_the_recorded_one(string version, string file)
    {
        var house = StoredModel.Read(Releases.PathOf(version, file)).Open();
        var valve = house.Valves["radiator 1"];
        valve.With(ParameterSpec.Text(OwnParameter.Setting.Name) with { SharedGuid = OwnParameter.Setting.SharedGuid }, "N");

        var checks = ModelSizer.Check(house.Document).Checks;

        Assert.Equal(IdOf(valve), Assert.Single(checks, check => check.State == CheckState.EditedByHand).Id);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void The_same_drawing_gets_records_with_the_same_keys(string version, string file)
    {
        var stored = StoredModel.Read(Releases.PathOf(version, file));
        var house = new House();
        if (stored.Settings is not null)
        {
            ModelSizer.SaveSettings(house.Document, ProjectSettingsFile.Parse(stored.Settings.Json).OrThrow()).OrThrow();
        }

        ModelSizer.Size(house.Document);

        Releases.AssertKept(RecordKeys(stored), RecordKeys(StoredModel.Of(house)));
    }

    private static string IdOf(Element element) => FormattableString.Invariant($"{element.Id.Value}");

    private static IEnumerable<string> RecordKeys(StoredModel model) => model.Valves.SelectMany(valve => JsonLines.Keys(valve.Record.Json));
}
