using System.Globalization;
using System.Text.RegularExpressions;
using ValveSizer.Core;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Localization;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;
using ValveSizer.Files.Spreadsheets;

namespace ValveSizer.Files.Schedules;

/// <summary>Reads a valve schedule as a network of unconnected valves. A row that cannot be used becomes a finding, and the others are read.</summary>
public static class ScheduleFile
{
    private static readonly Regex Total = new(@"^((grand |sub-?)?totals?|sum|(общий )?итого?|всего|сумма)(\s.*|:.*)?$|:\s*[0-9]+$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>Judged by the extension alone: a workbook, .csv, .tsv or .txt.</summary>
    public static bool IsSchedule(string path) => Spreadsheet.IsWorkbook(path) || Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".TSV" or ".TXT";

    /// <summary>Fails only when the file cannot be read, or has no usable header, or no row that gives a valve.</summary>
    public static Result<Network> Read(string path, Catalog catalog, SizingSettings settings) => Spreadsheet.Read(path, readings => Interpret(readings, catalog, settings));

    /// <summary>As <see cref="Read"/>, from delimited text.</summary>
    public static Result<Network> Parse(string text, Catalog catalog, SizingSettings settings) => Spreadsheet.FromText(text, readings => Interpret(readings, catalog, settings));

    internal static Result<Network> Interpret(IEnumerable<Reading> readings, Catalog catalog, SizingSettings settings)
    {
        var (tables, findings) = (new List<ScheduleTable>(), new List<Finding>());
        foreach (var found in readings.Select(ScheduleTable.Find).OfType<Result<ScheduleTable>>())
        {
            if (!found.Succeeded && tables.Count == 0)
            {
                return new Failure(found.Error);
            }

            // A text has one right separator. A workbook may have a schedule on each sheet, beside sheets that only look like one.
            if (found.Value is { } table && (tables.Count == 0 || table.Column(Field.Drop) is not null))
            {
                tables.Add(table);
            }

            if (tables[0].Separator is not null)
            {
                break;
            }
        }

        var recognizer = new ValveRecognizer(catalog, settings.Model.Vocabulary);
        var valves = new Dictionary<string, Element>(StringComparer.Ordinal);
        tables.ForEach(table => ReadRows(table, row => new ValveRow(table, row, catalog, recognizer, settings), valves, findings));
        return valves.Count > 0 ? Network.Create(valves.Values, [], findings: findings)
            : new Failure(tables.Count == 0 ? ScheduleFindings.NoHeader : findings.Find(finding => finding.Severity == Severity.Error)?.Cause ?? ScheduleFindings.NoValves);
    }

    private static void ReadRows(ScheduleTable table, Func<SheetRow, ValveRow> reader, Dictionary<string, Element> valves, List<Finding> findings)
    {
        var (skipped, gauge) = (new List<SheetRow>(), new List<string>());
        var (group, whole) = (new List<double>(), new List<double>());
        foreach (var row in table.Rows)
        {
            var mark = table.Words(row, Field.Mark);
            var size = SizeOf(table, row);
            var label = row.Cells.First(cell => cell.Text.Length > 0).Text;
            var alone = row.Cells.Count(cell => cell.Text.Length > 0) == 1;
            if ((alone && (size is null || mark is null)) || Total.IsMatch(mark ?? label) || (mark is null && table.Column(Field.Mark) is not null && (IsSum(size, group) || IsSum(size, whole))))
            {
                skipped.Add(row);
                group.Clear();
                continue;
            }

            group.Add(size ?? 0);
            whole.Add(size ?? 0);
            var place = $"#{(table.Sheet is null || !valves.ContainsKey(mark ?? $"#{row.Number}") ? "" : table.Sheet + "!")}{row.Number}";
            var id = mark is null ? place : valves.ContainsKey(mark) ? $"{mark} {place}" : mark;
            var cells = reader(row);
            var valve = cells.Read(id);
            if (!valve.Succeeded || valves.ContainsKey(id))
            {
                findings.Add(ScheduleFindings.BadRow(table, row, mark, valve.Error ?? ScheduleFindings.MarkTaken));
                continue;
            }

            valves[id] = valve.Value;
            if (id != mark && table.Column(Field.Mark) is not null)
            {
                findings.Add(ScheduleFindings.Renamed(table, row, id));
            }

            if (cells.GaugeAssumed)
            {
                gauge.Add(id);
            }
        }

        findings.AddRange(ScheduleFindings.Notes(skipped, gauge));
    }

    /// <summary>The flow or load as written, to tell a total by.</summary>
    private static double? SizeOf(ScheduleTable table, SheetRow row) =>
        (table.Words(row, Field.Flow) is not null ? Field.Flow : table.Words(row, Field.Load) is not null ? Field.Load : (Field?)null) is { } field
        && table.Figure(row, field) is { Succeeded: true } figure && double.TryParse(figure.Value.Number, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>Revit's footer of a group has only the sums.</summary>
    private static bool IsSum(double? size, List<double> above) => above.Count > 1 && size > 0 && Math.Abs((above.Sum() / size.Value) - 1) < 0.01;
}
