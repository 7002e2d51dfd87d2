using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Plumbing;
using InMemoryRevit;
using InMemoryRevit.Models;
using ValveSizer.Files.Catalogs;
using ValveSizer.Files.Mapping;

namespace ValveSizer.Compatibility.Recorder;

/// <summary>
/// A heating system in the in-memory Revit, as drawn before any sizing: an air heater, a fan coil, a riser of radiators behind a
/// regulator, and two heaters on manual valves. The recorded models were sized from this drawing, so it must not change.
/// </summary>
public sealed class House
{
    /// <summary>The office standard writes the setting to this parameter as well.</summary>
    public const string OfficeSetting = "Настройка клапана";

    private readonly Dictionary<string, FamilyInstance> _valves = [];
    private readonly Dictionary<string, FamilySymbol> _types = [];
    private readonly PipingSystem _supply;
    private readonly PipingSystem _return;

    /// <param name="hasTwoTemperatures">Whether the system types are at 80 and 60 °C, or both at the mean.</param>
    public House(bool hasTwoTemperatures = false)
    {
        HasTwoTemperatures = hasTwoTemperatures;
        Document.Behaviour().SizeChange = SizeChange.InsertsTransitions;
        var water = Model.Fluid("Water");
        _supply = Model.System("T1", MEPSystemClassification.SupplyHydronic, water, hasTwoTemperatures ? 80 : 70);
        _return = Model.System("T2", MEPSystemClassification.ReturnHydronic, water, hasTwoTemperatures ? 60 : 70);
        var boiler = Equipment("Boiler", _return, _supply, 32)
            .With(ParameterSpec.PressureKpa("Available Pressure"), 90)
            .With(ParameterSpec.PressureKpa("Static Pressure"), 250);

        var mains = new Ends(new End(boiler, 1), new End(boiler, 0));
        Branch(Tee(ref mains, 32, 25), 25, [Valve("shut-off", "MSV-S"), Valve("control", "VM2")],
            Heater("Air heater", 30, 15), [Valve("balancing", "STAD PN20")]);
        Branch(Tee(ref mains, 32, 15), 15, [], Heater("Fan coil", 6, 12), [Valve("picv", "AB-QM 4.0")]);
        Branch(Tee(ref mains, 32, 20), 20, [], Heater("Unit heater", 12, 10), [OfficeValve("office valve")]);
        Branch(Tee(ref mains, 32, 20), 20, [], Heater("Door heater", 11, 10), [LockedValve("locked")]);

        // The loads are such that whole marks of the dials balance the radiators, so a finer dial has nothing to correct.
        var regulator = Valve("regulator", "AVPQ", _return);
        Join(new End(regulator, 1), mains.Return, _return, 20);
        var riser = new Ends(mains.Supply, new End(regulator, 0));
        Branch(Tee(ref riser, 20, 15), 15, [Valve("radiator 1", "RA-N")], Heater("Radiator", 1.1, 0.5), []);
        Branch(Tee(ref riser, 20, 15), 15, [Valve("radiator 2", "RA-N")], Heater("Radiator", 1.7, 0.5), []);
        Branch(riser, 15, [Valve("radiator 3", "V-exact II")], Heater("Radiator", 2.25, 0.5), []);
    }

    public bool HasTwoTemperatures { get; }

    public ModelBuilder Model { get; } = new();

    public Document Document => Model.Document;

    /// <summary>By their marks.</summary>
    public IReadOnlyDictionary<string, FamilyInstance> Valves => _valves;

    public FamilySymbol TypeOf(string family, string name) => _types[$"{family}: {name}"];

    private static ConnectorSpec[] Through(PipingSystem inlet, PipingSystem outlet, double dn) =>
        [ConnectorSpec.In with { System = inlet, Dn = dn }, ConnectorSpec.Out with { System = outlet, Dn = dn }];

    private FamilyInstance Equipment(string family, PipingSystem inlet, PipingSystem outlet, double dn) =>
        Model.Place(Model.Family(family, BuiltInCategory.OST_MechanicalEquipment).Type("Standard"), Through(inlet, outlet, dn));

    private FamilyInstance Heater(string family, double kilowatts, double dropKpa) => Equipment(family, _supply, _return, 15)
        .With(Adsk.HeatingLoad, kilowatts)
        .With(Adsk.SupplyTemperature, 80)
        .With(Adsk.ReturnTemperature, 60)
        .With(Adsk.PressureDrop, dropKpa);

    private FamilyInstance Valve(string mark, string seriesName, PipingSystem? system = null)
    {
        var series = BuiltInCatalog.Load().Find(seriesName) ?? throw new KeyNotFoundException($"There is no series {seriesName}.");
        return Place(mark, $"{series.Maker} {series.Name}", [.. series.Products.Select(product => (product.Designation, product.Dn))], system);
    }

    /// <summary>Its family belongs to the office standard's own series. Without that standard, only its name tells its role.</summary>
    private FamilyInstance OfficeValve(string mark) => Place(mark, "Клапан балансировочный", [("BV 15", 15), ("BV 20", 20)], _return);

    private FamilyInstance LockedValve(string mark) => Valve(mark, "MVT")
        .With(ParameterSpec.YesNo(OwnParameter.Locked.Name) with { SharedGuid = OwnParameter.Locked.SharedGuid }, true)
        .With(ParameterSpec.Text("Valve Setting"), "1.5");

    private FamilyInstance Place(string mark, string familyName, List<(string Name, int Dn)> types, PipingSystem? system)
    {
        var family = Model.Family(familyName).WithPartType(PartType.ValveBreaksInto);
        types.ForEach(type => _types[$"{familyName}: {type.Name}"] = family.Type(type.Name, type.Dn));
        var (name, dn) = types.First(type => type.Dn == 15);
        system ??= _supply;
        return _valves[mark] = Model.Place(family.Type(name), Through(system, system, dn)).Marked(mark).With(ParameterSpec.Text(OfficeSetting), null);
    }

    /// <summary>Puts a tee into both mains, which then go on from it, and gives the ends of the branch.</summary>
    private Ends Tee(ref Ends mains, double dn, double branchDn)
    {
        var split = Model.Fitting(PartType.Tee, dn, dn, branchDn).InSystem(_supply);
        var join = Model.Fitting(PartType.Tee, dn, dn, branchDn).InSystem(_return);
        Join(mains.Supply, new End(split, 0), _supply, dn);
        Join(new End(join, 0), mains.Return, _return, dn);
        mains = new Ends(new End(split, 1), new End(join, 1));
        return new Ends(new End(split, 2), new End(join, 2));
    }

    private void Branch(Ends ends, double dn, FamilyInstance[] before, FamilyInstance terminal, FamilyInstance[] after)
    {
        var from = ends.Supply;
        foreach (var element in before.Append(terminal))
        {
            Join(from, new End(element, 0), _supply, dn);
            from = new End(element, 1);
        }

        foreach (var valve in after)
        {
            Join(from, new End(valve.InSystem(_return), 0), _return, dn);
            from = new End(valve, 1);
        }

        Join(from, ends.Return, _return, dn);
    }

    private void Join(End from, End to, PipingSystem system, double dn)
    {
        var pipe = Model.Pipe(new PipeSpec(dn, LengthM: 2) { System = system });
        Model.Connect(from.Element, from.Connector, pipe, 0).Connect(pipe, 1, to.Element, to.Connector);
    }

    private readonly record struct End(Element Element, int Connector);

    private readonly record struct Ends(End Supply, End Return);
}
