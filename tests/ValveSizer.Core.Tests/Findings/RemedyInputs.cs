using System.Globalization;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;
using ValveSizer.Testing;
using static ValveSizer.Core.Tests.Sizing.Duties;

namespace ValveSizer.Core.Tests.Findings;

/// <summary>Short ways to write the inputs of the remedies' cases.</summary>
internal static class RemedyInputs
{
    /// <summary>The name of a series that a user adds to the catalogue.</summary>
    public const string Own = "Own";

    public static Flow M3h(double flow) => Flow.FromCubicMetresPerHour(flow);

    public static Temperature Celsius(double degrees) => Temperature.FromCelsius(degrees);

    public static GaugePressure Gauge(double kpa) => GaugePressure.FromKilopascals(kpa);

    public static IReadOnlyList<Finding> Sized(this NetworkSketch sketch, SizingSettings? settings = null, Catalog? catalog = null) =>
        NetworkSizer.Size(sketch.Build(), catalog ?? BuiltIn, settings ?? SizingSettings.Default).Findings;

    public static IReadOnlyList<Finding> Sized(this ValveDuty duty, SizingSettings? settings = null, Catalog? catalog = null) => duty.Size(settings, catalog).Findings;

    /// <summary>The elements in series, the last joined to the first.</summary>
    public static NetworkSketch Ring(params Element[] elements) => new NetworkSketch().Run("a", "a", elements);

    /// <summary>A source between the nodes r and s, and one balanced circuit of 1 m³/h.</summary>
    public static NetworkSketch Mains(double? head = 40) => new NetworkSketch()
        .Run("r", "s", NetworkSketch.Source("plant", head))
        .Run("s", "r", NetworkSketch.Terminal("first", 1, 20), NetworkSketch.Balancing("first valve"));

    public static Element With(this Element valve, Func<ValveData, ValveData> change) => valve with { Valve = change(valve.Valve ?? ValveData.Empty) };

    public static Element Loaded(this Element terminal, double kilowatts, double? supply, double? back) => terminal with
    {
        Load = Power.FromKilowatts(kilowatts),
        SupplyTemperature = supply is { } from ? Celsius(from) : null,
        ReturnTemperature = back is { } to ? Celsius(to) : null,
    };

    /// <summary>An element of a family whose kind the model does not state.</summary>
    public static Element Drawn(string id, string family, ElementCategory category) =>
        new(id, ElementKind.Other) { Name = family, IsKindOpen = true, Category = category };

    public static SizingSettings Family(string name, FamilyRule rule) => SizingSettings.Default with { Model = ModelRules.None.With(name, rule) };

    public static SizingSettings Systems(double supply, double back) =>
        SizingSettings.Default with { Model = ModelRules.None.With(ModelRules.AnySystem, new DesignTemperatures(Celsius(supply), Celsius(back))) };

    public static Product Body(double kvs, int dn = 15) => new(Own, $"{Own} {dn}", dn, Made) { Kvs = KvOf(kvs) };

    /// <summary>A valve whose steps have these Kv values.</summary>
    public static Product Dial(params double[] steps) => Body(steps[^1]) with
    {
        Curve = new SettingCurve(steps.Select((kv, i) => new Setting((i + 1).ToString(CultureInfo.InvariantCulture), KvOf(kv))), null, Made),
    };

    /// <summary>A valve with steps 1 % apart, from half to twice this Kv.</summary>
    public static Product FineDial(double kv) => Dial([.. Enumerable.Range(-70, 141).Select(step => kv * Math.Pow(1.01, step))]);

    /// <summary>The built-in catalogue with the series <see cref="Own"/>.</summary>
    public static Catalog Adding(ValveRole role, params Product[] products) => BuiltIn.With(new Catalog([new Series(Own, "Test", role, products)]));
}
