namespace ValveSizer.Revit.Reading;

/// <summary>Findings on what lies outside the model that is sized.</summary>
internal static class ScopeFindings
{
    public static Finding NotBuilt(int count) => new("elements-left-out", Severity.Info, [],
        Text.Of(
            $"Elements that are demolished or in a secondary design option were left out ({count}).",
            $"Снесённые элементы и элементы второстепенных вариантов конструкции не учтены ({count} шт.)."),
        Text.Plain("To size a design option, make it the primary one.", "Чтобы выполнить подбор для варианта, сделайте его главным."));

    public static Finding RunsIntoLink(IReadOnlyList<string> ids, string link) => new("system-runs-into-link", Severity.Warning, ids,
        Text.Of(
            $"The system goes on in the linked model '{link}', which is not read. The flows, losses and pressures there are not counted, so the settings may be wrong.",
            $"Система продолжается в связанной модели «{link}», которая не рассчитывается. Её расходы, потери и давления не учтены, поэтому настройки могут быть неверны."),
        Text.Plain(
            "Close these ends with a source that states the pressure available there, or with a terminal that states the flow and the drop.",
            "Подключите к этим концам источник с располагаемым в этом месте перепадом или потребитель с расходом и потерями."));

    public static Finding LinkNotLoaded(IReadOnlyList<string> ids, string links) => new("link-not-loaded", Severity.Warning, ids,
        Text.Of(
            $"These open ends may go on in a linked model that is not loaded: {links}.",
            $"Эти открытые концы могут продолжаться в незагруженной связанной модели: {links}."),
        Text.Plain("Load the link and size again.", "Загрузите связь и повторите подбор."));
}
