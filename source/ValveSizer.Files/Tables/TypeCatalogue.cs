using System.Globalization;
using System.Text.RegularExpressions;
using ValveSizer.Core;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Localization;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Quantities;
using ValveSizer.Files.Spreadsheets;

namespace ValveSizer.Files.Tables;

/// <summary>Reads the text file that lists a Revit family's types: a header of Name##TYPE##UNITS, and one type in each row.</summary>
internal static class TypeCatalogue
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const double HalfInchMillimetres = 12.7;

    /// <summary>Half an inch written in feet or metres is rounded, by less than this many millimetres.</summary>
    private const double HalfInchTolerance = 0.05;

    /// <summary>The other inch sizes lie within this share of their DN.</summary>
    private const double InchSizeTolerance = 0.06;

    /// <summary>No size or Kvs comes near it, in any unit.</summary>
    private const double GreatestFigure = 1e6;

    /// <summary>Enough to keep any maker's figure, and to drop the noise of converting its unit.</summary>
    private const int KvsDecimals = 6;

    private static readonly Regex SizeName = new(
        @"^(\w+_)?(DN|Ду|Dy|Size|Размер|Nominal (Diameter|Size|Radius)|Диаметр условный|Условный (диаметр|проход)|Номинальный (диаметр|радиус))##",
        AnyCase);

    private static readonly Regex CapacityName = new(@"^(\w+_)?(Kvs|Cvs?|(Условная )?пропускная способность)\b[^#]*##", AnyCase);
    private static readonly int[] NominalSizes = [6, 8, 10, 15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600];

    private static readonly Dictionary<string, double> Millimetres = new(StringComparer.OrdinalIgnoreCase)
    {
        [""] = 1,
        ["MILLIMETERS"] = 1,
        ["CENTIMETERS"] = 10,
        ["METERS"] = 1000,
        ["INCHES"] = 25.4,
        ["FEET"] = 304.8,
    };

    private static readonly Dictionary<string, double> CubicMetresPerHour = new(StringComparer.OrdinalIgnoreCase)
    {
        [""] = 1,
        ["GENERAL"] = 1,
        ["CUBIC_METERS_PER_HOUR"] = 1,
        ["LITERS_PER_SECOND"] = 3.6,
        ["LITERS_PER_HOUR"] = 0.001,
    };

    public static bool IsHeader(SheetRow row) => row.Cells.Count > 1 && row.Cells.Skip(1).All(cell => cell.Text.Contains("##"));

    public static Result<ImportedSeries> Read(List<SheetRow> rows, char? separator, ImportOptions options, Catalog catalog)
    {
        List<string> headers = [.. rows[0].Cells.Select(cell => cell.Text)];
        if (ColumnsOf(headers) is not { } columns)
        {
            return new Failure(Text.Plain(
                "The type catalogue needs a column Kvs or Cv, and that column and the size must be in a known unit.",
                "В каталоге типоразмеров нужен столбец Kvs или Cv; он и диаметр должны быть в известных единицах."));
        }

        var recognizer = new ValveRecognizer(catalog);
        if ((options.Role ?? catalog.Find(options.Series)?.Role ?? recognizer.Recognize(options.Series).Role) is not { } role)
        {
            return new Failure(Text.Of(
                $"The name '{options.Series}' does not say what its valves do. State their role.",
                $"По названию «{options.Series}» не определить назначение клапанов. Укажите его."));
        }

        var style = new NumberStyle(rows.Skip(1).SelectMany(row => row.Cells.Skip(1)), separator);
        var products = new List<Product>();
        var problems = new List<TableProblem>();
        foreach (var row in rows.Skip(1))
        {
            var name = row[0].Text;
            if (columns.Kvs.Read(row, style) is not { } kvs)
            {
                problems.Add(UnusableFigure(row, columns.Kvs.Index));
            }
            else if ((columns.Size is { } size ? Nominal(size.Read(row, style)) : recognizer.Recognize(name).Dn) is not { } dn)
            {
                problems.Add(UnusableFigure(row, columns.Size?.Index ?? 0));
            }
            else if (name.Length == 0 || row.Cells.Count > headers.Count || products.Exists(product => product.Designation == name))
            {
                problems.Add(UnusableRow(row));
            }
            else
            {
                products.Add(new Product(options.Series, name, dn, options.Provenance) { Kvs = Kv.FromCubicMetresPerHour(Math.Round(kvs, KvsDecimals)) });
            }
        }

        return products.Count > 0
            ? new ImportedSeries(new Series(options.Series, "", role, products), problems)
            : new Failure(problems.FirstOrDefault()?.Message ?? Text.Plain("The type catalogue lists no types.", "В каталоге нет типоразмеров."));
    }

    /// <summary>Null when there is no Kvs, or either column has an unknown unit. Without a column for it, the size is in the type's name.</summary>
    private static (FigureColumn Kvs, FigureColumn? Size)? ColumnsOf(List<string> headers)
    {
        var capacity = headers.FindIndex(CapacityName.IsMatch);
        if (capacity < 0 || !CubicMetresPerHour.TryGetValue(UnitOf(headers[capacity]), out var toKv))
        {
            return null;
        }

        var isCv = Regex.IsMatch(headers[capacity], @"^(\w+_)?Cv", AnyCase);
        var kvs = new FigureColumn(capacity, isCv ? Kv.FromCv(1).CubicMetresPerHour : toKv);
        var size = headers.FindIndex(SizeName.IsMatch);
        if (size < 0)
        {
            return (kvs, null);
        }

        var isRadius = Regex.IsMatch(headers[size], "radius|радиус", AnyCase);
        return Millimetres.TryGetValue(UnitOf(headers[size]), out var toMillimetres)
            ? (kvs, new FigureColumn(size, isRadius ? 2 * toMillimetres : toMillimetres))
            : null;
    }

    private static string UnitOf(string header) => header.Split(["##"], StringSplitOptions.None) is [_, _, var unit, ..] ? unit.Trim() : "";

    /// <summary>Half an inch is DN15, and so the one inch size that lies far from its DN.</summary>
    private static int? Nominal(double? millimetres) => millimetres switch
    {
        null => null,
        { } size when Math.Abs(size - HalfInchMillimetres) < HalfInchTolerance => 15,
        { } size => Array.Find(NominalSizes, dn => Math.Abs((size / dn) - 1) < InchSizeTolerance) is > 0 and var nominal ? nominal : null,
    };

    private static TableProblem UnusableFigure(SheetRow row, int column) => Problem(row, column, Text.Of(
        $"'{row[column].Text}' is not a usable Kvs or size, so the type '{row[0].Text}' is left out.",
        $"«{row[column].Text}» не годится как Kvs или диаметр, поэтому типоразмер «{row[0].Text}» пропущен."));

    private static TableProblem UnusableRow(SheetRow row) => Problem(row, 0, Text.Of(
        $"the type '{row[0].Text}' has no name of its own, or more cells than the header, and is left out.",
        $"у типоразмера «{row[0].Text}» нет своего имени или ячеек больше, чем в заголовке; он пропущен."));

    private static TableProblem Problem(SheetRow row, int column, Text cause) => new(Severity.Error, new Cell(row.Number, column + 1, row[column].Text), cause);

    /// <summary>A column of numbers, with the factor that turns them into m³/h or millimetres.</summary>
    private sealed record FigureColumn(int Index, double Factor)
    {
        /// <summary>Null unless the cell is a plain, positive number.</summary>
        public double? Read(SheetRow row, NumberStyle style) =>
            style.Split(row[Index]) is { Succeeded: true, Value: { Unit: "" } split }
            && double.TryParse(split.Number, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number is > 0 and < GreatestFigure
                ? number * Factor
                : null;
    }
}
