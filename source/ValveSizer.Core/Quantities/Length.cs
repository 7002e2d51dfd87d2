namespace ValveSizer.Core.Quantities;

/// <summary>A length, bore, roughness or height.</summary>
public readonly record struct Length : ILocalizable, IComparable<Length>
{
    /// <summary>A shorter length is most likely a bore or a roughness.</summary>
    private const double LongestBoreMetres = 0.5;

    private Length(double value) => Metres = value;

    public static Length Zero => default;

    public double Metres { get; }
    public double Millimetres => Metres * 1000;

    public static Length FromMetres(double value) => new(value);
    public static Length FromMillimetres(double value) => new(value / 1000);

    public static Length operator +(Length a, Length b) => new(a.Metres + b.Metres);
    public static Length operator -(Length a, Length b) => new(a.Metres - b.Metres);
    public static Length operator *(double factor, Length a) => new(factor * a.Metres);
    public static double operator /(Length a, Length b) => a.Metres / b.Metres;
    public static bool operator <(Length a, Length b) => a.Metres < b.Metres;
    public static bool operator >(Length a, Length b) => a.Metres > b.Metres;
    public static bool operator <=(Length a, Length b) => a.Metres <= b.Metres;
    public static bool operator >=(Length a, Length b) => a.Metres >= b.Metres;

    public int CompareTo(Length other) => Metres.CompareTo(other.Metres);

    /// <summary>In the locale's unit for bores when under half a metre, and else in its unit for lengths.</summary>
    public string ToString(Locale locale) =>
        (Math.Abs(Metres) < LongestBoreMetres ? locale.Units.Bore : locale.Units.Length).Format(Metres, locale);

    public override string ToString() => ToString(Locale.English);
}
