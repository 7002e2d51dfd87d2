using System.Runtime.CompilerServices;
using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using ValveSizer.Revit;

namespace ValveSizer.AddIn.Commands;

/// <summary>A command on the active project. Revit undoes the changes of one that does not succeed.</summary>
public abstract class ProjectCommand : IExternalCommand
{
    public Result Execute(ExternalCommandData commandData, ref string message, ElementSet elements) =>
        Isolation.HandOver(this, commandData, ref message, elements) ?? ExecuteHere(commandData.Application);

    /// <summary>Null when done, else why not.</summary>
    protected abstract Text? Run(UIApplication application, Document document, Locale locale);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Result ExecuteHere(UIApplication application)
    {
        var locale = RevitLocale.Of(application.Application.Language);
        try
        {
            Text? problem = Text.Plain(
                "Valves are sized in a project. Open one and try again.",
                "Клапаны подбираются в проекте. Откройте проект и повторите команду.");
            if (application.ActiveUIDocument?.Document is { IsFamilyDocument: false } document)
            {
                locale = RevitLocale.Of(document);
                problem = Run(application, document, locale);
            }

            if (problem is null)
            {
                return Result.Succeeded;
            }

            Dialogs.Show(problem, locale);
        }
        catch (Exception exception)
        {
            Dialogs.Show(ErrorLog.Report(exception), locale);
        }

        return Result.Cancelled;
    }
}
