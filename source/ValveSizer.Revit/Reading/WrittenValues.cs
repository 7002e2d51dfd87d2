using System.Globalization;

namespace ValveSizer.Revit.Reading;

/// <summary>
/// What the add-in wrote to a valve's mapped parameters, as a fingerprint of each name and value. It lies on the
/// valve as text, "1 name=value name=value", so that it is copied with the values that it describes.
/// </summary>
internal sealed class WrittenValues
{
    private const string Version = "1";

    private readonly SortedDictionary<string, string> _values;

    private WrittenValues(SortedDictionary<string, string> values) => _values = values;

    public static WrittenValues None { get; } = new(new(StringComparer.Ordinal));

    public bool IsEmpty => _values.Count == 0;

    public static WrittenValues Parse(string? text) => text?.Split(' ') is { Length: > 1 } words && words[0] == Version
        ? words.Select(word => word.Split('=')).Where(pair => pair.Length == 2).Aggregate(None, (all, pair) => all.Put(pair[0], pair[1]))
        : None;

    public bool Has(ParameterValue value) =>
        !IsEmpty && _values.TryGetValue(Print(value.ModelName), out var written) && written == Print(value.Words, value.Number);

    public bool WasEdited(ParameterValue value) => !IsEmpty && _values.ContainsKey(Print(value.ModelName)) && !Has(value);

    /// <summary>A connector's figure, unless the family ties it to a parameter that the add-in wrote.</summary>
    public double? Except(double? number) => !IsEmpty && number > 0 && _values.ContainsValue(Print(null, number)) ? null : number;

    public WrittenValues With(string name, string? words, double? number) => Put(Print(name), Print(words?.Trim(), number));

    public override string ToString() => IsEmpty ? "" : Version + string.Concat(_values.Select(pair => $" {pair.Key}={pair.Value}"));

    private static string Print(string? words, double? number) => Print(words ?? number?.ToString("G9", CultureInfo.InvariantCulture) ?? "");

    // FNV-1a, since the runtime's own hash differs from run to run.
    private static string Print(string text)
    {
        const uint OffsetBasis = 2166136261;
        const uint Prime = 16777619;
        return text.Aggregate(OffsetBasis, (hash, letter) => unchecked((hash ^ letter) * Prime)).ToString("x8", CultureInfo.InvariantCulture);
    }

    private WrittenValues Put(string name, string value) => new(new(_values, StringComparer.Ordinal) { [name] = value });
}
