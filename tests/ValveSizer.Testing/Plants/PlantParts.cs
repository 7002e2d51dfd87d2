using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Quantities;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Testing.Plants;

/// <summary>The single elements of one random plant, each roughly fit for its flow. Flows are in m³/h and pressures in kPa.</summary>
internal sealed class PlantParts(Dice dice, double supplyCelsius, double returnCelsius)
{
    /// <summary>In kWh/(m³·K): near enough for any of the fluids, to give a load that suits the pipes.</summary>
    public const double HeatCapacity = 1.16;

    /// <summary>In m/s.</summary>
    private const double GreatestPipeVelocity = 0.8;

    private static readonly double[] Sizes = [15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200];

    private static readonly Dictionary<ValveRole, string[]> SeriesOfRole = new()
    {
        [ValveRole.Control] = ["VM2", "VF2", "VVP45", "Belimo R2", "TRV"],
        [ValveRole.ThreeWay] = ["VRB3", "VF3", "VXP45"],
        [ValveRole.Balancing] = ["STAD PN20", "MVT", "MSV-F2", "Stromax 4217 GM"],
        [ValveRole.Radiator] = ["RA-N", "V-exact II", "TS-90-V", "RA-U"],
        [ValveRole.Picv] = ["AB-QM 4.0", "OPTIMA Compact"],
        [ValveRole.DpRegulator] = ["STAP", "Herz 4002", "AVPQ", "RDT"],
        [ValveRole.PressureReducing] = ["RDT-P"],
        [ValveRole.BackPressure] = ["RDT-S"],
        [ValveRole.ShutOff] = ["MSV-S"],
        [ValveRole.Lockshield] = ["Regulux", "RLV-CX", "Trim A"],
    };

    private readonly double _shareOfLoads = dice.OneOf(0, 0.5, 1);
    private readonly double _shareOfLockedValves = dice.OneOf(0, 0, 0.1, 0.4);
    private readonly double _shareOfOwnMethods = dice.OneOf(0, 0, 0, 0.3);
    private int _count;

    public static PressureDifference Kpa(double figure) => PressureDifference.FromKilopascals(Dice.Rounded(figure));

    public static Flow M3h(double figure) => Flow.FromCubicMetresPerHour(Dice.Rounded(figure));

    public static double SizeFor(double flow) =>
        Sizes.FirstOrDefault(dn => flow / 3600 / (Math.PI / 4 * Math.Pow(dn / 1000, 2)) <= GreatestPipeVelocity, Sizes[^1]);

    public string Id(string prefix) => $"{prefix}{++_count}";

    public Element Pipe(double flow, double longestMetres = 15)
    {
        var dn = SizeFor(flow);
        return dice.Chance(0.1)
            ? NetworkSketch.Loss(Id("P"), dice.Between(0.1, 3), dn)
            : NetworkSketch.Pipe(Id("P"), dice.Between(0.1 * longestMetres, longestMetres), dn + 1) with { Dn = dn };
    }

    public Element ShortPipe(double flow) => NetworkSketch.Pipe(Id("P"), 0.3, SizeFor(flow) + 1) with { Dn = SizeFor(flow) };

    /// <summary>A bend or a strainer.</summary>
    public Element Obstacle(double flow) => dice.Count(1, 3) switch
    {
        1 => new Element(Id("F"), ElementKind.Fitting) { Dn = SizeFor(flow) },
        2 => new Element(Id("F"), ElementKind.Fitting) { Zeta = dice.Between(0.3, 2), InnerDiameter = Length.FromMillimetres(SizeFor(flow)) },
        _ => new Element(Id("F"), ElementKind.Other) { Name = "Strainer", Kvs = KvFor(flow, dice.Between(1, 5)) },
    };

    public Element Terminal(double flow, double leastDrop, double greatestDrop)
    {
        var terminal = NetworkSketch.Terminal(Id("T"), Dice.Rounded(flow), dice.Between(leastDrop, greatestDrop));
        if (!dice.Chance(_shareOfLoads))
        {
            return terminal;
        }

        return WithLoad(terminal, flow) with { Flow = dice.Chance(0.15) ? M3h(flow * dice.Between(0.8, 1.2)) : null };
    }

    public Element WithLoad(Element element, double flow) => element with
    {
        Load = Power.FromKilowatts(Dice.Rounded(flow * HeatCapacity * Math.Abs(supplyCelsius - returnCelsius))),
        SupplyTemperature = Temperature.FromCelsius(supplyCelsius),
        ReturnTemperature = Temperature.FromCelsius(returnCelsius),
    };

    /// <summary>A pump with a curve, a constant head, both or neither.</summary>
    public Element Pump(double flow, double head)
    {
        (double, double) Point(double shareOfFlow, double shareOfHead) => (Dice.Rounded(shareOfFlow * flow), Dice.Rounded(shareOfHead * head));
        var id = Id("PU");
        var curved = NetworkSketch.Pump(id, Point(0, 1.25), Point(1, 1), Point(1.5, 0.7), Point(2, 0.2));
        return dice.Count(1, 7) switch
        {
            1 => NetworkSketch.Pump(id, Point(1, 1)),
            2 or 3 => curved,
            4 => curved with { AvailableDrop = Kpa(0.9 * head) },
            5 => NetworkSketch.Pump(id) with { AvailableDrop = Kpa(head) },
            _ => NetworkSketch.Pump(id),
        };
    }

    /// <summary>A valve that is locked, or to be chosen freely, from a series, or as a named product.</summary>
    public Element Valve(ValveRole role, double flow)
    {
        var element = new Element(Id("V"), ElementKind.Valve) { Dn = dice.Chance(0.5) ? SizeFor(flow) : null };
        var data = new ValveData
        {
            Role = role,
            Series = SeriesOfRole.TryGetValue(role, out var series) && dice.Chance(0.5) ? dice.OneOf(series) : null,
            Method = dice.Chance(_shareOfOwnMethods) ? dice.OneOf(Enum.GetValues<SizingMethod>()) : null,
            OnOff = role == ValveRole.Control && dice.Chance(0.1),
            SetPoint = role == ValveRole.DpRegulator && dice.Chance(0.3) ? Kpa(dice.Between(15, 70)) : null,
        };
        if (role == ValveRole.Check)
        {
            return element with { Valve = data with { Kvs = dice.Chance(0.7) ? KvFor(flow, 2) : null } };
        }

        if (dice.Chance(_shareOfLockedValves))
        {
            return Locked(element, data, flow);
        }

        return dice.Chance(0.08) ? Named(element, data, flow) : element with { Valve = data };
    }

    private static Kv KvFor(double flow, double drop) => Kv.FromCubicMetresPerHour(Dice.Rounded(flow / Math.Sqrt(drop / 100)));

    private Element Locked(Element element, ValveData data, double flow)
    {
        var locked = data with { Locked = true, Series = null };
        return data.Role switch
        {
            ValveRole.Picv => element with { Dn = 20, Valve = locked with { Series = "AB-QM 4.0", Setting = $"{dice.Count(3, 10) * 10} %" } },
            ValveRole.Balancing when dice.Chance(0.5) =>
                element with { Dn = SizeFor(flow), Valve = locked with { Series = "STAD PN20", Setting = $"{dice.Count(2, 4)}" } },
            ValveRole.Balancing or ValveRole.Radiator or ValveRole.Lockshield =>
                element with { Valve = locked with { Kv = KvFor(flow, dice.Between(3, 25)) } },
            _ => element with { Valve = locked with { Kvs = KvFor(flow, dice.Between(3, 25)) } },
        };
    }

    /// <summary>A product of the catalogue that only its name gives away, or one that the catalogue lacks.</summary>
    private Element Named(Element element, ValveData data, double flow)
    {
        if (data.Series is { } series)
        {
            return element with { Name = $"{series} DN{SizeFor(flow)}", Dn = SizeFor(flow), Valve = data with { Role = null, Series = null } };
        }

        var name = data.Role switch
        {
            ValveRole.Balancing => "Oventrop Hydrocontrol VTR",
            ValveRole.DpRegulator => "Danfoss ASV-PV",
            ValveRole.Picv => "Oventrop Cocon QTZ",
            ValveRole.Control => "Siemens VVG44",
            _ => null,
        };
        var kvs = dice.Chance(0.7) ? KvFor(flow, dice.Between(2, 20)) : (Kv?)null;
        return element with { Name = name, Valve = data with { Series = dice.Chance(0.08) ? "No such series" : null, Kvs = kvs } };
    }
}
