using System.Globalization;
using System.Text.RegularExpressions;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Localization;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Quantities;

namespace ValveSizer.Files.Tables;

/// <summary>Turns the cells of one grid into curves, and notes all that it refuses, leaves out or assumes.</summary>
internal sealed class CurveTableReader(Series series, CurveTableOptions options)
{
    /// <summary>"1,250": in a table that has decimal points elsewhere, it may mean 1.25 or 1250.</summary>
    private static readonly Regex CommaOrThousands = new("^[1-9][0-9]{0,2},[0-9]{3}$", RegexOptions.CultureInvariant);

    private readonly List<TableProblem> _problems = [];

    public CurveTable Read(CellGrid grid)
    {
        if (TableLayout.Of(grid, _problems) is not { } layout)
        {
            return new CurveTable(series, options, [], _problems);
        }

        var settings = Settings(layout);
        var usesPoints = layout.Lines.Any(line => line.Figures.Any(cell => cell.Text.Contains('.')));
        var curves = new List<TableCurve>();
        foreach (var line in layout.Lines)
        {
            if (ProductOf(line, layout.Lines.Count == 1) is not { } product)
            {
                continue;
            }

            if (curves.Exists(other => ReferenceEquals(other.Product, product)))
            {
                Add(Severity.Error, line.Heading, Text.Of($"{product.Designation} is given twice.", $"{product.Designation} указан дважды."));
                continue;
            }

            var curve = new TableCurve(product, [.. settings.Select(one => Point(one.Label, line.Figures[one.Index], usesPoints)).OfType<TablePoint>()]);
            curves.Add(curve);
            _problems.AddRange(CurveChecks.Of(curve, line.Heading, series.Role, options.ReplacesKvs));
            CheckGaps([.. settings.Select(one => line.Figures[one.Index])]);
        }

        if (curves.Count == 0 && _problems.TrueForAll(problem => problem.Severity != Severity.Error))
        {
            Add(Severity.Error, null, Text.Of(
                $"No size of the table belongs to {series.Name}.",
                $"Ни один диаметр таблицы не относится к серии {series.Name}."));
        }

        List<TableProblem> gravestFirst = [.. _problems.OrderByDescending(problem => problem.Severity)];
        return new CurveTable(series, options, curves, gravestFirst) { Settings = settings.ConvertAll(one => one.Label) };
    }

    private void Add(Severity severity, Cell? cell, Text cause) => _problems.Add(new(severity, cell, cause));

    private List<(int Index, string Label)> Settings(TableLayout layout)
    {
        var rows = layout.Settings
            .Select((cell, index) => (Cell: cell, Index: index, Position: TableWords.Number(cell.Text)))
            .Where(row => CheckSetting(row.Cell))
            .ToList();
        var numbers = rows.Select(row => row.Position).OfType<double>().ToList();
        if (numbers.Count > 1 && numbers.Zip(numbers.Skip(1), (one, next) => one > next).All(falls => falls))
        {
            rows.Reverse();
            Add(Severity.Info, null, Text.Plain(
                "The settings fall, so the table is read from its end.",
                "Настройки убывают, поэтому таблица прочитана с конца."));
        }

        var settings = new List<(int Index, string Label)>();
        double? last = null;
        foreach (var (cell, index, position) in rows)
        {
            var label = position?.ToString("0.######", CultureInfo.InvariantCulture) ?? cell.Text;
            if (position <= last || settings.Exists(one => string.Equals(one.Label, label, StringComparison.OrdinalIgnoreCase)))
            {
                Add(Severity.Error, cell, Text.Of(
                    $"setting {cell.Text} is repeated or out of order.",
                    $"настройка {cell.Text} повторяется или нарушает порядок."));
            }
            else
            {
                settings.Add((index, label));
            }

            last = position ?? last;
        }

        return settings;
    }

    /// <summary>Whether the cell is a setting. If not, it says why its figures are left out.</summary>
    private bool CheckSetting(Cell cell)
    {
        if (TableWords.IsKvs(cell.Text))
        {
            Add(Severity.Info, cell, Text.Plain("Kvs is not a setting, so its figures are left out.", "Kvs — не настройка, эти значения пропущены."));
        }
        else if (!TableWords.IsSetting(cell.Text))
        {
            Add(Severity.Error, cell, Text.Of(
                $"'{cell.Text}' is not a setting. Write a number, or a label such as N.",
                $"«{cell.Text}» — не настройка. Нужно число или метка, например N."));
        }

        return TableWords.IsSetting(cell.Text);
    }

    /// <summary>Null, with a problem noted, when the line belongs to no one product.</summary>
    private Product? ProductOf(TableLine line, bool isOnlyLine)
    {
        var text = line.Heading?.Text ?? "";
        var namesNoSize = line.Heading is null || (TableWords.IsCapacity(text) && TableWords.Dn(text) is null);
        if (isOnlyLine && namesNoSize)
        {
            return ChosenProduct(line.Heading);
        }

        return series.Products.FirstOrDefault(product => string.Equals(product.Designation, text, StringComparison.OrdinalIgnoreCase))
            ?? ProductOfSize(line, text);
    }

    /// <summary>For a table that is headed only "Kv" or "Cv", or not at all.</summary>
    private Product? ChosenProduct(Cell? heading)
    {
        if (heading?.Text is [var initial, ..] text && (initial is 'C' or 'c') != options.FiguresAreCv)
        {
            Add(Severity.Error, heading, Text.Of(
                $"the heading '{text}' disagrees with the unit chosen for the figures.",
                $"заголовок «{text}» расходится с выбранной единицей значений."));
        }

        if (options.Product is not { } chosen)
        {
            Add(Severity.Error, null, Text.Plain(
                "The table names no size. Head it as 'DN 15', or choose the product.",
                "В таблице не указан диаметр. Подпишите его в виде «Ду 15» или выберите клапан."));
            return null;
        }

        Add(Severity.Info, null, Text.Of(
            $"The table names no size, so it is read for {chosen.Designation}.",
            $"В таблице не указан диаметр, поэтому она отнесена к {chosen.Designation}."));
        return chosen;
    }

    private Product? ProductOfSize(TableLine line, string text)
    {
        if (TableWords.Dn(text) is not { } dn)
        {
            Add(Severity.Error, line.Heading, Text.Of($"'{text}' is not a size. Write it as 'DN 15'.", $"«{text}» — не диаметр. Запишите его в виде «Ду 15»."));
            return null;
        }

        var variant = TableWords.Variant(text);
        var fitting = series.Products
            .Where(product => product.Dn == dn && string.Equals(TableWords.Variant(product.Designation), variant, StringComparison.OrdinalIgnoreCase))
            .ToList();
        if (fitting.Count > 1)
        {
            var names = string.Join(", ", fitting.Select(product => product.Designation));
            Add(Severity.Error, line.Heading, Text.Of(
                $"'{text}' fits several products: {names}. Write the whole name.",
                $"«{text}» подходит к нескольким клапанам: {names}. Напишите название полностью."));
        }
        else if (fitting.Count == 0)
        {
            Add(Severity.Warning, line.Heading, Text.Of(
                $"{series.Name} has no '{text}', so its figures are left out.",
                $"в серии {series.Name} нет «{text}», эти значения пропущены."));
        }

        return fitting.Count == 1 ? fitting[0] : null;
    }

    private TablePoint? Point(string label, Cell cell, bool usesPoints)
    {
        if (cell.IsBlank)
        {
            return null;
        }

        if (TableWords.Number(cell.Text) is not { } number)
        {
            Add(Severity.Error, cell, Text.Of($"'{cell.Text}' is not a number of zero or more.", $"«{cell.Text}» — не число или меньше нуля."));
            return null;
        }

        if (usesPoints && CommaOrThousands.IsMatch(cell.Text))
        {
            Add(Severity.Error, cell, Text.Of(
                $"in '{cell.Text}' the comma may mark decimals or thousands. Write it with a point or with neither.",
                $"в «{cell.Text}» запятая может отделять дробную часть или тысячи. Запишите число с точкой или без разделителя."));
            return null;
        }

        return new TablePoint(new Setting(label, options.FiguresAreCv ? Kv.FromCv(number) : Kv.FromCubicMetresPerHour(number)), cell);
    }

    private void CheckGaps(List<Cell> figures)
    {
        // Empty cells at either end only shorten the curve.
        var inner = figures.Take(figures.FindLastIndex(cell => !cell.IsBlank)).SkipWhile(cell => cell.IsBlank);
        foreach (var gap in inner.Where(cell => cell.IsBlank))
        {
            Add(Severity.Warning, gap, Text.Plain(
                "the cell is empty, so the curve goes straight from the figure before it to the next.",
                "ячейка пуста, поэтому кривая идёт по прямой от предыдущего значения к следующему."));
        }
    }
}
