using System.Globalization;
using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using InMemoryRevit;
using InMemoryRevit.Models;
using InMemoryRevit.UI;
using ValveSizer.AddIn;
using ValveSizer.Core.Networks;
using ValveSizer.Files.Catalogs;
using ValveSizer.Files.Mapping;
using ValveSizer.Files.Networks;

namespace ValveSizer.WindowTests;

/// <summary>The in-memory Revit with a sample building open and the add-in started from its manifest.</summary>
internal sealed class Office : IDisposable
{
    public Office(int year = 2026, string addInFolder = "")
        : this(ReadSample("office-building"), "Office building", new FillOptions { Catalog = BuiltInCatalog.Load() }, year: year, addInFolder: addInFolder)
    {
    }

    public Office(
        Network network,
        string title,
        FillOptions options,
        LanguageType language = LanguageType.English_USA,
        int year = 2026,
        string addInFolder = "")
    {
        var process = new RevitProcess { Language = language, Year = year };
        Model = NetworkModel.From(network, options, new ModelBuilder(process.NewDocument(title)));
        Model.Document.Controls().ActiveView = Model.Builder.View("Level 1");
        Revit = new RevitSession(process) { ActiveDocument = Model.Document };
        Check.That(Revit.LoadAddIn(Path.Combine(AppContext.BaseDirectory, addInFolder, "ValveSizer.addin")) == Result.Succeeded);
    }

    public NetworkModel Model { get; }

    public RevitSession Revit { get; }

    public IEnumerable<PushButton> Buttons => Revit.Panels.Single().GetItems().Cast<PushButton>();

    public PushButton Button => Buttons.First();

    public int UndoSteps => Model.Document.Controls().UndoCount;

    public static Network ReadSample(string name) => NetworkFile.Read(Path.Combine(AppContext.BaseDirectory, name + ".json")).OrThrow();

    public void Press(string command) =>
        Check.That(
            Revit.Press(Buttons.Single(button => button.Name == command + "Command")) == Result.Succeeded,
            Revit.Dialogs.LastOrDefault()?.MainInstruction);

    public async Task<WindowDriver> OpenAsync(string command = "SizeValves")
    {
        Press(command);
        WindowDriver.UseQuickText(OpenWindow.Current!);
        var window = new WindowDriver(OpenWindow.Current!, Revit);
        await window.SettleAsync();
        Check.That(window.Model.Problem is null, window.Model.Problem);
        return window;
    }

    /// <summary>What the model holds for a valve.</summary>
    public (string Type, string? Setting) Valve(string id)
    {
        using var context = Revit.Process.EnterApiContext();
        var valve = (FamilyInstance)Model.Document.GetElement(new ElementId(long.Parse(id, CultureInfo.InvariantCulture)));
        return (valve.Symbol.Name, valve.get_Parameter(OwnParameter.Setting.SharedGuid)?.AsString());
    }

    public void Edit(Action<Document> change)
    {
        using var context = Revit.Process.EnterApiContext();
        using var transaction = new Transaction(Model.Document, "Edit");
        transaction.Start();
        change(Model.Document);
        transaction.Commit();
    }

    public void Dispose() => Revit.Dispose();
}
