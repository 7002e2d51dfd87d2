using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>What the catalogue cannot say about a pressure-independent valve.</summary>
internal static class PicvFindings
{
    public static Finding LeastDropUnknown(ValveDuty duty, Product product, PressureDifference least) => new("picv-least-drop-unknown", Severity.Warning, [duty.Id],
        Text.Of(
            $"{product.Designation} needs {least} at its lowest flow and more at this one. The catalogue does not say how much, so the pressure needed is understated.",
            $"{product.Designation} требует {least} при наименьшем расходе, а при заданном — больше. В каталоге этого значения нет, поэтому требуемый напор занижен."),
        Text.Plain(
            "Read the least drop at this flow in the maker's data sheet, and hold it against the drop left for the valve.",
            "Найдите минимальный перепад при этом расходе в паспорте изготовителя и сравните его с перепадом на клапане."))
    {
        Summary = FindingSummary.Of(
            "The catalogue has the least drop of these valves at their lowest flow only. They need more, so the pressure needed is understated.",
            "В каталоге есть минимальный перепад этих клапанов лишь при наименьшем расходе. Им нужно больше, поэтому требуемый напор занижен."),
    };
}
