using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>The findings on a regulator's set point and spring.</summary>
internal static class RegulatorFindings
{
    public static Finding NoSetPoint(ValveDuty duty) => new("set-point-unknown", Severity.Warning, [duty.Id],
        Text.Plain(
            "The regulator has no set point above zero, so no spring is chosen.",
            "У регулятора не задана уставка больше нуля, поэтому пружина не выбрана."),
        Text.Plain("Give the pressure that it must hold.", "Задайте давление, которое он должен поддерживать."));

    public static Finding SpringsUnknown(ValveDuty duty, Product product, PressureDifference point) => new(
        "springs-unknown", Severity.Warning, [duty.Id],
        Text.Of(
            $"The catalogue gives no setting range for {product.Designation}.",
            $"В каталоге нет диапазонов настройки для {product.Designation}."),
        Text.Of(
            $"Add the maker's ranges to a catalogue file, or check in the data sheet that it can be set to {point}.",
            $"Добавьте диапазоны изготовителя в файл каталога или проверьте по паспорту, что его можно настроить на {point}."))
    {
        Summary = new(
            Text.Plain(
                "The catalogue gives no setting ranges for these regulators.",
                "В каталоге нет диапазонов настройки для этих регуляторов."),
            Text.Plain(
                "Add the maker's ranges to a catalogue file, or check each set point in the data sheet.",
                "Добавьте диапазоны изготовителя в файл каталога или проверьте каждую уставку по паспорту.")),
    };

    public static Finding NoSpring(ValveDuty duty, Product product, PressureDifference point) => new("no-spring-fits", Severity.Error, [duty.Id],
        Text.Of(
            $"No spring of {product.Designation} covers {point}. Its ranges are {Ranges(product)}.",
            $"Ни одна пружина {product.Designation} не обеспечивает уставку {point}. Диапазоны настройки: {Ranges(product)}."),
        Text.Plain(
            "Use a series with a range that covers the set point, or move the set point into one of these ranges.",
            "Примените серию, диапазон настройки которой включает уставку, или измените уставку так, чтобы она попала в один из этих диапазонов."))
    {
        Summary = FindingSummary.Of(
            "No spring of these regulators covers their set points.",
            "Ни одна пружина этих регуляторов не обеспечивает их уставок."),
    };

    private static Text Ranges(Product product) => Text.Join("; ", product.Springs.Select(spring => Text.Symbols($"{spring.Min} … {spring.Max}")));
}
