using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Files.Mapping;
using ValveSizer.Files.Settings;
using ValveSizer.UI.Hosting;
using ValveSizer.UI.Pages;
using ValveSizer.UI.Pages.Model;

namespace ValveSizer.UI.ViewModels;

// The pages that need no plan, and the saving of what they edit.
public sealed partial class SizingViewModel
{
    private readonly ModelPageState _modelState = new();
    private IReadOnlyList<PageViewModel> _tools = [];
    private IReadOnlyList<ModelFamily> _loadedFamilies = [];
    private (string Settings, Locale Locale)? _toolsMadeFor;

    /// <summary>As they were last read. Null when they could not be.</summary>
    private ProjectSettings? _settings;

    Task IPlanActions.SaveRulesAsync(Func<ModelRules, ModelRules> edit, Action onStored) => RunAsync(async cancellation =>
    {
        if (await StoreAsync(stored => stored with { Model = edit(stored.Model) }, cancellation))
        {
            onStored();
            await SizeAfterSavingAsync(cancellation);
        }
    });

    void IPlanActions.OpenFamily(string name)
    {
        if (Pages.OfType<ModelPage>().FirstOrDefault() is { } model)
        {
            model.SelectFamily(name);
            SelectedPage = model;
        }
    }

    /// <summary>The settings may be the very reason that there is no plan, so they can be edited without one.</summary>
    private IReadOnlyList<PageViewModel> PagesWithoutPlan() => _settings is { } settings
        ? [ModelPage.Of(new ModelFacts(settings.Model, settings.BuildCatalog(), _loadedFamilies), _modelState, this, _locale), .. _tools]
        : _tools;

    /// <summary>The pages keep what was typed into them for as long as the locale and the stored settings, the rules apart, stay the same.</summary>
    private async Task OfferToolsAsync(ModelOverview model, CancellationToken cancellation)
    {
        var settings = _settings = model.Settings;
        (string, Locale)? wanted = settings is null ? null : (ProjectSettingsFile.ToJson(settings with { Model = ModelRules.None }), _locale);
        if (wanted == _toolsMadeFor)
        {
            return;
        }

        (_tools, _toolsMadeFor) = ([], null);
        if (settings is null || (await host.ListContentsAsync(cancellation)).Value is not { } contents)
        {
            return;
        }

        var editor = new SettingsPage(_locale, settings, contents.Parameters, [], model.Systems);
        var catalogue = new CataloguePage(_locale, settings);
        var calculator = new CalculatorPage(_locale, settings);
        calculator.CurveRequested += OpenCatalogue;
        editor.Saved += edited => OnSaved(edited, onRefused: () => editor.NotStored(settings));
        catalogue.Saved += edited => OnSaved(edited, onRefused: null);
        (_tools, _toolsMadeFor, _loadedFamilies) = ([editor, catalogue, calculator], wanted, contents.Families);
    }

    /// <summary>The rules belong to the Model page, and may have changed since these settings were opened.</summary>
    private void OnSaved(ProjectSettings edited, Action? onRefused) => _ = RunAsync(async cancellation =>
    {
        if (!await StoreAsync(stored => edited with { Model = stored.Model }, cancellation))
        {
            onRefused?.Invoke();
            return;
        }

        SelectedPage = Pages.OfType<ValvesPage>().FirstOrDefault() ?? SelectedPage;
        await SizeAfterSavingAsync(cancellation);
    });

    /// <summary>Edits the settings that the project holds at this moment, since an undo or an import may have changed them.</summary>
    private async Task<bool> StoreAsync(Func<ProjectSettings, ProjectSettings> edit, CancellationToken cancellation)
    {
        Show(new Progress(Text.Plain("Saving the settings…", "Сохранение настроек…"), 0));
        var model = await host.DescribeAsync(cancellation);
        if (model.Value?.Settings is not { } stored)
        {
            Fail(model.Error ?? Text.Plain("The project's settings cannot be read, so nothing was saved.", "Настройки проекта не читаются, поэтому ничего не сохранено."));
            return false;
        }

        // Settings that could not be read back must never reach the model.
        var edited = edit(stored);
        var refusal = ProjectSettingsFile.Parse(ProjectSettingsFile.ToJson(edited)).Error ?? (await host.SaveSettingsAsync(edited, cancellation)).Error;
        if (refusal is not null)
        {
            Fail(refusal);
            return false;
        }

        _settings = edited;
        return true;
    }

    private async Task SizeAfterSavingAsync(CancellationToken cancellation)
    {
        HasApplied = true;
        await SizeAsync(cancellation);
        Problem ??= new Badge(Tone.Good, _locale.Pick("The settings are stored in the project, and the plan follows them.", "Настройки сохранены в проекте, расчёт обновлён."));
    }

    private void OpenCatalogue(Product product)
    {
        if (_tools.OfType<CataloguePage>().FirstOrDefault() is { } catalogue)
        {
            catalogue.Show(product);
            SelectedPage = catalogue;
        }
    }
}
