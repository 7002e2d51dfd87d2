using ValveSizer.Files.Networks;
using static ValveSizer.Revit.Tests.HeatingRig;

namespace ValveSizer.Revit.Tests;

/// <summary>A network file with open kinds, a manifold and built-in valves, on its way through a model and out again.</summary>
public sealed class DrawnNetworkTests
{
    internal const string Flat = """
        { "fluid": { "name": "water", "temperature_c": 80 },
          "elements": [
            { "id": "B", "category": "equipment", "name": "Котёл", "available_dp_kpa": 20,
              "ports": [ { "id": "B/0", "direction": "in", "side": "return" }, { "id": "B/1", "direction": "out", "side": "supply" } ] },
            { "id": "M", "category": "equipment", "name": "Узел распределительный", "manufacturer": "Private Works", "dn": 15,
              "ports": [ { "id": "M/0", "direction": "in", "side": "supply" }, { "id": "M/1", "direction": "out", "side": "return" },
                         { "id": "M/2", "direction": "out", "side": "supply" }, { "id": "M/3", "direction": "in", "side": "return" },
                         { "id": "M/4", "direction": "out", "side": "supply" }, { "id": "M/5", "direction": "in", "side": "return" } ] },
            { "id": "R1", "category": "equipment", "name": "Радиатор", "dn": 15, "load_kw": 1, "supply_c": 80, "return_c": 60, "valve": {},
              "ports": [ { "id": "R1/0", "direction": "in", "side": "supply" }, { "id": "R1/1", "direction": "out", "side": "return" } ] },
            { "id": "R2", "category": "equipment", "name": "Конвектор", "dn": 15, "load_kw": 2, "supply_c": 80, "return_c": 60,
              "valve": { "name": "Danfoss RA-N", "dn": 15 },
              "ports": [ { "id": "R2/0", "direction": "in", "side": "supply" }, { "id": "R2/1", "direction": "out", "side": "return" } ] } ],
          "connections": [ ["B/1", "M/0"], ["M/1", "B/0"], ["M/2", "R1/0"], ["R1/1", "M/3"], ["M/4", "R2/0"], ["R2/1", "M/5"] ] }
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_file_the_model_and_its_export_give_the_same_presets(bool withoutNames)
    {
        static IEnumerable<string> Presets(Plan plan) => plan.Valves.Select(valve => $"{valve.Designation} {valve.Setting}").Order();
        var network = NetworkFile.Parse(Flat).OrThrow();
        var model = NetworkModel.From(network, new FillOptions { StateRoles = false });
        var path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.json");
        try
        {
            var plan = ModelSizer.Size(model.Document).Plan;
            ModelSizer.ExportNetwork(model.Document, path, withoutNames).OrThrow();

            plan.AssertSized(model["R1"], FlowPerKilowatt);
            plan.AssertSized(model["R2"], 2 * FlowPerKilowatt);
            Assert.Equal(Presets(network.Size()), Presets(plan));
            Assert.Equal(Presets(plan), Presets(NetworkFile.Read(path).OrThrow().Size()));
            Assert.Equal(!withoutNames, File.ReadAllText(path).Contains("Private Works", StringComparison.Ordinal));
        }
        finally
        {
            File.Delete(path);
        }
    }
}
