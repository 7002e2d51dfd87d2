namespace ValveSizer.Core.Sizing;

/// <summary>What the steps of the checks say alike.</summary>
internal static class CheckWords
{
    public static Text NoInletPressure { get; } = NotChecked("the inlet pressure is not known", "давление на входе неизвестно");

    public static Text NotChecked(string english, string russian) => Text.Plain("not checked: " + english, "не проверено: " + russian);

    public static Text Against<T>(T value, T limit) where T : IComparable<T> =>
        value.CompareTo(limit) > 0 ? Text.Symbols($"{value} > {limit}") : Text.Symbols($"{value} ≤ {limit}");
}
