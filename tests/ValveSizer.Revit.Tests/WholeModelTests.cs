using ValveSizer.Files.Networks;
using ValveSizer.Testing;
using ValveSizer.Testing.Buildings;

namespace ValveSizer.Revit.Tests;

public sealed class WholeModelTests
{
    private static readonly Network Sample = NetworkFile.Read(Repository.PathOf("samples/office-building.json")).OrThrow();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_sample_gives_the_same_plan_as_a_model_and_as_a_file(bool adsk) => AssertSamePlan(Sample, adsk);

    [Theory]
    [InlineData(1, false, false)]
    [InlineData(2, true, false)]
    [InlineData(3, false, true)]
    public void A_generated_building_gives_the_same_plan_as_a_model_and_as_a_file(int seed, bool reverseReturn, bool loads) =>
        AssertSamePlan(BuildingGenerator.Generate(new BuildingOptions { Seed = seed, ReverseReturn = reverseReturn, StatesLoads = loads }), false);

    [Theory]
    [InlineData("MVT-R2", "")]
    [InlineData("MVT", "≈")]
    public void Types_and_settings_are_read_back_from_the_model(string series, string mark)
    {
        var json = File.ReadAllText(Repository.PathOf("samples/office-building.json")).Replace("MVT-R2", series, StringComparison.Ordinal);
        var model = Fill(NetworkFile.Parse(json).OrThrow());
        var before = model.Builder.Read();
        var plan = before.Size();

        var report = model.Builder.Apply();

        Assert.All(report.Valves, valve => Assert.Equal(ApplyOutcome.Written, valve.Outcome));
        Assert.Equal(1, model.Document.Controls().UndoCount);
        Assert.Contains(plan.Valves, valve => valve.Series == series && valve.Designation != valve.Now.Designation);
        foreach (var valve in plan.Valves.Where(valve => valve.Product is not null))
        {
            var instance = model.Instance(NetworkId(model, valve.Id));
            var type = valve.Designation == valve.Now.Designation ? before.Network.Find(valve.Id)!.Type : valve.Designation;
            Assert.Equal((type, valve.Designation), (instance.Symbol.Name, instance.Words(OwnParameter.Designation)));
            if (valve.Series == series)
            {
                Assert.Equal(mark + valve.Setting!.Label, instance.Words(OwnParameter.Setting));
            }
        }
    }

    [Fact]
    public void A_second_run_sees_what_the_first_wrote_and_writes_nothing()
    {
        var model = Fill(Sample);
        model.Document.Behaviour().SizeChange = SizeChange.LeavesMismatch;
        model.Builder.Apply();

        Assert.DoesNotContain(model.Builder.Read().Size().Valves, valve => valve.Changed);
        Assert.All(model.Builder.Apply().Valves, valve => Assert.Equal(ApplyOutcome.Unchanged, valve.Outcome));
        Assert.Equal(1, model.Document.Controls().UndoCount);
    }

    [Fact]
    public void Transitions_that_Revit_inserts_do_not_shrink_the_valves_on_the_next_run()
    {
        var model = Fill(Sample);
        model.Builder.Apply();

        Assert.All(model.Builder.Read().Size().Valves, valve => Assert.Equal(valve.Now.Dn, valve.Dn));
    }

    [Fact]
    public void A_selected_valve_is_sized_in_its_whole_network_with_the_others_as_installed()
    {
        var model = Fill(Sample);
        var (selected, other) = (model.Instance("BV-A"), model.Instance("CV-A1"));
        var scope = SizingScope.OfElements([selected.Id]);
        var otherType = other.Symbol.Name;

        var snapshot = model.Builder.Read(scope);
        var report = model.Builder.Apply(scope);

        Assert.Equal(Sample.Elements.Count, snapshot.Network.Elements.Count);
        Assert.Equal((false, true), (snapshot.Of(selected).Valve!.Locked, snapshot.Of(other).Valve!.Locked));
        Assert.Equal(selected.UniqueId, snapshot.UniqueIdOf(Assert.Single(report.Valves).Id));
        Assert.NotEqual("", selected.Words(OwnParameter.Setting));
        Assert.Equal((otherType, ""), (other.Symbol.Name, other.Words(OwnParameter.Status)));
    }

    [Fact]
    public void One_valve_that_Revit_refuses_does_not_stop_the_others()
    {
        var model = Fill(Sample);
        var refused = model["BV-A"];
        model.Document.Controls().FailOnChange(refused.Id, FailureSeverity.Error, "Cannot make the type.");

        var report = model.Builder.Apply();

        var failed = Assert.Single(report.Valves, valve => valve.Outcome != ApplyOutcome.Written);
        Assert.Equal(refused.Number(), failed.Id);
        Assert.Contains("Cannot make the type.", failed.Reason!.ToString(), StringComparison.Ordinal);
        Assert.Equal("", refused.Words(OwnParameter.Setting));
    }

    [SkippableTheory]
    [InlineData("revit-dtu-heating-cooling")]
    [InlineData("revit-heatpump-floor-heating")]
    [InlineData("revit-boiler-radiator")]
    [InlineData("destest-16-buildings")]
    public void A_real_network_sizes_the_same_valves_as_its_file(string name)
    {
        var path = Repository.Reference($"networks/{name}.json");
        Skip.If(path is null, Repository.NoReferenceData);
        var network = NetworkFile.Read(path).OrThrow();
        var model = Fill(network);

        var plan = model.Builder.Read().Size();

        Assert.Equal(
            network.Size().Valves.Where(valve => valve.KvRequired is not null).Select(valve => valve.Id).Order(),
            plan.Valves.Where(valve => valve.KvRequired is not null).Select(valve => NetworkId(model, valve.Id)).Order());
        Assert.DoesNotContain(model.Builder.Apply().Valves, valve => valve.Outcome == ApplyOutcome.Failed);
    }

    private static NetworkModel Fill(Network network, bool adsk = false) => NetworkModel.From(network, new FillOptions { Catalog = Sizer.Catalog, UseAdskParameters = adsk });

    private static string NetworkId(NetworkModel model, string id) => model.NetworkIdOf(long.Parse(id, System.Globalization.CultureInfo.InvariantCulture))!;

    private static void AssertSamePlan(Network network, bool adsk)
    {
        var model = Fill(network, adsk);
        var expected = network.Size().Valves.ToDictionary(valve => valve.Id);

        var valves = model.Builder.Read().Size().Valves;

        Assert.Equal(expected.Count, valves.Count);
        Assert.Contains(valves, valve => valve.Setting is not null);
        foreach (var valve in valves)
        {
            var inFile = expected[NetworkId(model, valve.Id)];
            Assert.Equal((inFile.Id, inFile.Role, inFile.Designation, inFile.Setting), (inFile.Id, valve.Role, valve.Designation, valve.Setting));
            Assert.Equal(inFile.Drop?.Kilopascals ?? -1, valve.Drop?.Kilopascals ?? -1, 0.001);
        }
    }
}
