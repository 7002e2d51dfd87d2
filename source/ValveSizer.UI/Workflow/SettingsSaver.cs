using ValveSizer.Core.Networks;
using ValveSizer.Files.Settings;
using ValveSizer.UI.Hosting;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Workflow;

/// <summary>Stores in the project what the pages have edited, and has the plan follow it.</summary>
internal sealed class SettingsSaver(ISizingHost host, WorkRunner work, SizingSession session, ToolPages tools, PageNavigator navigator)
{
    /// <summary>Keeps the stored rules: they belong to the Model page, and may have changed since these settings were opened.</summary>
    public Task SaveAsync(ProjectSettings edited, Action? onRefused) => work.RunAsync(async cancellation =>
    {
        if (!await StoreAsync(stored => edited with { Model = stored.Model }, cancellation))
        {
            onRefused?.Invoke();
            return;
        }

        navigator.OpenValves();
        await SizeAgainAsync(cancellation);
    });

    public Task SaveRulesAsync(Func<ModelRules, ModelRules> edit, Action onStored) => work.RunAsync(async cancellation =>
    {
        if (await StoreAsync(stored => stored with { Model = edit(stored.Model) }, cancellation))
        {
            onStored();
            await SizeAgainAsync(cancellation);
        }
    });

    /// <summary>Edits the settings that the project holds at this moment, since an undo or an import may have changed them.</summary>
    private async Task<bool> StoreAsync(Func<ProjectSettings, ProjectSettings> edit, CancellationToken cancellation)
    {
        work.Begin(Text.Plain("Saving the settings…", "Сохранение настроек…"));
        var model = await host.DescribeAsync(cancellation);
        if (model.Value?.Settings is not { } stored)
        {
            work.Fail(model.Error ?? Text.Plain(
                "The project's settings cannot be read, so nothing was saved.",
                "Настройки проекта не читаются, поэтому ничего не сохранено."));
            return false;
        }

        // Settings that could not be read back must never reach the model.
        var edited = edit(stored);
        var readBack = ProjectSettingsFile.Parse(ProjectSettingsFile.ToJson(edited));
        var refusal = readBack.Error ?? (await host.SaveSettingsAsync(edited, cancellation)).Error;
        if (refusal is not null)
        {
            work.Fail(refusal);
            return false;
        }

        tools.Settings = edited;
        return true;
    }

    private async Task SizeAgainAsync(CancellationToken cancellation)
    {
        await session.SizeAfterWritingAsync(cancellation);
        work.SayIfSilent(Tone.Good, Text.Plain(
            "The settings are stored in the project, and the plan follows them.",
            "Настройки сохранены в проекте, расчёт обновлён."));
    }
}
