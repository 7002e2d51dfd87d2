using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Architecture;
using Autodesk.Revit.DB.Mechanical;
using Autodesk.Revit.DB.Plumbing;

namespace InMemoryRevit.Models;

/// <summary>Makes a model as if it had been opened from a file: no transaction is needed, no call is counted, and there is nothing to undo.</summary>
public sealed class ModelBuilder(Document document)
{
    private readonly Dictionary<(string, BuiltInCategory), FamilyBuilder> _families = [];
    private readonly Dictionary<(string, bool), ElementType> _pipeTypes = [];
    private readonly Dictionary<double, PipeSegment> _segments = [];

    /// <summary>An empty project in a Revit of its own.</summary>
    public ModelBuilder()
        : this(new RevitProcess().NewDocument())
    {
    }

    public Document Document => document;

    public RevitProcess Process => document.Process();

    /// <summary>The family of this name, loaded on first use.</summary>
    public FamilyBuilder Family(string name, BuiltInCategory category = BuiltInCategory.OST_PipeAccessory) =>
        Once(_families, (name, category), () => new FamilyBuilder(document.Add(new Family(document, name, category))));

    public FamilyInstance Place(FamilySymbol type, params IEnumerable<ConnectorSpec> connectors)
    {
        var instance = document.Add(new FamilyInstance(type));
        foreach (var connector in connectors)
        {
            Internal.AddConnector(instance, connector);
        }

        return instance;
    }

    /// <summary>A pipe accessory with two linked connectors.</summary>
    public FamilyInstance Valve(string family, string type, double dn) =>
        Place(Family(family).WithPartType(PartType.ValveBreaksInto).Type(type, dn), ConnectorSpec.Both with { LinkedTo = 1 }, ConnectorSpec.Both with { LinkedTo = 0 });

    /// <summary>Mechanical equipment with an inlet, which carries the flow and the drop, and an outlet.</summary>
    public FamilyInstance Equipment(string family, double? flowM3h = null, double? dropKpa = null, double dn = 20) => Place(
        Family(family, BuiltInCategory.OST_MechanicalEquipment).Type("Standard"),
        ConnectorSpec.In with { Dn = dn, FlowM3h = flowM3h, DropKpa = dropKpa, LinkedTo = 1 },
        ConnectorSpec.Out with { Dn = dn, LinkedTo = 0 });

    /// <summary>A fitting with a connector of each size.</summary>
    public FamilyInstance Fitting(PartType part, params double[] dn) =>
        Place(Family(part.ToString(), BuiltInCategory.OST_PipeFitting).WithPartType(part).Type("Standard"), dn.Select(size => new ConnectorSpec { Dn = size }));

    public MEPCurve Pipe(double dn = 20, double lengthM = 1) => Pipe(new PipeSpec(dn, lengthM));

    public MEPCurve Pipe(PipeSpec spec)
    {
        var type = Once(_pipeTypes, (spec.TypeName, spec.IsFlexible), () => document.Add<ElementType>(spec.IsFlexible ? new FlexPipeType(document, spec.TypeName) : new PipeType(document, spec.TypeName)));
        var pipe = document.Add<MEPCurve>(spec.IsFlexible ? new FlexPipe(type) : new Pipe(type));
        pipe.Segment = Once(_segments, spec.RoughnessMm, () => document.Add(new PipeSegment(document, $"Segment {_segments.Count + 1}", Internal.Millimetres(spec.RoughnessMm))));
        (pipe.Nominal, pipe.Bore, pipe.Drop) = (Internal.Millimetres(spec.Dn), Internal.Millimetres(spec.InnerDiameterMm ?? spec.Dn), Internal.Pressure(spec.DropKpa));
        pipe.Run.Set(pipe, Internal.Metres(spec.LengthM));
        var start = new ConnectorSpec(spec.StartDirection) { Dn = spec.Dn, System = spec.System, CalculatedFlowM3h = spec.FlowM3h, PositionM = spec.StartM };
        Internal.AddConnector(pipe, start);
        Internal.AddConnector(pipe, start with { Direction = spec.EndDirection, CalculatedFlowM3h = spec.EndFlowM3h ?? spec.FlowM3h, PositionM = spec.EndM ?? spec.StartM with { X = spec.StartM.X + spec.LengthM } });
        return pipe;
    }

    /// <summary>A connection without pipes, with a type of its own that states its loss.</summary>
    public MEPCurve AnalyticalConnection(double dropKpa = 0)
    {
        var type = document.Add(new MEPAnalyticalConnectionType(document, "Default", Internal.Pressure(dropKpa)));
        var connection = document.Add(new MEPAnalyticalConnection(type));
        Internal.AddConnector(connection, ConnectorSpec.Both);
        Internal.AddConnector(connection, ConnectorSpec.Both);
        return connection;
    }

    /// <summary>Gives the main a connector of type Curve, and joins the branch to it.</summary>
    public ModelBuilder Tap(MEPCurve main, Element branch, int branchConnector = 0, ConnectorSpec? tap = null)
    {
        tap ??= new ConnectorSpec { Dn = branch.Ports[branchConnector].Diameter / Internal.Millimetres(1) };
        Internal.AddConnector(main, tap with { System = tap.System ?? main.Ports[0].System }, ConnectorType.Curve);
        return Connect(main, main.Ports.Count - 1, branch, branchConnector);
    }

    /// <summary>Connectors are named by their position on the element, from 0.</summary>
    public ModelBuilder Connect(Element first, int firstConnector, Element second, int secondConnector)
    {
        if (first.Doc != document || second.Doc != document)
        {
            throw new ArgumentException("Connectors do not join across a link.");
        }

        first.Ports[firstConnector].Join(second.Ports[secondConnector]);
        return this;
    }

    /// <summary>Joins each element's second connector to the next one's first. Repeat the first element to close a loop.</summary>
    public ModelBuilder Chain(params Element[] elements)
    {
        for (var i = 1; i < elements.Length; i++)
        {
            Connect(elements[i - 1], 1, elements[i], 0);
        }

        return this;
    }

    public FluidType Fluid(string name, params (double Celsius, double DensityKgM3, double ViscosityPaS)[] rows)
    {
        var fluid = document.Add(new FluidType(document, name));
        fluid.Rows.AddRange(rows.Select(row => new FluidTemperature(
            Internal.Kelvin(row.Celsius),
            UnitUtils.ConvertToInternalUnits(row.ViscosityPaS, UnitTypeId.PascalSeconds),
            UnitUtils.ConvertToInternalUnits(row.DensityKgM3, UnitTypeId.KilogramsPerCubicMeter))));
        return fluid;
    }

    public PipingSystemType SystemType(string name, MEPSystemClassification classification, FluidType? fluid = null, double? celsius = null, SystemCalculationLevel level = SystemCalculationLevel.All)
    {
        var type = document.Add(new PipingSystemType(document, name, classification));
        type.Fluid.Set(type, fluid);
        type.Kelvin.Set(type, celsius is { } stated ? Internal.Kelvin(stated) : 0);
        type.Calculation.Set(type, level);
        return type;
    }

    public PipingSystem System(string name, PipingSystemType type) => document.Add(new PipingSystem(type, name));

    /// <summary>A system with a type of its own.</summary>
    public PipingSystem System(string name, MEPSystemClassification classification = MEPSystemClassification.SupplyHydronic, FluidType? fluid = null, double? celsius = null) =>
        System(name, SystemType(name, classification, fluid, celsius));

    /// <summary>Binds a project parameter.</summary>
    public ModelBuilder Bind(ParameterSpec parameter, bool onTypes, params BuiltInCategory[] categories)
    {
        document.Bindings.Set(document, null, [.. document.Bindings.Value, new BoundParameter(Internal.Slot(document, parameter), onTypes, categories.ToHashSet())]);
        return this;
    }

    public ModelBuilder WithUnits(Units units)
    {
        document.DisplayUnits.Set(document, null, units.Copy());
        return this;
    }

    public Level Level(string name, double elevationM = 0) => document.Add(new Level(document, name, Internal.Metres(elevationM)));

    public Space Space(string number, string name) => document.Add(new Space(document, number, name));

    public Room Room(string number, string name) => document.Add(new Room(document, number, name));

    /// <summary>Groups of one name are placements of one group type.</summary>
    public Group Group(string name, params IEnumerable<Element> members)
    {
        var group = document.Add(new Group(document, name));
        foreach (var member in members)
        {
            member.InGroup.Set(member, group);
        }

        return group;
    }

    public DesignOption DesignOption(string name, bool isPrimary) => document.Add(new DesignOption(document, name, isPrimary));

    /// <summary>The phase of this name. A project starts with "Existing" and "New Construction"; another is added last.</summary>
    public Phase Phase(string name)
    {
        if (document.PhaseList.Find(phase => phase.Title.Value == name) is { } known)
        {
            return known;
        }

        document.PhaseList.Add(document.Add(new Phase(document, name)));
        return document.PhaseList[^1];
    }

    /// <summary>Links a new document, and gives its builder.</summary>
    public ModelBuilder Link(string name, bool isLoaded = true, double shiftXM = 0)
    {
        var linked = Process.NewDocument(name);
        linked.Linked = true;
        document.Add(new RevitLinkInstance(document, name, isLoaded ? linked : null) { Shift = new XYZ(Internal.Metres(shiftXM), 0, 0) });
        return new ModelBuilder(linked);
    }

    private static TValue Once<TKey, TValue>(Dictionary<TKey, TValue> made, TKey key, Func<TValue> make)
        where TKey : notnull => made.TryGetValue(key, out var value) ? value : made[key] = make();
}
