namespace ValveSizer.Revit.Reading;

/// <summary>The phrases that say where a flow or a drop was found.</summary>
internal static class FigureSources
{
    public static Text Connector { get; } = Text.Plain("the family's connector", "соединитель семейства");

    public static Text Calculation { get; } = Text.Plain("Revit's calculation", "расчёт Revit");

    public static Text ConnectionType { get; } = Text.Plain("the analytical connection's type", "тип аналитического соединения");

    public static Text Parameter(string name) => Text.Of($"parameter '{name}'", $"параметр «{name}»");
}
