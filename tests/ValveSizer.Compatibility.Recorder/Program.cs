using ValveSizer.Compatibility.Recorder;
using ValveSizer.Core.Plans;
using ValveSizer.Files.Catalogs;
using ValveSizer.Files.Networks;
using ValveSizer.Files.Settings;
using ValveSizer.Revit;
using ValveSizer.Testing;

if (args is not [var target])
{
    Console.Error.WriteLine("Give the folder to record into. .ci/record-release does so.");
    return 2;
}

var folder = Path.GetFullPath(target);
Directory.CreateDirectory(Path.Combine(folder, "lists"));

// The inputs state every key of their formats. They go through this build's readers and writers.
NetworkFile.Write(NetworkFile.Read(Input("network.json")).OrThrow(), Output("network.json")).OrThrow();
var catalog = CatalogFile.Read(Input("catalogue.json")).OrThrow();
CatalogFile.Write(Output("catalogue.json"), catalog).OrThrow();
var standard = ProjectSettingsFile.Read(Input("office-standard.json")).OrThrow() with { OwnSeries = [catalog.Series[0]] };
ProjectSettingsFile.Write(standard, Output("office-standard.json")).OrThrow();
SettingsFile.Write(standard.Sizing, Output("settings.json")).OrThrow();

// The program only reads these.
foreach (var name in (string[])["substation.json", "table.csv", "faulty-catalogue.json"])
{
    File.Copy(Input(name), Output(name), overwrite: true);
}

File.Copy(Repository.PathOf("samples/valve-schedule.csv"), Output("schedule.csv"), overwrite: true);
File.Copy(Repository.PathOf("samples/office-building.json"), Output("sized-office.json"), overwrite: true);
ModelSizer.ExportNetwork(new House().Document, Output("sized-house.json"), withoutNames: false).OrThrow();
CommandLine.Run(folder, "size sized-office.json --write sized-office.json");
CommandLine.Run(folder, "size sized-house.json --fresh --write sized-house.json");

RecordModel("model-without-settings.json", null);
RecordModel("model-with-defaults.json", ProjectSettings.Default);
RecordModel("model-with-office-standard.json", standard);
RecordModel("model-with-two-temperatures.json", null, hasTwoTemperatures: true);

foreach (var (name, list) in Listings.All)
{
    File.WriteAllLines(Listings.PathOf(folder, name), list(folder).Distinct().Order(StringComparer.Ordinal));
}

return 0;

static string Input(string name) => Repository.PathOf("tests/ValveSizer.Compatibility.Recorder/Inputs/" + name);

string Output(string name) => Path.Combine(folder, name);

void RecordModel(string name, ProjectSettings? settings, bool hasTwoTemperatures = false)
{
    var house = new House(hasTwoTemperatures);
    if (settings is not null)
    {
        ModelSizer.SaveSettings(house.Document, settings).OrThrow();
    }

    var sized = ModelSizer.Size(house.Document);
    Console.WriteLine($"{name}: {sized.Summary}");
    StoredModel.Of(house).Write(Output(name));

    // The recording is true only if the build that made it finds nothing to do in it.
    var reopened = ModelSizer.ResizeChanged(StoredModel.Read(Output(name)).Open().Document);
    if (reopened.Report.ChangedModel || reopened.Checks.Count(check => check.State == CheckState.UpToDate) != house.Valves.Count)
    {
        throw new InvalidOperationException($"{name} does not open as it was saved: {reopened.Summary} {string.Join("; ", reopened.Details)}");
    }
}
