using ValveSizer.Core.Localization;
using ValveSizer.Core.Plans;

namespace ValveSizer.Files.Tables;

/// <summary>One size's figures, in the order of the settings. The heading is null when the table has none.</summary>
internal sealed record TableLine(Cell? Heading, IReadOnlyList<Cell> Figures);

/// <summary>Which cells of a grid are settings, which are sizes and which are figures.</summary>
internal sealed record TableLayout(IReadOnlyList<Cell> Settings, IReadOnlyList<TableLine> Lines)
{
    /// <summary>How surely the settings run down the first column, from the weakest sign to the strongest.</summary>
    private enum Sign
    {
        None,

        /// <summary>Two columns of figures, without headings.</summary>
        BarePairs,

        /// <summary>The headings are plain numbers that could be sizes.</summary>
        NumbersLikeSizes,

        /// <summary>The one heading is "Kv" or its like.</summary>
        CapacityHeading,

        /// <summary>A heading spells a size out, as "DN 15".</summary>
        NamedSize,
    }

    /// <summary>Null, with an error among the problems, when the grid's shape leaves a doubt.</summary>
    public static TableLayout? Of(CellGrid grid, List<TableProblem> problems)
    {
        var rows = grid.Rows.Select(row => row.ToList()).ToList();
        while (rows.Count > 2 && TitleIn(rows[0]) is { } title)
        {
            problems.Add(new(Severity.Info, title, Text.Of(
                $"'{title.Text}' is taken for a title and left out.",
                $"«{title.Text}» принято за название и пропущено.")));
            rows.RemoveAt(0);
        }

        if (rows.Count < 2 || rows.Max(row => row.Count) < 2)
        {
            return Refuse(null, Text.Plain(
                "The table needs settings and their Kv: two rows and two columns at least.",
                "В таблице нужны настройки и их Kv: не меньше двух строк и двух столбцов."));
        }

        var width = rows.Max(row => row.Count);
        if (rows[0].Count == width - 1 && LacksCorner(rows, grid.KeepsEmptyCells))
        {
            rows[0].Insert(0, new Cell(rows[0][0].Row, 1, ""));
        }

        if (!grid.KeepsEmptyCells && rows.Find(row => row.Count != width) is { } odd)
        {
            var fullRow = rows.First(row => row.Count == width)[0].Row;
            return Refuse(odd[^1], Text.Of(
                $"this row has {odd.Count} cells and row {fullRow} has {width}, so the columns cannot be lined up. Put a dash in each empty cell.",
                $"ячеек в этой строке {odd.Count}, а в строке {fullRow} — {width}, и столбцы не сопоставить. Поставьте прочерк в каждую пустую ячейку."));
        }

        var asGiven = WithoutEmptyColumns(rows.ConvertAll(row => Padded(row, width)));
        var turned = Turn(asGiven);
        var signAsGiven = SignOfSettingsDown(asGiven);
        var signTurned = SignOfSettingsDown(turned);
        if (signAsGiven == signTurned)
        {
            return Refuse(null, Text.Plain(
                "It is not clear where the sizes and the settings are. Head each size as 'DN 15'.",
                "Неясно, где диаметры, а где настройки. Подпишите каждый диаметр в виде «Ду 15»."));
        }

        return WithSettingsDown(signAsGiven > signTurned ? asGiven : turned);

        TableLayout? Refuse(Cell? cell, Text cause)
        {
            problems.Add(new(Severity.Error, cell, cause));
            return null;
        }
    }

    /// <summary>A row's only cell, if it is neither a setting nor a size.</summary>
    private static Cell? TitleIn(List<Cell> row) =>
        row.FindAll(cell => !cell.IsBlank) is [var only] && !TableWords.IsSetting(only.Text) && TableWords.Dn(only.Text) is null ? only : null;

    /// <summary>Copying drops the empty corner. A first cell that is a size, or a setting above a size, cannot be the corner.</summary>
    private static bool LacksCorner(List<List<Cell>> rows, bool keepsEmptyCells)
    {
        var top = rows[0];
        if (keepsEmptyCells && rows.Skip(1).Any(row => row.Count <= top.Count))
        {
            return false;
        }

        var below = rows[1][0].Text;
        var isSettingAboveSize = TableWords.IsSetting(top[0].Text) && (TableWords.IsNominalSize(below) || TableWords.IsCapacity(below));
        return isSettingAboveSize || top.TrueForAll(cell => TableWords.IsNominalSize(cell.Text));
    }

    private static List<Cell> Padded(List<Cell> row, int width) =>
        [.. row, .. Enumerable.Range(row.Count + 1, width - row.Count).Select(column => new Cell(row[0].Row, column, ""))];

    private static List<List<Cell>> WithoutEmptyColumns(List<List<Cell>> rows) =>
        Turn(Turn(rows).FindAll(column => column.Exists(cell => cell.Text.Length > 0)));

    /// <summary>Rows become columns. They must be equally long.</summary>
    private static List<List<Cell>> Turn(List<List<Cell>> rows) => [.. rows[0].Select((_, column) => rows.ConvertAll(row => row[column]))];

    /// <summary>A letter in the corner is a heading, as "n" for turns, unless figures follow it.</summary>
    private static bool HasHeadings(List<List<Cell>> rows)
    {
        var corner = rows[0][0].Text;
        return !TableWords.IsSetting(corner)
            || (TableWords.IsDialWord(corner) && rows[0].Skip(1).Any(cell => !cell.IsBlank && TableWords.Number(cell.Text) is null));
    }

    private static Sign SignOfSettingsDown(List<List<Cell>> rows)
    {
        var headings = rows[0].Skip(1).Select(cell => cell.Text).ToList();
        if (!HasHeadings(rows))
        {
            return headings.Count == 1 && rows.Count > 2 ? Sign.BarePairs : Sign.None;
        }

        return headings switch
        {
            _ when headings.Exists(text => TableWords.IsNominalSize(text) && TableWords.Number(text) is null) => Sign.NamedSize,
            [var only] when TableWords.IsCapacity(only) => Sign.CapacityHeading,
            [_, ..] when headings.TrueForAll(TableWords.IsNominalSize) => Sign.NumbersLikeSizes,
            _ => Sign.None,
        };
    }

    private static TableLayout WithSettingsDown(List<List<Cell>> rows)
    {
        var columns = Turn(rows);
        if (!HasHeadings(rows))
        {
            return new(columns[0], [.. columns.Skip(1).Select(column => new TableLine(null, column))]);
        }

        // In "DN 15 | Kv" the size stands over the settings.
        var corner = columns.Count == 2 && TableWords.IsCapacity(rows[0][1].Text) && TableWords.IsNominalSize(rows[0][0].Text) ? rows[0][0] : null;
        return new([.. columns[0].Skip(1)], [.. columns.Skip(1).Select(column => new TableLine(corner ?? column[0], [.. column.Skip(1)]))]);
    }
}
