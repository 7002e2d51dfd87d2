using ValveSizer.Core;
using ValveSizer.Core.Quantities;
using ValveSizer.Files.Networks;
using ValveSizer.Files.Settings;
using ValveSizer.Testing;

namespace ValveSizer.Revit.Tests;

public sealed class ExportNetworkTests
{
    [Fact]
    public void An_export_without_names_states_what_the_rules_gave_by_name()
    {
        var rig = new HeatingRig(4, 10);
        rig.End(rig.Terminal("Private family", null));
        var rules = ModelRules.None
            .With("Private family", new FamilyRule { BuiltInValve = true, Load = Power.FromKilowatts(2) })
            .With("T1", new DesignTemperatures(Temperature.FromCelsius(80), Temperature.FromCelsius(60)));
        ModelSizer.SaveSettings(rig.Model.Document, new ProjectSettings { Model = rules }).OrThrow();
        var path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.json");
        try
        {
            ModelSizer.ExportNetwork(rig.Model.Document, path, withoutNames: true).OrThrow();

            var valve = Assert.Single(NetworkFile.Read(path).OrThrow().Size().Valves);
            Assert.Equal(2 * HeatingRig.FlowPerKilowatt, valve.Flow?.CubicMetresPerHour ?? 0, 0.001);
            Assert.DoesNotMatch("Private|Hydronic", File.ReadAllText(path));
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_exported_file_sizes_the_same_as_the_model(bool withoutNames)
    {
        var document = NetworkModel.From(NetworkFile.Read(Repository.PathOf("samples/office-building.json")).OrThrow(), new FillOptions { Catalog = Sizer.Catalog }).Document;
        var expected = ModelSizer.Check(document, new SizingRequest()).Plan.Valves;
        var path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.json");
        try
        {
            ModelSizer.ExportNetwork(document, path, withoutNames).OrThrow();

            var valves = NetworkSizer.Size(NetworkFile.Read(path).OrThrow(), Sizer.Catalog, ProjectSettings.Default.Sizing).Valves;
            Assert.Contains(expected, valve => valve.Setting is not null);
            Assert.Equal(expected.Select(valve => $"{valve.Designation} {valve.Setting}").Order(), valves.Select(valve => $"{valve.Designation} {valve.Setting}").Order());
            Assert.Equal(withoutNames, valves.All(valve => valve.Name is null));
        }
        finally
        {
            File.Delete(path);
        }
    }
}
