using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Files.Catalogs;
using ValveSizer.Files.Settings;
using ValveSizer.UI.Pages;
using ValveSizer.UI.Pages.Forms;
using ValveSizer.UI.Pages.Model;

namespace ValveSizer.UI.Tests;

public sealed class ModelPageTests : IDisposable
{
    private static readonly ModelSurvey Survey = new(
        [
            Family("Riser valve", ElementKind.Valve, "7") with { Role = ValveRole.Balancing },
            Family("Radiator", ElementKind.Terminal, "8", "9") with { Missing = [Text.Verbatim("a load")] },
            Family("PE-X 16", ElementKind.Pipe, "10"),
            Family("Floor unit", ElementKind.Other, "11") with { Crossing = Crossing.Joined },
            Family("", ElementKind.Fitting, "12"),
        ],
        [new SystemSummary("T1", ["8", "9"]) { LackingTemperatures = 2 }]);

    private readonly ScriptedHost _host = new() { Catalog = BuiltInCatalog.Load(), OnSize = () => Plans.Two with { Survey = Survey } };
    private readonly SizingViewModel _window;

    public ModelPageTests()
    {
        _window = new SizingViewModel(_host, Locale.English);
        Rules = ModelRules.None;
    }

    private ModelPage Page => _window.Pages.OfType<ModelPage>().Single();

    private ModelRules Rules
    {
        get => _host.Overview.Settings?.Model ?? ModelRules.None;
        set => _host.Overview = _host.Overview with { Settings = ProjectSettings.Default with { Model = value } };
    }

    public void Dispose() => _window.Dispose();

    [Fact]
    public async Task Rows_that_lack_something_come_first_and_families_that_are_not_placed_last()
    {
        Rules = ModelRules.None.With("Of another project", new FamilyRule { Kind = ElementKind.Pump });
        _host.Contents = new([], [new("Spare valve", ValveRole.Control, null)]);
        await OpenAsync("Radiator");

        Assert.Equal(
            ["All systems", "System T1", "Radiator", "Riser valve", "PE-X 16", "Floor unit", "Without a name", "Of another project", "Spare valve"],
            Page.Rows.Select(row => row.Name));
        Assert.Equal((3, "2", "a load"), (Page.Count, Page.Rows[2].Count, Page.Rows[2].Missing));
        Page.ShowCommand.Execute(null);
        Assert.Equal(["8", "9"], _host.Shown);
    }

    [Theory]
    [InlineData("Riser valve", "Kind, Role, Series, Flow, Drop at design flow, Kvs")]
    [InlineData("Radiator", "Kind, Built-in valve, Load, Flow, Drop at design flow, Kvs")]
    [InlineData("PE-X 16", "Load, Flow")]
    [InlineData("Floor unit", "Kind, Supply and return, Drop at design flow, Kvs")]
    [InlineData("Without a name", "")]
    public async Task A_row_offers_the_fields_of_its_kind(string row, string keys)
    {
        await OpenAsync(row);

        Assert.Equal(keys, string.Join(", ", Page.Form?.Fields.Where(one => one.IsVisible).Select(one => one.Key) ?? []));
    }

    [Fact]
    public async Task Several_rows_are_saved_in_one_step_and_the_selection_and_the_pins_stay()
    {
        await OpenAsync("Radiator");
        await ((IPlanActions)_window).PinAsync("7", new() { Drop = PressureDifference.FromKilopascals(9) });
        Type("Load", "1200 W");
        Choose("Built-in valve", true);
        Choose("Series", "RA-N");
        Select("All systems");
        Type("Supply temperature", "80");
        Type("Return temperature", "60");
        Select("Floor unit");
        Choose("Supply and return", Crossing.Apart);

        await Page.SaveCommand.ExecuteAsync(null);

        Assert.Equal(new FamilyRule { Load = Power.FromKilowatts(1.2), BuiltInValve = true, Series = "RA-N" }, Rules.Families["Radiator"]);
        Assert.Equal(new FamilyRule { Crossing = Crossing.Apart }, Rules.Families["Floor unit"]);
        Assert.Equal(new DesignTemperatures(Temperature.FromCelsius(80), Temperature.FromCelsius(60)), Rules.Systems["*"]);
        Assert.Same(Page, _window.SelectedPage);
        Assert.Equal(("Floor unit", "has a rule", 2), (Page.Selected?.Name, Page.Selected?.Remark, _host.ScopesRead.Count));
        Assert.Equal(["7"], _host.Pins.Keys);
        Assert.False(Page.SaveCommand.CanExecute(null));
    }

    [Fact]
    public async Task Figures_are_in_the_reader_s_units_and_untouched_ones_are_not_rounded()
    {
        var stored = new FamilyRule { PressureDrop = PressureDifference.FromKilopascals(3.14159) };
        Rules = ModelRules.None.With("RADIATOR", stored);
        _host.Overview = _host.Overview with { Locale = Locale.English with { Units = DisplayUnits.UnitedStates } };
        await OpenAsync("Radiator");
        Type("Flow", "10");
        Select("System T1");
        Type("Supply temperature", "176");
        Type("Return temperature", "140");

        await Page.SaveCommand.ExecuteAsync(null);

        // A US gallon is 3.785411784 litres.
        var rule = Assert.Single(Rules.Families).Value;
        Assert.Equal(10 * 60 * 3.785411784 / 1000, rule.Flow?.CubicMetresPerHour ?? 0, 9);
        Assert.Equal(stored.PressureDrop, rule.PressureDrop);
        Assert.Equal(80, Rules.Systems["T1"].Supply.Celsius, 6);
    }

    [Theory]
    [InlineData("Radiator", "Load", "0")]
    [InlineData("Radiator", "Load", "3 kPa")]
    [InlineData("Radiator", "Drop at design flow", "-1")]
    [InlineData("Riser valve", "Kvs", "much")]
    [InlineData("System T1", "Supply temperature", "80")]
    public async Task A_wrong_or_half_entry_is_named_from_any_row_and_stops_the_saving(string row, string key, string text)
    {
        await OpenAsync(row);
        Type(key, text);
        Select("PE-X 16");
        Type("Load", "0.8");

        Assert.False(Page.SaveCommand.CanExecute(null));
        Assert.StartsWith($"To save, correct: {row} › ", Page.State?.Label, StringComparison.Ordinal);

        Page.DiscardCommand.Execute(null);
        Assert.Equal("", Find<TextField>("Load").Entry);
        Assert.Equal(Tone.Warning, Page.State?.Tone);
    }

    [Fact]
    public async Task A_type_gets_a_rule_of_its_own_and_then_stays_in_view()
    {
        var radiator = new Element("8", ElementKind.Terminal) { Name = "Radiator", Type = "1000" };
        _host.Network = Network.Create([radiator, radiator with { Id = "9", Type = "600" }], []).OrThrow();
        await OpenAsync("Radiator");
        Page.ToggleTypesCommand.Execute(null);
        Assert.Equal(["Radiator", "Radiator: 600", "Radiator: 1000", "Riser valve"], Page.Rows.Skip(2).Take(4).Select(row => row.Name));

        Select("Radiator: 1000");
        Type("Load", "1.1");
        await Page.SaveCommand.ExecuteAsync(null);
        Select("Radiator");
        Page.ToggleTypesCommand.Execute(null);

        Assert.Equal(Power.FromKilowatts(1.1), Rules.RuleFor("Radiator", "1000").Load);
        Assert.Null(Rules.RuleFor("Radiator", "600").Load);
        Assert.Equal(["Radiator", "Radiator: 1000"], Page.Rows.Select(row => row.Name).Where(name => name.StartsWith("Radiator", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task Equal_temperatures_are_refused()
    {
        await OpenAsync("All systems");
        Type("Supply temperature", "70");
        Type("Return temperature", "70");

        Assert.NotEmpty(Find<TextField>("Return temperature").Problem);
        Assert.False(Page.SaveCommand.CanExecute(null));
    }

    [Fact]
    public async Task A_series_is_one_of_the_role_or_any_name_that_no_other_role_has()
    {
        await OpenAsync("Riser valve");
        Choose("Role", ValveRole.DpRegulator);
        var series = Find<ChoiceField>("Series");
        Assert.Contains(series.Options, option => option.Value is "STAP");
        Assert.DoesNotContain(series.Options, option => option.Value is "MVT");

        series.Selected = series.Options[^1];
        Type("Name of the series", "MVT");
        Assert.False(Page.SaveCommand.CanExecute(null));
        Type("Name of the series", "Our own");
        await Page.SaveCommand.ExecuteAsync(null);

        Assert.Equal(new FamilyRule { Role = ValveRole.DpRegulator, Series = "Our own" }, Rules.Families["Riser valve"]);
        Assert.Equal("Our own", Find<TextField>("Name of the series").Entry);
    }

    [Fact]
    public async Task Another_kind_drops_what_it_has_no_use_for_and_a_reset_drops_the_rule()
    {
        Rules = ModelRules.None.With("Riser valve", new FamilyRule { Role = ValveRole.Control, Series = "VB2" });
        await OpenAsync("Riser valve");
        Choose("Kind", ElementKind.Pump);
        Type("Head", "0.4 bar");
        await Page.SaveCommand.ExecuteAsync(null);
        Assert.Equal(new FamilyRule { Kind = ElementKind.Pump, AvailableDrop = PressureDifference.FromKilopascals(40) }, Rules.Families["Riser valve"]);

        await Page.ResetCommand.ExecuteAsync(null);

        Assert.True(Rules.IsEmpty);
    }

    [Fact]
    public async Task A_failure_to_save_is_shown_and_loses_nothing()
    {
        await OpenAsync("Radiator");
        Type("Load", "1.5");
        _host.SaveFailure = Text.Verbatim("Anna has the settings.");

        await Page.SaveCommand.ExecuteAsync(null);
        Assert.Equal(new Badge(Tone.Error, "Anna has the settings."), _window.Problem);
        await _window.RecalculateCommand.ExecuteAsync(null);
        Assert.Equal(("1.5", "not saved yet"), (Find<TextField>("Load").Entry, Page.Selected?.Remark));

        _host.SaveFailure = null;
        await Page.SaveCommand.ExecuteAsync(null);
        Assert.Equal(Power.FromKilowatts(1.5), Rules.Families["Radiator"].Load);
    }

    [Fact]
    public async Task Saving_builds_on_what_the_project_holds_by_then()
    {
        Rules = ModelRules.None.With("Undone", new FamilyRule { Kind = ElementKind.Pump });
        await OpenAsync("Radiator");
        Type("Load", "1.5");
        Rules = ModelRules.None.With("Imported", new FamilyRule { Kind = ElementKind.Source });

        await Page.SaveCommand.ExecuteAsync(null);

        Assert.Equal(["Imported", "Radiator"], Rules.Families.Keys.Order());
    }

    [Fact]
    public async Task The_settings_page_keeps_its_edits_through_a_saved_rule_or_a_refusal_and_leaves_the_rules_alone()
    {
        Rules = ModelRules.None.With("Riser valve", new FamilyRule { Role = ValveRole.Control });
        await OpenAsync("Riser valve");
        var settings = _window.Pages.OfType<SettingsPage>().Single();
        settings.Sections.SelectMany(section => section.Fields).OfType<TextField>().Single(one => one.Key == "Target authority").Entry = "0.6";
        await Page.ResetCommand.ExecuteAsync(null);
        Select("Radiator");
        Type("Load", "1.5");
        await Page.SaveCommand.ExecuteAsync(null);
        Assert.Contains(settings, _window.Pages);

        _host.SaveFailure = Text.Verbatim("Read-only.");
        settings.SaveCommand.Execute(null);
        Assert.True(settings.SaveCommand.CanExecute(null));
        _host.SaveFailure = null;
        settings.SaveCommand.Execute(null);

        Assert.Equal(0.6, _host.Settings.TargetAuthority);
        Assert.Equal(["Radiator"], Rules.Families.Keys);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_window_opens_on_this_page_when_nothing_is_sized(bool hasValves)
    {
        _host.OnSize = () => new Plan { Valves = hasValves ? [Plans.Unsized] : [], Survey = Survey };

        await _window.RecalculateCommand.ExecuteAsync(null);

        Assert.Same(Page, _window.SelectedPage);
    }

    [Fact]
    public async Task A_rule_can_be_reset_when_the_sizing_fails()
    {
        Rules = ModelRules.None.With("Radiator", new FamilyRule { Kind = ElementKind.Pump });
        _host.OnSize = () => Rules.IsEmpty ? Plans.Two : throw new InvalidOperationException();
        await OpenAsync("Radiator");

        await Page.ResetCommand.ExecuteAsync(null);

        Assert.Equal(Tone.Good, _window.Problem?.Tone);
    }

    [Fact]
    public async Task A_family_in_a_finding_leads_to_its_row_whatever_was_searched_for()
    {
        var finding = new Finding("missing-flow", Severity.Error, ["8"], Text.Verbatim("No flow."), Text.Verbatim("Give one."));
        _host.OnSize = () => Plans.Two with { Survey = Survey, Findings = [finding] };
        await _window.RecalculateCommand.ExecuteAsync(null);
        Page.Search = "floor";
        Assert.Equal("Floor unit", Assert.Single(Page.Rows).Name);

        _window.Pages.OfType<FindingsPage>().Single().Lines[0].Families[0].OpenCommand.Execute(null);

        Assert.Equal("Radiator", Assert.IsType<ModelPage>(_window.SelectedPage).Selected?.Name);
    }

    private static FamilySummary Family(string name, ElementKind kind, params string[] elements) =>
        new(name, kind, Text.Verbatim(Keywords.Of(kind)), Text.Verbatim("stated"), elements);

    private async Task OpenAsync(string row)
    {
        await _window.RecalculateCommand.ExecuteAsync(null);
        _window.SelectedPage = Page;
        Select(row);
    }

    private void Select(string name) => Page.Selected = Page.Rows.Single(row => row.Name == name);

    private T Find<T>(string key)
        where T : Field => (Page.Form?.Fields ?? []).OfType<T>().Single(one => one.Key == key && one.IsVisible);

    private void Type(string key, string text) => Find<TextField>(key).Entry = text;

    private void Choose(string key, object value) => Find<ChoiceField>(key).Value = value;
}
