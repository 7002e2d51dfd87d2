namespace ValveSizer.Core.Quantities;

/// <summary>A heat load or a pumping power.</summary>
public readonly record struct Power : ILocalizable, IComparable<Power>
{
    /// <summary>By the international calorie of 4.1868 J.</summary>
    private const double KilowattsInGigacaloriePerHour = 1163;

    private Power(double value) => Kilowatts = value;

    public static Power Zero => default;

    public double Kilowatts { get; }
    public double Watts => Kilowatts * 1000;

    /// <summary>1 Gcal/h is 1163 kW.</summary>
    public double GigacaloriesPerHour => Kilowatts / KilowattsInGigacaloriePerHour;

    public static Power FromKilowatts(double value) => new(value);
    public static Power FromWatts(double value) => new(value / 1000);
    public static Power FromGigacaloriesPerHour(double value) => new(value * KilowattsInGigacaloriePerHour);

    public static Power operator +(Power a, Power b) => new(a.Kilowatts + b.Kilowatts);
    public static Power operator -(Power a, Power b) => new(a.Kilowatts - b.Kilowatts);
    public static Power operator *(double factor, Power a) => new(factor * a.Kilowatts);
    public static double operator /(Power a, Power b) => a.Kilowatts / b.Kilowatts;
    public static bool operator <(Power a, Power b) => a.Kilowatts < b.Kilowatts;
    public static bool operator >(Power a, Power b) => a.Kilowatts > b.Kilowatts;
    public static bool operator <=(Power a, Power b) => a.Kilowatts <= b.Kilowatts;
    public static bool operator >=(Power a, Power b) => a.Kilowatts >= b.Kilowatts;

    public int CompareTo(Power other) => Kilowatts.CompareTo(other.Kilowatts);

    public string ToString(Locale locale) => locale.Units.Power.Format(Kilowatts, locale);

    public override string ToString() => ToString(Locale.English);
}
