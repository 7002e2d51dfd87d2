namespace ValveSizer.Core.Quantities;

/// <summary>A difference of two pressures: a drop, a head or a set point.</summary>
public readonly record struct PressureDifference : ILocalizable, IComparable<PressureDifference>
{
    /// <summary>One pound-force on a square inch.</summary>
    private const double KilopascalsInPsi = 6.894757293168;

    /// <summary>Water of 1000 kg/m³ under standard gravity.</summary>
    private const double KilopascalsInMetreOfWater = 9.80665;

    private PressureDifference(double value) => Kilopascals = value;

    public static PressureDifference Zero => default;

    public double Kilopascals { get; }
    public double Pascals => Kilopascals * 1000;
    public double Bar => Kilopascals / 100;
    public double Megapascals => Kilopascals / 1000;
    public double Psi => Kilopascals / KilopascalsInPsi;

    /// <summary>In conventional metres of 9.80665 kPa, whatever the density of the fluid in the pipe.</summary>
    public double MetresOfWater => Kilopascals / KilopascalsInMetreOfWater;

    public static PressureDifference FromKilopascals(double value) => new(value);
    public static PressureDifference FromPascals(double value) => new(value / 1000);
    public static PressureDifference FromBar(double value) => new(value * 100);
    public static PressureDifference FromMegapascals(double value) => new(value * 1000);
    public static PressureDifference FromPsi(double value) => new(value * KilopascalsInPsi);

    /// <summary>From conventional metres of 9.80665 kPa.</summary>
    public static PressureDifference FromMetresOfWater(double value) => new(value * KilopascalsInMetreOfWater);

    public static PressureDifference operator +(PressureDifference a, PressureDifference b) => new(a.Kilopascals + b.Kilopascals);
    public static PressureDifference operator -(PressureDifference a, PressureDifference b) => new(a.Kilopascals - b.Kilopascals);
    public static PressureDifference operator *(double factor, PressureDifference a) => new(factor * a.Kilopascals);
    public static double operator /(PressureDifference a, PressureDifference b) => a.Kilopascals / b.Kilopascals;
    public static bool operator <(PressureDifference a, PressureDifference b) => a.Kilopascals < b.Kilopascals;
    public static bool operator >(PressureDifference a, PressureDifference b) => a.Kilopascals > b.Kilopascals;
    public static bool operator <=(PressureDifference a, PressureDifference b) => a.Kilopascals <= b.Kilopascals;
    public static bool operator >=(PressureDifference a, PressureDifference b) => a.Kilopascals >= b.Kilopascals;

    public int CompareTo(PressureDifference other) => Kilopascals.CompareTo(other.Kilopascals);

    public string ToString(Locale locale) => locale.Units.Pressure.Format(Kilopascals, locale);

    public override string ToString() => ToString(Locale.English);
}
