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
    /// <summary>A total is shown rounded, so it may miss the sum of the rows above it by this share.</summary>
    private const double SumTolerance = 0.01;

    /// <summary>The label of a total: a word for it, or Revit's "Level 1: 12" with its count.</summary>
    private static readonly Regex Total = new(
        @"^((grand |sub-?)?totals?|sum|(общий )?итого?|всего|сумма)(\s.*|:.*)?$|:\s*[0-9]+$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>Judged by the extension alone: a workbook, .csv, .tsv or .txt.</summary>
    public static bool IsSchedule(string path) => Spreadsheet.IsWorkbook(path) || Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".TSV" or ".TXT";

    /// <summary>Fails only when the file cannot be read, or has no usable header, or no row that gives a valve.</summary>
    public static Result<Network> Read(string path, Catalog catalog, SizingSettings settings) =>
        Spreadsheet.Read(path, readings => Interpret(readings, catalog, settings));

    /// <summary>As <see cref="Read"/>, from delimited text.</summary>
    public static Result<Network> Parse(string text, Catalog catalog, SizingSettings settings) =>
        Spreadsheet.FromText(text, readings => Interpret(readings, catalog, settings));

    internal static Result<Network> Interpret(IEnumerable<Reading> readings, Catalog catalog, SizingSettings settings)
    {
        var tables = FindTables(readings);
        if (!tables.Succeeded)
        {
            return new Failure(tables.Error);
        }

        if (tables.Value.Count == 0)
        {
            return new Failure(ScheduleFindings.NoHeader);
        }

        var recognizer = new ValveRecognizer(catalog, settings.Model.Vocabulary);
        var valves = new Dictionary<string, Element>(StringComparer.Ordinal);
        var findings = new List<Finding>();
        foreach (var table in tables.Value)
        {
            ReadRows(table, row => new ValveRow(table, row, catalog, recognizer, settings), valves, findings);
        }

        return valves.Count > 0
            ? Network.Create(valves.Values, [], findings: findings)
            : new Failure(findings.Find(finding => finding.Severity == Severity.Error)?.Cause ?? ScheduleFindings.NoValves);
    }

    /// <summary>A text has one right separator. A workbook may have a schedule on each sheet, beside sheets that only look like one.</summary>
    private static Result<List<ScheduleTable>> FindTables(IEnumerable<Reading> readings)
    {
        var tables = new List<ScheduleTable>();
        foreach (var found in readings.Select(ScheduleTable.Find).OfType<Result<ScheduleTable>>())
        {
            if (!found.Succeeded && tables.Count == 0)
            {
                return new Failure(found.Error);
            }

            if (found.Value is { } table && (tables.Count == 0 || table.Has(Field.Drop)))
            {
                tables.Add(table);
            }

            var isText = tables[0].Separator is not null;
            if (isText)
            {
                break;
            }
        }

        return tables;
    }

    private static void ReadRows(ScheduleTable table, Func<SheetRow, ValveRow> reader, Dictionary<string, Element> valves, List<Finding> findings)
    {
        var skipped = new List<SheetRow>();
        var gaugeAssumed = new List<string>();
        var above = new DutiesAbove();
        foreach (var row in table.Rows)
        {
            var mark = table.Words(row, Field.Mark);
            var duty = DutyOf(table, row);
            var isFooter = mark is null && table.Has(Field.Mark) && above.AddUpTo(duty);
            if (isFooter || IsHeading(row, mark, duty) || IsLabelledAsTotal(row, mark))
            {
                skipped.Add(row);
                above.EndGroup();
                continue;
            }

            above.Add(duty ?? 0);
            var id = IdOf(table, row, mark, valves);
            var cells = reader(row);
            var valve = cells.Read(id);
            if (!valve.Succeeded || valves.ContainsKey(id))
            {
                findings.Add(ScheduleFindings.BadRow(table, row, mark, valve.Error ?? ScheduleFindings.MarkTaken));
                continue;
            }

            valves[id] = valve.Value;
            if (id != mark && table.Has(Field.Mark))
            {
                findings.Add(ScheduleFindings.Renamed(table, row, id));
            }

            if (cells.GaugeAssumed)
            {
                gaugeAssumed.Add(id);
            }
        }

        findings.AddRange(ScheduleFindings.Notes(skipped, gaugeAssumed));
    }

    /// <summary>One cell alone names a group, unless it serves as both a mark and a duty.</summary>
    private static bool IsHeading(SheetRow row, string? mark, double? duty) =>
        row.Cells.Count(cell => cell.Text.Length > 0) == 1 && (duty is null || mark is null);

    private static bool IsLabelledAsTotal(SheetRow row, string? mark) => Total.IsMatch(mark ?? row.Cells.First(cell => cell.Text.Length > 0).Text);

    /// <summary>The mark, or else the row's number. An id that is taken gets the row's place added.</summary>
    private static string IdOf(ScheduleTable table, SheetRow row, string? mark, Dictionary<string, Element> valves)
    {
        var wanted = mark ?? $"#{row.Number}";
        if (!valves.ContainsKey(wanted))
        {
            return wanted;
        }

        var place = table.Sheet is null ? $"#{row.Number}" : $"#{table.Sheet}!{row.Number}";
        return mark is null ? place : $"{mark} {place}";
    }

    /// <summary>The flow, or else the load, as written and in whatever unit. It serves only to tell a total by.</summary>
    private static double? DutyOf(ScheduleTable table, SheetRow row)
    {
        var field = table.Words(row, Field.Flow) is not null ? Field.Flow : Field.Load;
        if (table.Words(row, field) is null || table.Figure(row, field) is not { Succeeded: true } figure)
        {
            return null;
        }

        return double.TryParse(figure.Value.Number, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    /// <summary>The duties of the rows read so far. Revit's footer of a group, or of the whole schedule, has only their sum.</summary>
    private sealed class DutiesAbove
    {
        private readonly List<double> _inGroup = [];
        private readonly List<double> _inTable = [];

        public void Add(double duty)
        {
            _inGroup.Add(duty);
            _inTable.Add(duty);
        }

        public void EndGroup() => _inGroup.Clear();

        public bool AddUpTo(double? duty) => duty is > 0 and var total && (IsSum(total, _inGroup) || IsSum(total, _inTable));

        private static bool IsSum(double total, List<double> parts) => parts.Count > 1 && Math.Abs((parts.Sum() / total) - 1) < SumTolerance;
    }
}
