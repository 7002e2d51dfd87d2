using ValveSizer.Files.Networks;
using ValveSizer.Testing;
using ValveSizer.Testing.Buildings;

namespace ValveSizer.Revit.Tests;

public sealed class SecondRunTests
{
    [Theory]
    [InlineData("generated", SizeChange.InsertsTransitions, false)]
    [InlineData("generated", SizeChange.InsertsTransitions, true)]
    [InlineData("generated", SizeChange.LeavesMismatch, false)]
    [InlineData("office-building.json", SizeChange.InsertsTransitions, false)]
    [InlineData("office-building.json", SizeChange.InsertsTransitions, true)]
    [InlineData("office-building.json", SizeChange.LeavesMismatch, false)]
    [InlineData("block-of-flats.json", SizeChange.InsertsTransitions, false)]
    [InlineData("block-of-flats.json", SizeChange.LeavesMismatch, true)]
    public void A_second_run_writes_nothing_and_checks_nothing_out(string sample, SizeChange sizeChange, bool changedOnly)
    {
        var network = sample == "generated" ? BuildingGenerator.Generate(new BuildingOptions { Risers = 3 }) : NetworkFile.Read(Repository.PathOf("samples/" + sample)).OrThrow();
        var document = NetworkModel.From(network, new FillOptions { Catalog = Sizer.Catalog }).Document;
        document.Behaviour().SizeChange = sizeChange;
        Assert.True(ModelSizer.Run(document, new SizingRequest { ChangedOnly = changedOnly }).Report.ChangedModel);
        document.Controls().Worksharing.IsEnabled = true;
        document.Calls().Reset();

        var second = ModelSizer.ResizeChanged(document);

        Assert.Equal("", string.Join("\n", second.Checks.Where(check => check.State != CheckState.UpToDate).Select(check => $"{check.Id} {check.Message}")));
        Assert.Empty(second.Plan.Valves.Where(valve => valve.Changed && valve.Role == ValveRole.DpRegulator).Select(valve => $"{valve.Now} {valve.SetPoint} {valve.Spring}"));
        Assert.Equal((0, 0, 1), (document.Calls().Writes, document.Calls().Of("CheckoutElements"), document.Controls().UndoCount));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void One_run_settles_the_neighbours_of_a_hand_edit(bool typesLoaded)
    {
        var model = NetworkModel.From(NetworkFile.Read(Repository.PathOf("samples/office-building.json")).OrThrow(), new FillOptions { Catalog = Sizer.Catalog, LoadProductTypes = typesLoaded });
        ModelSizer.Size(model.Document);
        Assert.False(ModelSizer.ResizeChanged(model.Document).Report.ChangedModel);
        model.Builder.Edit(() => model["BV-A1"].get_Parameter(OwnParameter.Setting.SharedGuid).Set("1.0"));

        var first = ModelSizer.ResizeChanged(model.Document).Report;

        Assert.True(first.ChangedModel);
        Assert.StartsWith("Edited by hand", first.Valves.Single(valve => valve.Id == model["BV-A1"].Number()).Reason?.ToString(), StringComparison.Ordinal);
        Assert.False(ModelSizer.ResizeChanged(model.Document).Report.ChangedModel);
    }
}
