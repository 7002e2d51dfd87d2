using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;
using static ValveSizer.Core.Plans.FindingPhrases;

namespace ValveSizer.Core.Sizing;

/// <summary>The findings on why the catalogue offers nothing for a duty.</summary>
internal static class NoProductFindings
{
    public static Finding UnknownSeries(in Demand demand, string name, string[] known) => new("unknown-series", Severity.Error, [demand.Duty.Id],
        Text.Of($"The catalogue has no series '{name}'.", $"В каталоге нет серии «{name}»."),
        known.Length == 0
            ? Text.Plain("Add the series to a catalogue file.", "Добавьте серию в файл каталога.")
            : Text.Of(
                $"Add it to a catalogue file, or name one of these: {string.Join(", ", known)}.",
                $"Добавьте её в файл каталога или укажите одну из серий: {string.Join(", ", known)}."))
    {
        Summary = new(
            Text.Of($"The catalogue has no series '{name}'.", $"В каталоге нет серии «{name}».")),
    };

    public static Finding WrongRole(ValveDuty duty, Series series) => new("series-of-other-role", Severity.Error, [duty.Id],
        Text.Of(
            $"The valve's role is {duty.Role.Label()}, but that of the series {series.Name} is {series.Role.Label()}.",
            $"Назначение клапана — {duty.Role.Label()}, а серии {series.Name} — {series.Role.Label()}."),
        Text.Of(
            $"Correct the role or the series. For a whole family, do so {ForFamily}.",
            $"Исправьте назначение или серию. Для всего семейства сделайте это {ForFamily}."));

    public static Finding NoSeries(in Demand demand) => new("no-series", Severity.Warning, [demand.Duty.Id],
        Text.Of(
            $"The catalogue has no {demand.Duty.Role.Label()} valve with the figures to choose it by.",
            $"В каталоге нет клапанов типа «{demand.Duty.Role.Label()}» с данными для подбора."),
        demand.Duty.Rule.WhatToAdd(demand))
    {
        Summary = new(
            Text.Of(
                $"The catalogue has no {demand.Duty.Role.Label()} valve with the figures to choose it by.",
                $"В каталоге нет клапанов типа «{demand.Duty.Role.Label()}» с данными для подбора."),
            Text.Plain("Add a series for these duties to a catalogue file.", "Добавьте в файл каталога серию для этих условий.")),
    };

    public static Finding NothingFits(in Demand demand, string series, Text obstacle, Product? alternative) => new(
        "no-valve-fits", demand.IsLineSize ? Severity.Warning : Severity.Error, [demand.Duty.Id],
        Text.Of($"No valve of {series} fits: {obstacle}.", $"Нет подходящего клапана {series}: {obstacle}."),
        Remedies.OrTake(demand.Duty.Rule.WhatToAdd(demand), alternative))
    {
        Summary = new(
            Text.Of($"No product of {series} fits these valves.", $"Ни одно изделие {series} не подходит для этих клапанов."),
            Text.Plain(
                "Name a series that would fit, or add one to a catalogue file.",
                "Укажите подходящую серию или добавьте её в файл каталога.")),
    };
}
