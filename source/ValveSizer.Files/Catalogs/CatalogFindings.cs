using ValveSizer.Core.Localization;
using ValveSizer.Core.Plans;

namespace ValveSizer.Files.Catalogs;

/// <summary>What can be wrong in a catalogue file. The elements are the series and the product, and the cause names line and field.</summary>
internal static class CatalogFindings
{
    public static Finding Value(IReadOnlyList<string> elements, Text cause) =>
        new("catalog-invalid-value", Severity.Error, elements, cause, Text.Plain(
            "Correct it from the maker's document.",
            "Исправьте по документу изготовителя."));

    public static Finding Field(IReadOnlyList<string> elements, Text cause) =>
        new("catalog-invalid-field", Severity.Error, elements, cause, Text.Plain(
            "The manual's page on catalogues lists the fields.",
            "Поля перечислены в разделе руководства о каталогах."));

    public static Finding Curve(IReadOnlyList<string> elements, Text cause) =>
        new("catalog-invalid-curve", Severity.Error, elements, cause, CompareRows);

    public static Finding FlatCurve(IReadOnlyList<string> elements, Text cause) =>
        new("catalog-flat-curve", Severity.Warning, elements, cause, CompareRows);

    public static Finding Duplicate(IReadOnlyList<string> elements, Text cause) =>
        new("catalog-duplicate", Severity.Error, elements, cause, RemoveRepeat);

    public static Finding SameFigures(IReadOnlyList<string> elements, Text cause) =>
        new("catalog-same-figures", Severity.Warning, elements, cause, RemoveRepeat);

    private static Text CompareRows => Text.Plain("Compare the rows with the maker's table.", "Сверьте строки с таблицей изготовителя.");

    private static Text RemoveRepeat => Text.Plain("If it is a repeat, remove it.", "Если это повтор, удалите его.");
}
