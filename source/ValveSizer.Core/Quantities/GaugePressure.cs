namespace ValveSizer.Core.Quantities;

/// <summary>A pressure level above the standard atmosphere.</summary>
public readonly record struct GaugePressure : ILocalizable, IComparable<GaugePressure>
{
    private GaugePressure(double value) => Kilopascals = value;

    public double Kilopascals { get; }
    public double Pascals => Kilopascals * 1000;
    public double Bar => Kilopascals / 100;

    public static GaugePressure FromKilopascals(double value) => new(value);
    public static GaugePressure FromPascals(double value) => new(value / 1000);
    public static GaugePressure FromBar(double value) => new(value * 100);

    /// <summary>The same level above vacuum, by <see cref="AbsolutePressure.Atmosphere"/>.</summary>
    public AbsolutePressure ToAbsolute() => AbsolutePressure.FromKilopascals(Kilopascals + AbsolutePressure.Atmosphere.Kilopascals);

    public static GaugePressure operator +(GaugePressure a, PressureDifference b) => new(a.Kilopascals + b.Kilopascals);
    public static GaugePressure operator -(GaugePressure a, PressureDifference b) => new(a.Kilopascals - b.Kilopascals);
    public static PressureDifference operator -(GaugePressure a, GaugePressure b) =>
        PressureDifference.FromKilopascals(a.Kilopascals - b.Kilopascals);
    public static bool operator <(GaugePressure a, GaugePressure b) => a.Kilopascals < b.Kilopascals;
    public static bool operator >(GaugePressure a, GaugePressure b) => a.Kilopascals > b.Kilopascals;
    public static bool operator <=(GaugePressure a, GaugePressure b) => a.Kilopascals <= b.Kilopascals;
    public static bool operator >=(GaugePressure a, GaugePressure b) => a.Kilopascals >= b.Kilopascals;

    public int CompareTo(GaugePressure other) => Kilopascals.CompareTo(other.Kilopascals);

    public string ToString(Locale locale) => locale.Units.Pressure.Format(Kilopascals, locale) + locale.Pick(" (g)", " (изб.)");

    public override string ToString() => ToString(Locale.English);
}
