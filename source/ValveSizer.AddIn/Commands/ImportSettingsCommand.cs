using Autodesk.Revit.Attributes;
using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using ValveSizer.Revit;

namespace ValveSizer.AddIn.Commands;

/// <summary>Replaces the project's settings with those of a file.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class ImportSettingsCommand : ProjectCommand
{
    protected override Text? Run(UIApplication application, Document document, Locale locale)
    {
        if (Dialogs.AskForFile(locale, false) is not { } path)
        {
            return null;
        }

        var saved = ModelSizer.ImportSettings(document, path, locale);
        if (saved.Succeeded)
        {
            Dialogs.Show(
                saved.Value
                    ? Text.Plain(
                        "The settings are stored in the project. Check shows which valves they affect.",
                        "Настройки сохранены в проекте. Команда «Проверить» покажет, какие клапаны они затрагивают.")
                    : Text.Plain("The project already has these settings.", "В проекте уже заданы эти настройки."),
                locale);
        }

        return saved.Error;
    }
}
