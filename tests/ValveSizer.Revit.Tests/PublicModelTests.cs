using System.Globalization;
using ValveSizer.Files.Networks;
using ValveSizer.Files.Settings;
using ValveSizer.Testing;

namespace ValveSizer.Revit.Tests;

/// <summary>Public models as they were drawn: no kind and no role is stated, and there are no settings.</summary>
public sealed class PublicModelTests
{
    private static readonly string[] Names = ["ifc-boiler-house", "revit-magicad-shunts", "revit-cube-heating"];

    /// <summary>Model-labelled roles, by a part of the family's or the type's name.</summary>
    private static readonly (string Part, ValveRole Role)[] Labels =
    [
        ("Ventilgehäuse", ValveRole.Radiator), ("Rücklaufverschraubung", ValveRole.Lockshield), ("Absperrventil", ValveRole.ShutOff),
        ("Rueckschlagklappe", ValveRole.Check), ("3-Wege", ValveRole.ThreeWay), ("Hubventil", ValveRole.ThreeWay), ("STADA", ValveRole.Balancing),
        ("ASV-PV", ValveRole.DpRegulator), ("_kont", ValveRole.Check), ("Kugelhahn", ValveRole.ShutOff), ("egulierventil", ValveRole.Balancing),
    ];

    public static TheoryData<string> Models => [.. Names];

    [SkippableFact]
    public void Nearly_all_named_valves_get_their_role()
    {
        var verdicts = new List<(string Name, bool IsRight)>();
        foreach (var network in Names.Select(Load))
        {
            var model = Fill(network);
            var roles = ModelSizer.Check(model.Document).Plan.Valves.ToDictionary(valve => IdIn(model, valve), valve => valve.Role);
            verdicts.AddRange(
                from element in network.Elements
                let name = $"{element.Name} {element.Type}"
                from label in Labels
                where name.Contains(label.Part, StringComparison.Ordinal)
                select (name, roles.GetValueOrDefault(element.Id) == label.Role));
        }

        Assert.Equal(25 + 7 + 24, verdicts.Count);
        Assert.True(verdicts.Count(verdict => !verdict.IsRight) <= 2, string.Join("\n", verdicts.Where(verdict => !verdict.IsRight)));
    }

    [SkippableFact]
    public void The_boiler_house_has_its_radiator_valves_sized_and_written()
    {
        var network = Load(Names[0]);
        var model = Fill(network);

        ModelSizer.Size(model.Document);

        var valves = network.Elements.Where(element => element.Type == "Ventilgehäuse DG mit Fühler").Select(element => model[element.Id]).ToList();
        Assert.Equal(7, valves.Count);
        Assert.All(valves, valve => Assert.NotEqual("", valve.Words(OwnParameter.Setting)));
        Assert.False(ModelSizer.ResizeChanged(model.Document).Report.ChangedModel);
    }

    [SkippableTheory]
    [MemberData(nameof(Models))]
    public void The_model_sizes_as_its_file_and_as_its_export(string name)
    {
        var network = Load(name);
        var model = Fill(network);
        var snapshot = model.Builder.ReadWith(ProjectSettings.Default);
        var path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.json");
        try
        {
            ModelSizer.ExportNetwork(model.Document, path, withoutNames: false).OrThrow();

            var plan = snapshot.Network.Size();
            Assert.Equal(plan.Valves.Select(Summary), NetworkFile.Read(path).OrThrow().Size().Valves.Select(Summary));
            Assert.Equal(
                network.Size().Valves.Select(valve => (valve.Id, valve.Role, valve.KvRequired is null)).Order(),
                plan.Valves.Select(valve => (IdIn(model, valve), valve.Role, valve.KvRequired is null)).Order());
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static string Summary(ValvePlan valve) => $"{valve.Id} {valve.Role} {valve.Designation} {valve.Setting} {valve.KvSet?.CubicMetresPerHour:G4}";

    private static Network Load(string name)
    {
        var path = Repository.Reference($"networks/{name}.json");
        Skip.If(path is null, Repository.NoReferenceData);
        return NetworkFile.Read(path).OrThrow();
    }

    private static NetworkModel Fill(Network network) => NetworkModel.From(network, new FillOptions { StateRoles = false });

    private static string IdIn(NetworkModel model, ValvePlan valve) => model.NetworkIdOf(long.Parse(valve.Id, CultureInfo.InvariantCulture)) ?? valve.Id;
}
