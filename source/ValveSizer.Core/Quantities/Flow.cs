namespace ValveSizer.Core.Quantities;

/// <summary>A volume flow.</summary>
public readonly record struct Flow : ILocalizable, IComparable<Flow>
{
    /// <summary>A US gallon is 231 cubic inches, or 3.785411784 litres.</summary>
    private const double CubicMetresPerHourInUsGallonPerMinute = 0.22712470704;

    private Flow(double value) => CubicMetresPerHour = value;

    public static Flow Zero => default;

    public double CubicMetresPerHour { get; }
    public double CubicMetresPerSecond => CubicMetresPerHour / 3600;
    public double LitresPerSecond => CubicMetresPerHour / 3.6;
    public double LitresPerHour => CubicMetresPerHour * 1000;
    public double UsGallonsPerMinute => CubicMetresPerHour / CubicMetresPerHourInUsGallonPerMinute;

    public static Flow FromCubicMetresPerHour(double value) => new(value);
    public static Flow FromCubicMetresPerSecond(double value) => new(value * 3600);
    public static Flow FromLitresPerSecond(double value) => new(value * 3.6);
    public static Flow FromLitresPerHour(double value) => new(value / 1000);
    public static Flow FromUsGallonsPerMinute(double value) => new(value * CubicMetresPerHourInUsGallonPerMinute);

    /// <summary>The mass flow of a liquid of this density.</summary>
    public MassFlow ToMass(Density density) => MassFlow.FromKilogramsPerHour(CubicMetresPerHour * density.KilogramsPerCubicMetre);

    public static Flow operator +(Flow a, Flow b) => new(a.CubicMetresPerHour + b.CubicMetresPerHour);
    public static Flow operator -(Flow a, Flow b) => new(a.CubicMetresPerHour - b.CubicMetresPerHour);
    public static Flow operator *(double factor, Flow a) => new(factor * a.CubicMetresPerHour);
    public static double operator /(Flow a, Flow b) => a.CubicMetresPerHour / b.CubicMetresPerHour;
    public static bool operator <(Flow a, Flow b) => a.CubicMetresPerHour < b.CubicMetresPerHour;
    public static bool operator >(Flow a, Flow b) => a.CubicMetresPerHour > b.CubicMetresPerHour;
    public static bool operator <=(Flow a, Flow b) => a.CubicMetresPerHour <= b.CubicMetresPerHour;
    public static bool operator >=(Flow a, Flow b) => a.CubicMetresPerHour >= b.CubicMetresPerHour;

    public int CompareTo(Flow other) => CubicMetresPerHour.CompareTo(other.CubicMetresPerHour);

    public string ToString(Locale locale) => locale.Units.Flow.Format(CubicMetresPerHour, locale);

    public override string ToString() => ToString(Locale.English);
}
