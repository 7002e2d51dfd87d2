using ValveSizer.Core;
using ValveSizer.Core.Localization;
using ValveSizer.Core.Quantities;

namespace ValveSizer.Files.Units;

/// <summary>A pressure level as it was typed.</summary>
/// <param name="Pressure">The level, whichever way it was given.</param>
/// <param name="GaugeAssumed">The text said neither gauge nor absolute, which the user must be told.</param>
public readonly record struct PressureLevel(GaugePressure Pressure, bool GaugeAssumed);

/// <summary>Reads a typed quantity such as "6,84 м³/ч" or "8barg". The unit is never guessed. The caller judges the sign and the size.</summary>
public static class QuantityParser
{
    /// <summary>A volume flow, or a mass flow of a liquid with this density.</summary>
    public static Result<Flow> ParseFlow(string text, Density density)
    {
        var flow = KnownUnits.Flows.Parse(text);
        return flow.Succeeded ? flow.Value(density) : new Failure(flow.Error);
    }

    /// <summary>A difference of pressures, such as "41.5 kPa".</summary>
    public static Result<PressureDifference> ParseDrop(string text) => KnownUnits.Drops.Parse(text);

    /// <summary>A gauge or absolute level, such as "8barg" or "350kPaa". One at or below a full vacuum is refused.</summary>
    public static Result<PressureLevel> ParseLevel(string text) => KnownUnits.Levels.Parse(text) switch
    {
        { Succeeded: true } level when level.Value.Pressure.ToAbsolute().Kilopascals <= 0 =>
            new Failure(Text.Of($"'{text}' is not above a full vacuum.", $"Давление «{text}» не выше абсолютного вакуума.")),
        var level => level,
    };

    /// <summary>A temperature at or below absolute zero is refused.</summary>
    public static Result<Temperature> ParseTemperature(string text) => KnownUnits.Temperatures.Parse(text) switch
    {
        { Succeeded: true, Value.Kelvin: <= 0 } => new Failure(Text.Of(
            $"'{text}' is not above absolute zero.",
            $"Температура «{text}» не выше абсолютного нуля.")),
        var temperature => temperature,
    };

    /// <summary>A heat load, such as "850 W" or "1.2 Gcal/h".</summary>
    public static Result<Power> ParsePower(string text) => KnownUnits.Powers.Parse(text);

    /// <summary>A flow coefficient, such as "6.3 m3/h".</summary>
    public static Result<Kv> ParseKv(string text) => KnownUnits.Capacities.Parse(text);

    public static Result<Length> ParseLength(string text) => KnownUnits.Lengths.Parse(text);

    public static Result<Velocity> ParseVelocity(string text) => KnownUnits.Velocities.Parse(text);

    /// <summary>A number that has no unit.</summary>
    public static Result<double> ParseNumber(string text) => WrittenQuantity.Parse(text) switch
    {
        { Error: { } error } => new Failure(error),
        { Value.Unit.Length: > 0 } => WrittenQuantity.NotANumber(text),
        var written => written.Value.Number,
    };
}
