using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Files.Mapping;
using ValveSizer.Files.Settings;
using ValveSizer.UI.Hosting;
using ValveSizer.UI.Pages;
using ValveSizer.UI.Pages.Model;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Workflow;

/// <summary>The pages that need no plan: Settings, Catalogue, Calculator and, without its survey, Model.</summary>
internal sealed class ToolPages(ISizingHost host, WindowLanguage language, IPlanActions actions)
{
    private readonly ModelPageState _modelState = new();
    private (string Settings, Locale Locale)? _madeFor;

    /// <summary>A page asks to store these settings, and says what to call if they are refused.</summary>
    public event Action<ProjectSettings, Action?>? SettingsEdited;

    public event Action<Product>? CurveRequested;

    public IReadOnlyList<PageViewModel> Pages { get; private set; } = [];

    public IReadOnlyList<ModelFamily> LoadedFamilies { get; private set; } = [];

    /// <summary>As they were last read or stored. Null when they could not be read.</summary>
    public ProjectSettings? Settings { get; set; }

    /// <summary>The pages keep what was typed into them for as long as the locale and the stored settings, the rules apart, stay the same.</summary>
    public async Task RefreshAsync(ModelOverview model, CancellationToken cancellation)
    {
        var settings = model.Settings;
        Settings = settings;
        (string, Locale)? wanted = settings is null ? null : (ProjectSettingsFile.ToJson(settings with { Model = ModelRules.None }), language.Locale);
        if (wanted == _madeFor)
        {
            return;
        }

        Pages = [];
        _madeFor = null;
        if (settings is null || (await host.ListContentsAsync(cancellation)).Value is not { } contents)
        {
            return;
        }

        Pages = Create(settings, contents, model.Systems);
        LoadedFamilies = contents.Families;
        _madeFor = wanted;
    }

    /// <summary>The settings may be the very reason that there is no plan, so they can be edited without one.</summary>
    public IReadOnlyList<PageViewModel> WithoutPlan() => Settings is { } settings
        ? [ModelPageOf(new ModelFacts(settings.Model, settings.BuildCatalog(), LoadedFamilies)), .. Pages]
        : Pages;

    public ModelPage ModelPageOf(ModelFacts facts) => ModelPage.Of(facts, _modelState, actions, language.Locale);

    private PageViewModel[] Create(ProjectSettings settings, ModelContents contents, IReadOnlyList<string> systems)
    {
        var editor = new SettingsPage(language.Locale, settings, contents.Parameters, [], systems);
        var catalogue = new CataloguePage(language.Locale, settings);
        var calculator = new CalculatorPage(language.Locale, settings);
        editor.Saved += edited => SettingsEdited?.Invoke(edited, () => editor.NotStored(settings));
        catalogue.Saved += edited => SettingsEdited?.Invoke(edited, null);
        calculator.CurveRequested += product => CurveRequested?.Invoke(product);
        return [editor, catalogue, calculator];
    }
}
