using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;
using static ValveSizer.Core.Plans.FindingPhrases;

namespace ValveSizer.Core.Sizing;

/// <summary>The findings on pressure-independent valves and regulators.</summary>
internal static class KindFindings
{
    public static Finding BelowLeastDrop(ValveDuty duty, Product product, PressureDifference least) => new("picv-drop-too-low", Severity.Error, [duty.Id],
        Text.Of(
            $"{product.Designation} holds its flow only from a drop of {least}, and {duty.Drop} is left for it, so it will pass less than it is set to.",
            $"{product.Designation} поддерживает расход при перепаде от {least}, а на него остаётся {duty.Drop}: расход будет меньше настроенного."),
        Text.Of(
            $"Raise the available pressure by {AtLeast(least - duty.Drop)}.",
            $"Увеличьте располагаемый перепад на {AtLeast(least - duty.Drop)}."))
    {
        Summary = new(
            Text.Plain(
                "These pressure-independent valves lack the least drop at which they hold their flows, so they will pass less.",
                "Этим комбинированным клапанам не хватает минимального перепада для поддержания расхода: расход будет меньше настроенного."),
            Text.Plain(
                "Raise the available pressure by the most that any of them lacks.",
                "Увеличьте располагаемый перепад на наибольшую из недостающих величин.")),
    };

    public static Finding FlowSetOff(ValveDuty duty, Setting setting, Flow set, bool kept) => new("picv-flow-differs", kept ? Severity.Warning : Severity.Info, [duty.Id],
        Text.Of($"At {setting.Label} the valve holds {set} in place of {duty.Flow}.", $"При настройке {setting.Label} клапан поддерживает {set} вместо {duty.Flow}."),
        kept
            ? Text.Plain("Correct the setting, or unlock the valve.", "Исправьте настройку или снимите блокировку.")
            : SizingFindings.FinerOrTrim)
    {
        Summary = FindingSummary.Of(
            "At their settings these valves hold other flows than those of the design.",
            "При своих настройках эти клапаны поддерживают расходы, отличные от расчётных."),
    };

    public static Finding NoSetPoint(ValveDuty duty) => new("set-point-unknown", Severity.Warning, [duty.Id],
        Text.Plain("The regulator has no set point above zero, so no spring is chosen.", "У регулятора не задана уставка больше нуля, поэтому пружина не выбрана."),
        Text.Plain("Give the pressure that it must hold.", "Задайте давление, которое он должен поддерживать."));

    public static Finding SpringsUnknown(ValveDuty duty, Product product, PressureDifference point) => new("springs-unknown", Severity.Warning, [duty.Id],
        Text.Of($"The catalogue gives no setting range for {product.Designation}.", $"В каталоге нет диапазонов настройки для {product.Designation}."),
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
        Text.Of($"No spring of {product.Designation} covers {point}. Its ranges are {Ranges(product)}.", $"Ни одна пружина {product.Designation} не обеспечивает уставку {point}. Диапазоны настройки: {Ranges(product)}."),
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
