using System.CommandLine;
using ValveSizer.Core.Catalogs;
using ValveSizer.Files.Units;

namespace ValveSizer.Cli.Commands;

/// <summary>
/// Options are declared as text and converted here, so that no value depends on the thread's culture and every refusal is
/// in the user's language.
/// </summary>
internal static class Options
{
    /// <summary>In base units (kPa, m³/h, kW), no real plant has a figure outside these, and a mistyped unit often does.</summary>
    private const double LeastReal = 1e-6, GreatestReal = 1e7;

    public static Option<string> Value(string name, string example, string description) => new(name) { HelpName = example, Description = description };

    public static Option<string> Word<T>(string name, string description) where T : struct, Enum =>
        Value(name, name.TrimStart('-').ToUpperInvariant(), $"{description} [{string.Join(", ", Keywords.All<T>())}]");

    public static T? Keyword<T>(this ParseResult parsed, Option<string> option) where T : struct, Enum =>
        parsed.GetValue(option) is { } word ? Keywords.Parse<T>(word) ?? throw UnknownWord(option.Name, word, Keywords.All<T>()) : null;

    public static T? Quantity<T>(this ParseResult parsed, Option<string> option, Func<string, Result<T>> parse) where T : struct =>
        parsed.GetValue(option) is { } text ? parse(text).OrRefuse(option.Name) : null;

    /// <summary>A quantity whose <paramref name="size"/> must be above zero, and short of the absurd.</summary>
    public static T? Positive<T>(this ParseResult parsed, Option<string> option, Func<string, Result<T>> parse, Func<T, double> size) where T : struct
    {
        if (parsed.Quantity(option, parse) is not { } value)
        {
            return null;
        }

        var text = parsed.GetValue(option);
        return size(value) switch
        {
            <= 0 => throw InputException.For(option.Name, Text.Of($"'{text}' must be above zero.", $"значение «{text}» должно быть больше нуля.")),
            < LeastReal or > GreatestReal => throw InputException.For(option.Name, Text.Of(
                $"'{text}' is beyond any real plant. Check the unit.",
                $"значение «{text}» нереально. Проверьте единицу измерения.")),
            _ => value,
        };
    }

    public static PressureDifference? PositiveDrop(this ParseResult parsed, Option<string> option) =>
        parsed.Positive(option, QuantityParser.ParseDrop, drop => drop.Kilopascals);

    /// <summary>The density turns a flow by mass into one by volume.</summary>
    public static Flow? PositiveFlow(this ParseResult parsed, Option<string> option, Density density) =>
        parsed.Positive(option, text => QuantityParser.ParseFlow(text, density), flow => flow.CubicMetresPerHour);

    public static Series? Series(this ParseResult parsed, Option<string> option, Catalog catalog) =>
        parsed.GetValue(option) is { } name ? catalog.Find(name) ?? throw UnknownWord(option.Name, name, catalog.Series.Select(series => series.Name)) : null;

    public static InputException UnknownWord(string option, string word, IEnumerable<string> known)
    {
        var words = string.Join(", ", known);
        return InputException.For(option, Text.Of($"'{word}' is not known. Use one of: {words}.", $"значение «{word}» неизвестно. Допустимы: {words}."));
    }
}
