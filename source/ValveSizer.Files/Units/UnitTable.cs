using ValveSizer.Core;
using ValveSizer.Core.Localization;

namespace ValveSizer.Files.Units;

/// <summary>The spellings of the units of one quantity. Letter case, spaces, dots and brackets do not count.</summary>
/// <param name="examples">The units that a refusal suggests.</param>
internal sealed class UnitTable<T>(Text examples)
{
    private readonly Dictionary<string, Func<double, T>> _units = new(StringComparer.Ordinal);

    /// <summary><paramref name="spellings"/> are separated by '|'.</summary>
    public UnitTable<T> Add(string spellings, Func<double, T> make)
    {
        foreach (var spelling in spellings.Split('|'))
        {
            _units[Normalize(spelling)] = make;
        }

        return this;
    }

    public Result<T> Parse(string text)
    {
        var written = WrittenQuantity.Parse(text);
        if (!written.Succeeded)
        {
            return new Failure(written.Error);
        }

        var (number, unit) = written.Value;
        if (_units.TryGetValue(Normalize(unit), out var make) && !IsMilli(unit))
        {
            return make(number);
        }

        return new Failure(unit.Length == 0
            ? Text.Of($"'{text}' has no unit. Add one of: {examples}.", $"У значения «{text}» нет единицы измерения. Добавьте одну из: {examples}.")
            : Text.Of(
                $"In '{text}', the unit '{unit}' does not fit. Use one of: {examples}.",
                $"В «{text}» единица «{unit}» не подходит. Допустимы: {examples}."));
    }

    // Milli and mega differ only in case, and by a factor of a billion.
    private static bool IsMilli(string unit) =>
        unit is "mW" or "мВт" || unit.StartsWith("mPa", StringComparison.Ordinal) || unit.StartsWith("мПа", StringComparison.Ordinal);

    private static string Normalize(string unit) =>
        string.Concat(unit.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('.' or '(' or ')' or '°' or 'º' or '^')))
            .ToLowerInvariant().Replace('³', '3').Replace('²', '2').Replace('₂', '2').Replace("/hr", "/h").Replace("/час", "/ч").Replace("/сек", "/с");
}
