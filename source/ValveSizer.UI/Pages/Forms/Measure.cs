using ValveSizer.Core.Quantities;
using ValveSizer.Files.Units;

namespace ValveSizer.UI.Pages.Forms;

/// <summary>How a kind of figure is shown and typed. Values are in the base units of <see cref="Unit"/>.</summary>
/// <param name="Symbol">The unit of a bare number.</param>
/// <param name="FromBase">To that unit.</param>
/// <param name="ToBase">From that unit.</param>
/// <param name="WithUnit">Reads a figure that is typed with its own unit.</param>
internal sealed record Measure(Text Symbol, Func<double, double> FromBase, Func<double, double> ToBase, Func<string, Result<double>> WithUnit)
{
    public static Measure Number { get; } = new(Text.Verbatim(""), value => value, value => value, QuantityParser.ParseNumber);

    public static Measure Whole { get; } = Number with { IsWhole = true };

    /// <summary>A fraction, shown in per cent.</summary>
    public static Measure Share { get; } = new(
        Text.Verbatim("%"),
        value => value * 100,
        value => value / 100,
        text => Map(QuantityParser.ParseNumber(text.TrimEnd('%', ' ')), value => value / 100));

    /// <summary>Turns a flow typed by mass into one by volume where the fluid is not known.</summary>
    public static Density NominalWater { get; } = Density.FromKilogramsPerCubicMetre(1000);

    public bool IsWhole { get; init; }

    public static Measure Drop(Locale locale) => Of(locale.Units.Pressure, text => Map(QuantityParser.ParseDrop(text), drop => drop.Kilopascals));

    /// <summary>Gauge, as its symbol says, unless the typed unit says absolute.</summary>
    public static Measure Level(Locale locale) => Of(locale.Units.Pressure, ParseLevel) with
    {
        Symbol = Text.Of($"{locale.Units.Pressure.Symbol} (g)", $"{locale.Units.Pressure.Symbol} (изб.)"),
    };

    public static Measure Temperature(Locale locale) => Of(locale.Units.Temperature, text => Map(QuantityParser.ParseTemperature(text), one => one.Celsius));

    public static Measure Interval(Locale locale) => Of(locale.Units.TemperatureDifference, ParseInterval);

    public static Measure Flow(Locale locale, Density density) =>
        Of(locale.Units.Flow, text => Map(QuantityParser.ParseFlow(text, density), flow => flow.CubicMetresPerHour));

    public static Measure Power(Locale locale) => Of(locale.Units.Power, text => Map(QuantityParser.ParsePower(text), power => power.Kilowatts));

    public static Measure Velocity(Locale locale) =>
        Of(locale.Units.Velocity, text => Map(QuantityParser.ParseVelocity(text), velocity => velocity.MetresPerSecond));

    public static Measure Bore(Locale locale) => Of(locale.Units.Bore, text => Map(QuantityParser.ParseLength(text), length => length.Metres));

    public static Measure Capacity(Locale locale) => Of(locale.Units.Capacity, text => Map(QuantityParser.ParseKv(text), kv => kv.CubicMetresPerHour));

    public Result<double> Parse(string text, Locale locale)
    {
        // In Russian a comma never groups thousands, so "1,250" is not ambiguous there.
        var typed = locale.Language == Language.Russian && text.Count(sign => sign is ',' or '.') == 1 ? text.Replace(',', '.') : text;
        var bare = QuantityParser.ParseNumber(typed);
        if (bare.Succeeded)
        {
            return ToBase(bare.Value);
        }

        var hasUnit = typed.Any(sign => char.IsLetter(sign) || sign is '%' or '℃');
        return hasUnit ? WithUnit(typed) : bare;
    }

    public Text Show(double value) => Text.Symbols($"{FromBase(value)}{(Symbol.ToString().Length > 0 ? " " : "")}{Symbol}");

    private static Result<double> ParseLevel(string text) => Map(QuantityParser.ParseLevel(text), level => level.Pressure.Kilopascals);

    /// <summary>The parser reads a temperature, so the typed figure is taken back out of it without the offset of its scale.</summary>
    private static Result<double> ParseInterval(string text) => Map(QuantityParser.ParseTemperature(text), typed =>
    {
        if (text.Any(letter => letter is 'K' or 'k' or 'К' or 'к'))
        {
            return typed.Kelvin;
        }

        var inFahrenheit = text.Any(letter => letter is 'F' or 'f');
        return inFahrenheit ? Unit.FahrenheitInterval.ToBase(Unit.Fahrenheit.FromBase(typed.Celsius)) : typed.Celsius;
    });

    private static Measure Of(Unit unit, Func<string, Result<double>> withUnit) => new(unit.Symbol, unit.FromBase, unit.ToBase, withUnit);

    private static Result<double> Map<T>(Result<T> result, Func<T, double> figure) => result.Succeeded ? figure(result.Value) : new Failure(result.Error);
}
