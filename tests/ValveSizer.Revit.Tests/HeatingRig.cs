using Autodesk.Revit.DB.Plumbing;
using ValveSizer.Files.Settings;

namespace ValveSizer.Revit.Tests;

/// <summary>A boiler that holds 20 kPa, with a supply and a return system. Its pipes are so short that their loss can be neglected.</summary>
internal sealed class HeatingRig
{
    /// <summary>1 kW at 80/60 °C: 3600 / (4.19 · 20 · 971.8), by the density of the supply.</summary>
    public const double FlowPerKilowatt = 0.04421;

    private (Element Element, int Connector) _supplyEnd;
    private (Element Element, int Connector) _returnEnd;

    public HeatingRig(double supplyCelsius = 80, double returnCelsius = 60)
    {
        var water = Model.Fluid("Water");
        Supply = Model.System("T1", Model.SystemType("Hydronic Supply", MEPSystemClassification.SupplyHydronic, water, supplyCelsius));
        Return = Model.System("T2", Model.SystemType("Hydronic Return", MEPSystemClassification.ReturnHydronic, water, returnCelsius));
        Boiler = Model.Place(Type("Boiler"), In(Return), Out(Supply)).With(ParameterSpec.PressureKpa("Available Pressure"), 20);
        (_supplyEnd, _returnEnd) = ((Boiler, 1), (Boiler, 0));
    }

    public ModelBuilder Model { get; } = new();
    public PipingSystem Supply { get; }
    public PipingSystem Return { get; }
    public FamilyInstance Boiler { get; }

    public static ConnectorSpec In(PipingSystem system) => ConnectorSpec.In with { System = system, Dn = 15 };

    public static ConnectorSpec Out(PipingSystem system) => ConnectorSpec.Out with { System = system, Dn = 15 };

    public FamilySymbol Type(string family, BuiltInCategory category = BuiltInCategory.OST_MechanicalEquipment) => Model.Family(family, category).Type("Standard");

    public FamilyInstance Terminal(string family, double? kilowatts = 1, BuiltInCategory category = BuiltInCategory.OST_MechanicalEquipment, params ConnectorSpec[] more) =>
        Model.Place(Type(family, category), [In(Supply), Out(Return), .. more]).With(Adsk.HeatingLoad, kilowatts);

    /// <summary>A pipe accessory on the supply side, with the part type Breaks Into.</summary>
    public FamilyInstance Inline(string family, string type = "DN15") =>
        Model.Place(Model.Family(family).WithPartType(PartType.BreaksInto).Type(type, 15), In(Supply), Out(Supply));

    public MEPCurve Pipe(PipingSystem system) => Model.Pipe(new PipeSpec(15, 0.05) { System = system });

    public void Join(Element first, int firstConnector, Element second, int secondConnector, PipingSystem system)
    {
        var pipe = Pipe(system);
        Model.Connect(first, firstConnector, pipe, 0).Connect(pipe, 1, second, secondConnector);
    }

    /// <summary>Pipes the elements one after the other, the last of them being the terminal, between a supply and a return connector.</summary>
    public void Branch((Element Element, int Connector) from, (Element Element, int Connector) to, params Element[] elements)
    {
        foreach (var element in elements)
        {
            Join(from.Element, from.Connector, element, 0, Supply);
            from = (element, 1);
        }

        Join(from.Element, from.Connector, to.Element, to.Connector, Return);
    }

    /// <summary>A branch on two tees. The mains go on.</summary>
    public HeatingRig Add(params Element[] elements)
    {
        var (split, join) = (Model.Fitting(PartType.Tee, 15, 15, 15).InSystem(Supply), Model.Fitting(PartType.Tee, 15, 15, 15).InSystem(Return));
        Feed(split, 0, join, 0);
        Branch((split, 2), (join, 2), elements);
        (_supplyEnd, _returnEnd) = ((split, 1), (join, 1));
        return this;
    }

    /// <summary>The branch that ends the mains.</summary>
    public HeatingRig End(params Element[] elements)
    {
        Branch(_supplyEnd, _returnEnd, elements);
        return this;
    }

    /// <summary>Joins the ends of the mains to these connectors.</summary>
    public void Feed(Element supplied, int inlet, Element returning, int outlet)
    {
        Join(_supplyEnd.Element, _supplyEnd.Connector, supplied, inlet, Supply);
        Join(returning, outlet, _returnEnd.Element, _returnEnd.Connector, Return);
    }

    public Plan Plan(ProjectSettings? settings = null) => Model.PlanWith(settings ?? ProjectSettings.Default);

    public NetworkElement Read(Element element, ProjectSettings? settings = null) => Model.ReadWith(settings ?? ProjectSettings.Default).Of(element);
}
