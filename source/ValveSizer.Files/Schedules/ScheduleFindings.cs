using ValveSizer.Core.Localization;
using ValveSizer.Core.Plans;
using ValveSizer.Files.Spreadsheets;

namespace ValveSizer.Files.Schedules;

internal static class ScheduleFindings
{
    private const int Shown = 10;

    public static Text NoHeader => Text.Plain(
        "No header row was found. A schedule needs the columns Mark, Flow (or Load with temperatures) and Pressure drop.",
        "Строка заголовков не найдена. В ведомости нужны столбцы «Марка», «Расход» (или «Нагрузка» с температурами) и «Перепад давления».");

    public static Text NoValves => Text.Plain("There are no valves under the header.", "Под заголовком нет ни одного клапана.");

    public static Text MarkTaken => Text.Plain("Its mark is already taken.", "Такая марка уже занята.");

    public static Finding BadRow(ScheduleTable table, SheetRow row, string? mark, Text reason) => new("bad-row", Severity.Error, mark is null ? [] : [mark],
        mark is null ? Text.Symbols($"{Place(table, row)}. {reason}") : Text.Symbols($"{Place(table, row)} ({mark}). {reason}"),
        Text.Plain("The row is left out; correct it and size again.", "Строка пропущена; исправьте её и повторите подбор."));

    public static Finding Renamed(ScheduleTable table, SheetRow row, string id) => new("mark-not-unique", Severity.Warning, [id],
        Text.Of(
            $"{Place(table, row)} has no mark of its own, so its valve is called '{id}'.",
            $"{Place(table, row)} не имеет своей марки, поэтому клапан назван «{id}»."),
        Text.Plain("Give each valve its own mark, or delete the row if it is a total.", "Дайте каждому клапану свою марку или удалите строку, если это итог."));

    public static IEnumerable<Finding> Notes(List<SheetRow> skipped, List<string> gauge)
    {
        if (skipped.Count > 0)
        {
            var rows = string.Join(", ", skipped.Take(Shown).Select(row => $"{row.Number} ({row.Cells.First(cell => cell.Text.Length > 0).Text})"))
                + (skipped.Count > Shown ? ", …" : "");
            yield return new Finding("rows-skipped", Severity.Info, [],
                Text.Of($"These rows are taken for headings or totals: {rows}.", $"Эти строки приняты за заголовки групп или итоги: {rows}."),
                Text.Plain(
                    "If one of them is a valve, give it a mark, a flow and a drop.",
                    "Если среди них есть клапан, задайте ему марку, расход и перепад."));
        }

        if (gauge.Count > 0)
        {
            yield return new Finding("gauge-assumed", Severity.Info, gauge,
                Text.Plain("The inlet pressures are taken as gauge.", "Давления на входе приняты избыточными."),
                Text.Plain("End the unit with 'a' if they are absolute.", "Если они абсолютные, допишите к единице «абс.»."));
        }
    }

    private static Text Place(ScheduleTable table, SheetRow row) =>
        table.Sheet is { } sheet
            ? Text.Of($"Sheet '{sheet}', row {row.Number}", $"Лист «{sheet}», строка {row.Number}")
            : Text.Of($"Row {row.Number}", $"Строка {row.Number}");
}
