using System.Globalization;
using System.Text.RegularExpressions;
using ValveSizer.Core;
using ValveSizer.Core.Localization;
using ValveSizer.Files.Spreadsheets;

namespace ValveSizer.Files.Schedules;

/// <summary>The rows under a schedule's header, with the column and the unit of each field.</summary>
internal sealed class ScheduleTable
{
    /// <summary>How many rows of titles and notes may come before the header is given up for lost.</summary>
    private const int HeaderWithin = 50;

    private readonly Dictionary<Field, ScheduleColumn> _columns;
    private readonly NumberStyle _style;

    private ScheduleTable(Reading reading, Dictionary<Field, ScheduleColumn> columns, int width, List<SheetRow> rows)
    {
        _columns = columns;
        Sheet = reading.Sheet;
        Separator = reading.Separator;
        Width = width;
        Rows = rows;

        List<ScheduleColumn> figures = [.. columns.Values.Where(column => ScheduleHeader.IsFigure(column.Field))];
        var figureCells = rows.Where(row => row.Cells.Count <= width).SelectMany(row => figures.Select(column => row[column.Index]));
        _style = new NumberStyle(figureCells, reading.Separator);
        foreach (var column in figures.Where(column => column.Unit.Length == 0))
        {
            _columns[column.Field] = WithUnitOfItsCells(column);
        }
    }

    public string? Sheet { get; }

    public char? Separator { get; }

    /// <summary>The number of headers.</summary>
    public int Width { get; }

    public List<SheetRow> Rows { get; }

    /// <summary>Null when the reading has no header.</summary>
    public static Result<ScheduleTable>? Find(Reading reading)
    {
        foreach (var row in reading.Rows.Take(HeaderWithin))
        {
            if (ScheduleHeader.Of(row, reading.Separator) is var (columns, width))
            {
                return Under(row, reading, columns, width);
            }
        }

        return null;
    }

    public bool Has(Field field) => _columns.ContainsKey(field);

    /// <summary>For a field that the table <see cref="Has"/>, as it does wherever <see cref="Words"/> gives any.</summary>
    public ScheduleColumn Column(Field field) => _columns[field];

    /// <summary>Null for an empty cell or a dash, and where the table has no such column.</summary>
    public string? Words(SheetRow row, Field field) =>
        _columns.TryGetValue(field, out var column) && row[column.Index].Text is not ("" or "-" or "–" or "—") and var text ? text : null;

    /// <summary>The cell as a plain number and a unit: its own, else its column's.</summary>
    public Result<(string Number, string Unit)> Figure(SheetRow row, Field field)
    {
        var column = Column(field);
        var split = _style.Split(row[column.Index]);
        return split is { Succeeded: true, Value.Unit: "" } ? (split.Value.Number, column.Unit) : split;
    }

    private static Result<ScheduleTable> Under(SheetRow header, Reading reading, List<ScheduleColumn> recognised, int width)
    {
        var columns = BestForEachField(header, recognised);
        if (!columns.Succeeded)
        {
            return new Failure(columns.Error);
        }

        // A printed schedule repeats its header on each page.
        List<SheetRow> rows = [.. reading.Rows.Where(row => row.Number > header.Number && !row.Cells.SequenceEqual(header.Cells))];
        if (rows.Count > 0 && TakeUnits(rows[0], columns.Value))
        {
            rows.RemoveAt(0);
        }

        if (rows.Count > 0 && NumbersTheColumns(rows[0], width))
        {
            rows.RemoveAt(0);
        }

        return new ScheduleTable(reading, columns.Value, width, rows);
    }

    /// <summary>Between two equally good columns of figures there is no choosing, so they are refused.</summary>
    private static Result<Dictionary<Field, ScheduleColumn>> BestForEachField(SheetRow header, List<ScheduleColumn> recognised)
    {
        var columns = new Dictionary<Field, ScheduleColumn>();
        foreach (var rivals in recognised.GroupBy(column => column.Field).Select(group => group.OrderBy(column => column.Rank).ToList()))
        {
            if (rivals is [var first, var second, ..] && first.Rank == second.Rank && ScheduleHeader.IsFigure(first.Field))
            {
                return new Failure(Text.Of(
                    $"Row {header.Number}: the columns '{first.Header}' and '{second.Header}' mean the same. Keep one, or rename the other.",
                    $"Строка {header.Number}: столбцы «{first.Header}» и «{second.Header}» означают одно и то же. Оставьте один или переименуйте другой."));
            }

            columns[rivals[0].Field] = rivals[0];
        }

        return columns;
    }

    /// <summary>Gives the columns the units that this row names. False when it names none, and so is no row of units.</summary>
    private static bool TakeUnits(SheetRow row, Dictionary<Field, ScheduleColumn> columns)
    {
        var withUnits = columns.Values
            .Select(column => column with { Unit = WithoutBrackets(row[column.Index].Text) })
            .Where(column => ScheduleHeader.IsUnit(column.Field, column.Unit))
            .ToList();
        withUnits.ForEach(column => columns[column.Field] = column);
        return withUnits.Count > 0;
    }

    /// <summary>Russian forms number their columns in a row of its own. A mere "1, 2" may be a valve's mark and flow.</summary>
    private static bool NumbersTheColumns(SheetRow row, int width) =>
        width > 2 && row.Cells.Select(cell => cell.Text).SequenceEqual(Enumerable.Range(1, width).Select(n => n.ToString(CultureInfo.InvariantCulture)));

    private static string WithoutBrackets(string unit) => Regex.Replace(unit, @"^[(\[](.*)[)\]]$", "$1");

    /// <summary>Without a unit in the header, the one that all other cells of the column agree on holds.</summary>
    private ScheduleColumn WithUnitOfItsCells(ScheduleColumn column)
    {
        var units = Rows
            .Select(row => _style.Split(row[column.Index]) is { Succeeded: true } split ? split.Value.Unit : "")
            .Where(unit => unit.Length > 0)
            .Distinct(StringComparer.OrdinalIgnoreCase);
        return units.Take(2).ToList() is [var only] ? column with { Unit = only } : column;
    }
}
