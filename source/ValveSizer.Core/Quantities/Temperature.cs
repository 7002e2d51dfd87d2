namespace ValveSizer.Core.Quantities;

/// <summary>A temperature level.</summary>
public readonly record struct Temperature : ILocalizable, IComparable<Temperature>
{
    /// <summary>By the definition of the Celsius scale.</summary>
    private const double KelvinAtZeroCelsius = 273.15;

    private Temperature(double value) => Celsius = value;

    public double Celsius { get; }

    public static Temperature FromCelsius(double value) => new(value);

    /// <summary>The absolute temperature. A difference in kelvin is a <see cref="TemperatureDifference"/>.</summary>
    public double Kelvin => Celsius + KelvinAtZeroCelsius;

    /// <summary>From an absolute temperature.</summary>
    public static Temperature FromKelvin(double value) => new(value - KelvinAtZeroCelsius);

    public static TemperatureDifference operator -(Temperature a, Temperature b) => TemperatureDifference.FromKelvin(a.Celsius - b.Celsius);
    public static bool operator <(Temperature a, Temperature b) => a.Celsius < b.Celsius;
    public static bool operator >(Temperature a, Temperature b) => a.Celsius > b.Celsius;
    public static bool operator <=(Temperature a, Temperature b) => a.Celsius <= b.Celsius;
    public static bool operator >=(Temperature a, Temperature b) => a.Celsius >= b.Celsius;

    public int CompareTo(Temperature other) => Celsius.CompareTo(other.Celsius);

    public string ToString(Locale locale) => locale.Units.Temperature.Format(Celsius, locale);

    public override string ToString() => ToString(Locale.English);
}
