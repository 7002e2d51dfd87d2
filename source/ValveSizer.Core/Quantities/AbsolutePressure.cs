namespace ValveSizer.Core.Quantities;

/// <summary>A pressure level above vacuum.</summary>
public readonly record struct AbsolutePressure : ILocalizable, IComparable<AbsolutePressure>
{
    private AbsolutePressure(double value) => Kilopascals = value;

    public double Kilopascals { get; }
    public double Pascals => Kilopascals * 1000;
    public double Bar => Kilopascals / 100;
    public double Megapascals => Kilopascals / 1000;

    public static AbsolutePressure FromKilopascals(double value) => new(value);
    public static AbsolutePressure FromPascals(double value) => new(value / 1000);
    public static AbsolutePressure FromBar(double value) => new(value * 100);
    public static AbsolutePressure FromMegapascals(double value) => new(value * 1000);

    /// <summary>The standard atmosphere, 101.325 kPa. A site's altitude is not allowed for.</summary>
    public static AbsolutePressure Atmosphere => new(101.325);

    /// <summary>The same level above <see cref="Atmosphere"/>; negative for a vacuum.</summary>
    public GaugePressure ToGauge() => GaugePressure.FromKilopascals(Kilopascals - Atmosphere.Kilopascals);

    public static AbsolutePressure operator +(AbsolutePressure a, PressureDifference b) => new(a.Kilopascals + b.Kilopascals);
    public static AbsolutePressure operator -(AbsolutePressure a, PressureDifference b) => new(a.Kilopascals - b.Kilopascals);
    public static PressureDifference operator -(AbsolutePressure a, AbsolutePressure b) =>
        PressureDifference.FromKilopascals(a.Kilopascals - b.Kilopascals);
    public static bool operator <(AbsolutePressure a, AbsolutePressure b) => a.Kilopascals < b.Kilopascals;
    public static bool operator >(AbsolutePressure a, AbsolutePressure b) => a.Kilopascals > b.Kilopascals;
    public static bool operator <=(AbsolutePressure a, AbsolutePressure b) => a.Kilopascals <= b.Kilopascals;
    public static bool operator >=(AbsolutePressure a, AbsolutePressure b) => a.Kilopascals >= b.Kilopascals;

    public int CompareTo(AbsolutePressure other) => Kilopascals.CompareTo(other.Kilopascals);

    public string ToString(Locale locale) => locale.Units.Pressure.Format(Kilopascals, locale) + locale.Pick(" (a)", " (абс.)");

    public override string ToString() => ToString(Locale.English);
}
