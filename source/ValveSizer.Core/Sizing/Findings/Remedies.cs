using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Sizing;

/// <summary>What the remedies on a single valve say alike.</summary>
internal static class Remedies
{
    /// <summary>The remedy, followed by a product of the catalogue that would do, where there is one.</summary>
    public static Text OrTake(Text remedy, Product? alternative) => alternative is null
        ? remedy
        : Text.Of(
            $"{remedy} {alternative.Designation} (series {alternative.Series}) would fit.",
            $"{remedy} Подойдёт {alternative.Designation} (серия {alternative.Series}).");
}
