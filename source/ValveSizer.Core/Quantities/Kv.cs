namespace ValveSizer.Core.Quantities;

/// <summary>A flow coefficient: the flow of water at 1000 kg/m³ that loses 1 bar.</summary>
public readonly record struct Kv : ILocalizable, IComparable<Kv>
{
    /// <summary>One US gallon a minute at 1 psi, in m³/h at 1 bar.</summary>
    private const double KvInCv = 0.8649776554;

    private Kv(double value) => CubicMetresPerHour = value;

    /// <summary>The Kv, as catalogues give it.</summary>
    public double CubicMetresPerHour { get; }

    /// <summary>The same capacity as Cv: US gallons a minute that lose 1 psi.</summary>
    public double Cv => CubicMetresPerHour / KvInCv;

    public static Kv FromCubicMetresPerHour(double value) => new(value);

    /// <summary>From US gallons a minute that lose 1 psi.</summary>
    public static Kv FromCv(double value) => new(value * KvInCv);

    public static bool operator <(Kv a, Kv b) => a.CubicMetresPerHour < b.CubicMetresPerHour;
    public static bool operator >(Kv a, Kv b) => a.CubicMetresPerHour > b.CubicMetresPerHour;
    public static bool operator <=(Kv a, Kv b) => a.CubicMetresPerHour <= b.CubicMetresPerHour;
    public static bool operator >=(Kv a, Kv b) => a.CubicMetresPerHour >= b.CubicMetresPerHour;

    public int CompareTo(Kv other) => CubicMetresPerHour.CompareTo(other.CubicMetresPerHour);

    public string ToString(Locale locale) => locale.Units.Capacity.Format(CubicMetresPerHour, locale);

    public override string ToString() => ToString(Locale.English);
}
