using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>The findings on what a method can and cannot size.</summary>
internal static class MethodFindings
{
    public static Text BelowVacuum { get; } = Text.Plain(
        "The drop is greater than the absolute pressure at the inlet.",
        "Перепад больше абсолютного давления перед клапаном.");

    public static Finding OutOfRange(ValveDuty duty, Text reason) => new("outside-method-range", Severity.Error, [duty.Id],
        Text.Of(
            $"The method '{Keywords.Of(duty.Method)}' cannot size this valve. {reason}",
            $"Методика «{Keywords.Of(duty.Method)}» неприменима к этому клапану. {reason}"),
        Text.Plain(
            "Give or correct what is named there, or choose another method: 'standard' for a liquid, 'reduced-density' for boiling water.",
            "Задайте или исправьте то, что здесь названо, либо выберите другую методику: «standard» для жидкости, «reduced-density» для кипящей воды."));

    public static Finding TwoPhaseInlet(ValveDuty duty) => new("two-phase-inlet", Severity.Error, [duty.Id],
        Text.Plain(
            "The water boils ahead of the valve, so a Kv calculated for a liquid is too small.",
            "Вода кипит уже перед клапаном, поэтому Kv, рассчитанная для жидкости, занижена."),
        Text.Plain(
            "Raise the pressure or cool the water until it no longer boils, and clear the steam share.",
            "Повысьте давление или охладите воду, чтобы она не кипела, и удалите паросодержание."));

    /// <summary>Points a finding on boiling water to the methods that can size for it.</summary>
    public static Finding WithMethods(Finding finding, Text figures) => finding with
    {
        Remedy = Text.Of(
            $"{finding.Remedy} Or size it by a method for flashing water. {figures}",
            $"{finding.Remedy} Либо подберите клапан по методике для вскипающей воды. {figures}"),
    };

    public static Finding SizedForFlashing(ValveDuty duty, Text figures) => new("sized-for-flashing", Severity.Warning, [duty.Id],
        Text.Of(
            $"The water flashes in the valve, and the methods differ. {figures}",
            $"Вода вскипает в клапане, и методики дают разные результаты. {figures}"),
        Text.Plain(
            "Have the maker confirm the size and a trim that withstands flashing, and size the outlet pipe for steam and water. The velocity shown is that of the liquid alone.",
            "Согласуйте с изготовителем типоразмер и стойкость затвора к вскипанию, а трубопровод за клапаном рассчитайте на пароводяную смесь. Скорость указана только для жидкости."))
    {
        Summary = FindingSummary.Of(
            "The water flashes in these valves, and the methods differ.",
            "Вода вскипает в этих клапанах, и методики дают разные результаты."),
    };

    public static Finding ComparisonOnly(ValveDuty duty, Text figures) => new("comparison-only", Severity.Warning, [duty.Id],
        Text.Plain(
            "The heat-balance estimate is unreliable, so no valve is chosen by it.",
            "Оценка по тепловому балансу ненадёжна, поэтому клапан по ней не подбирается."),
        Text.Of($"Choose the valve by one of these methods. {figures}", $"Подберите клапан по одной из этих методик. {figures}"));
}
