using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Quantities;
using ValveSizer.Core.Sizing;
using ValveSizer.Files.Catalogs;
using ValveSizer.Testing;

namespace ValveSizer.Core.Tests.Recognising;

/// <summary>Elements as a model shows them: with names and a category, and without a kind.</summary>
internal static class Drawn
{
    public const PortDirection In = PortDirection.In;
    public const PortDirection Out = PortDirection.Out;
    public const PortDirection Both = PortDirection.Both;

    public static Element Family(string id, string name, ElementCategory category = ElementCategory.Equipment) =>
        new(id, ElementKind.Other) { IsKindOpen = true, Name = name, Category = category };

    public static Element Accessory(string id, string name) => Family(id, name, ElementCategory.Accessory);

    /// <summary>Gives the ports of the named elements their sides, as a string of s, r and - for each.</summary>
    public static Network WithSides(this Network network, params (string Id, string Sides)[] sides) => network.WithPorts((element, port, index) =>
        Array.Find(sides, one => one.Id == element.Id).Sides?[index] switch
        {
            's' => port with { Side = PortSide.Supply },
            'r' => port with { Side = PortSide.Return },
            _ => port,
        });

    public static Network WithPorts(this Network network, Func<Element, Port, int, Port> change) => Network.Create(
        network.Elements.Select(element => element with { Ports = [.. element.Ports.Select((port, index) => change(element, port, index))] }),
        network.Connections,
        network.Fluid).OrThrow();

    public static Plan Size(this Network network, ModelRules? rules = null) =>
        NetworkSizer.Size(network, BuiltInCatalog.Load(), SizingSettings.Default with { Model = rules ?? ModelRules.None });

    public static ModelRules Rule(string family, FamilyRule rule) => ModelRules.None.With(family, rule);

    public static DesignTemperatures Design(double supply, double back) => new(Temperature.FromCelsius(supply), Temperature.FromCelsius(back));

    public static FamilySummary RowOf(this Plan plan, string id) => plan.Survey.Families.Single(row => row.Elements.Contains(id));

    public static string[] Complaints(this Plan plan) => [.. plan.Findings.Where(finding => finding.Severity > Severity.Info).Select(finding => finding.Code).Distinct().Order()];

    /// <summary>A source of 30 kPa, and a terminal of 1 m³/h and 10 kPa with the given elements in its return.</summary>
    public static NetworkSketch Loop(params Element[] inReturn) => new NetworkSketch()
        .Run("back", "supply", NetworkSketch.Source("S", 30))
        .Run("supply", "back", [NetworkSketch.Terminal("T", 1, 10), .. inReturn]);
}
