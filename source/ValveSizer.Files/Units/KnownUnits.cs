using ValveSizer.Core.Localization;
using ValveSizer.Core.Quantities;

namespace ValveSizer.Files.Units;

/// <summary>Every unit that may be typed, in Latin and Cyrillic.</summary>
internal static class KnownUnits
{
    private const double KilopascalsInTechnicalAtmosphere = 98.0665;
    private const double KilogramsInPound = 0.45359237;

    private static readonly (string Spellings, Func<double, PressureDifference> Make)[] Pressures =
    [
        ("Pa|Па", PressureDifference.FromPascals),
        ("kPa|кПа", PressureDifference.FromKilopascals),
        ("MPa|МПа", PressureDifference.FromMegapascals),
        ("bar|бар", PressureDifference.FromBar),
        ("mbar|мбар", value => PressureDifference.FromBar(value / 1000)),
        ("psi", PressureDifference.FromPsi),
        ("m|mH2O|mWC|mWG|м|м вод. ст.|м в. ст.|м в. с.", PressureDifference.FromMetresOfWater),
        ("mmH2O|mmWC|мм вод. ст.|мм в. ст.", value => PressureDifference.FromMetresOfWater(value / 1000)),
        ("ftH2O|ftWC", value => PressureDifference.FromMetresOfWater(Unit.Feet.ToBase(value))),
        ("kgf/cm2|кгс/см2", TechnicalAtmospheres),
    ];

    /// <summary>A mass flow becomes a volume flow only once the density is known.</summary>
    public static UnitTable<Func<Density, Flow>> Flows { get; } = new UnitTable<Func<Density, Flow>>(Text.Plain(
        "m3/h, l/s, l/h, kg/h, t/h, gpm",
        "м3/ч, л/с, л/ч, кг/ч, т/ч, gpm"))
        .Add("m3/h|м3/ч|куб. м/ч", value => _ => Flow.FromCubicMetresPerHour(value))
        .Add("m3/s|м3/с", value => _ => Flow.FromCubicMetresPerSecond(value))
        .Add("l/s|л/с", value => _ => Flow.FromLitresPerSecond(value))
        .Add("l/min|л/мин", value => _ => Flow.FromLitresPerHour(value * 60))
        .Add("l/h|л/ч", value => _ => Flow.FromLitresPerHour(value))
        .Add("gpm|US gpm|gal/min|гал/мин", value => _ => Flow.FromUsGallonsPerMinute(value))
        .Add("kg/h|кг/ч", value => MassFlow.FromKilogramsPerHour(value).ToVolume)
        .Add("kg/s|кг/с", value => MassFlow.FromKilogramsPerSecond(value).ToVolume)
        .Add("t/h|т/ч", value => MassFlow.FromTonnesPerHour(value).ToVolume)
        .Add("lb/h", value => MassFlow.FromKilogramsPerHour(value * KilogramsInPound).ToVolume);

    public static UnitTable<PressureDifference> Drops { get; } = Pressures.Aggregate(
        new UnitTable<PressureDifference>(Text.Plain("Pa, kPa, MPa, bar, psi, mH2O", "Па, кПа, МПа, бар, psi, м вод. ст.")),
        (table, unit) => table.Add(unit.Spellings, unit.Make));

    public static UnitTable<PressureLevel> Levels { get; } = CreateLevels();

    public static UnitTable<Temperature> Temperatures { get; } = new UnitTable<Temperature>(Text.Plain("C, F, K", "C, F, K"))
        .Add("C|degC|℃|С", Temperature.FromCelsius)
        .Add("F|degF", value => Temperature.FromCelsius(Unit.Fahrenheit.ToBase(value)))
        .Add("K|К", Temperature.FromKelvin);

    public static UnitTable<Power> Powers { get; } = new UnitTable<Power>(Text.Plain("W, kW, MW, Gcal/h, kcal/h, Btu/h", "Вт, кВт, МВт, Гкал/ч, ккал/ч, Btu/h"))
        .Add("W|Вт", Power.FromWatts)
        .Add("kW|кВт", Power.FromKilowatts)
        .Add("MW|МВт", value => Power.FromKilowatts(value * 1000))
        .Add("Gcal/h|Гкал/ч", Power.FromGigacaloriesPerHour)
        .Add("Mcal/h|Мкал/ч", value => Power.FromGigacaloriesPerHour(value / 1e3))
        .Add("kcal/h|ккал/ч", value => Power.FromGigacaloriesPerHour(value / 1e6))
        .Add("Btu/h|Btuh|БТЕ/ч", value => Power.FromKilowatts(Unit.BtuPerHour.ToBase(value)))
        .Add("MBH|kBtu/h", value => Power.FromKilowatts(Unit.BtuPerHour.ToBase(value * 1000)));

    public static UnitTable<Kv> Capacities { get; } = new UnitTable<Kv>(Text.Plain("m3/h, Kv, Cv", "м3/ч, Kv, Cv"))
        .Add("Kv|Kvs|m3/h|м3/ч", Kv.FromCubicMetresPerHour)
        .Add("Cv", Kv.FromCv);

    public static UnitTable<Length> Lengths { get; } = new UnitTable<Length>(Text.Plain("m, mm, ft, in", "м, мм, ft, in"))
        .Add("m|м", Length.FromMetres)
        .Add("mm|мм", Length.FromMillimetres)
        .Add("ft|фут", value => Length.FromMetres(Unit.Feet.ToBase(value)))
        .Add("in|дюйм", value => Length.FromMetres(Unit.Inches.ToBase(value)));

    public static UnitTable<Velocity> Velocities { get; } = new UnitTable<Velocity>(Text.Plain("m/s, ft/s", "м/с, ft/s"))
        .Add("m/s|м/с", Velocity.FromMetresPerSecond)
        .Add("ft/s|fps|фут/с", value => Velocity.FromMetresPerSecond(Unit.FeetPerSecond.ToBase(value)));

    private static UnitTable<PressureLevel> CreateLevels()
    {
        var table = new UnitTable<PressureLevel>(Text.Plain(
            "barg, bara, kPag, kPaa, MPag, MPaa, psig, psia",
            "бар изб., бар абс., кПа изб., кПа абс., МПа изб., МПа абс."));
        foreach (var (spellings, make) in Pressures)
        {
            table.Add(spellings, value => Gauge(make(value), assumed: true));
            table.Add(Suffixed(spellings, "g", "gauge", "и", "изб"), value => Gauge(make(value), assumed: false));
            table.Add(Suffixed(spellings, "a", "abs", "а", "абс"), value => Absolute(make(value)));
        }

        return table.Add("ати", value => Gauge(TechnicalAtmospheres(value), assumed: false)).Add("ата", value => Absolute(TechnicalAtmospheres(value)));
    }

    private static string Suffixed(string spellings, params string[] suffixes) =>
        string.Join("|", spellings.Split('|').SelectMany(unit => suffixes.Select(suffix => unit + suffix)));

    private static PressureDifference TechnicalAtmospheres(double value) => PressureDifference.FromKilopascals(value * KilopascalsInTechnicalAtmosphere);

    private static PressureLevel Gauge(PressureDifference above, bool assumed) => new(GaugePressure.FromKilopascals(above.Kilopascals), assumed);

    private static PressureLevel Absolute(PressureDifference above) => new(AbsolutePressure.FromKilopascals(above.Kilopascals).ToGauge(), GaugeAssumed: false);
}
