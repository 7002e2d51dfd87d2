using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace ValveSizer.Files.Sheets;

/// <summary>
/// Writes a workbook of plain tables. Words are inline strings, so none can be a formula. It is written
/// here rather than by a library, because every library in Revit's process can clash with another add-in's.
/// </summary>
internal static class XlsxWriter
{
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private const int MaxCellLength = 32_000;

    /// <summary>Style 1 is a header, 2 a number and 3 words; all have a thin border, so that blank columns print.</summary>
    private const string Styles = """
        <styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
          <fonts count="2"><font><sz val="10"/><name val="Arial"/></font><font><b/><sz val="10"/><name val="Arial"/></font></fonts>
          <fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill><fill><patternFill patternType="solid"><fgColor rgb="FFE8EDF3"/></patternFill></fill></fills>
          <borders count="2"><border/><border><left style="thin"/><right style="thin"/><top style="thin"/><bottom style="thin"/></border></borders>
          <cellStyleXfs count="1"><xf/></cellStyleXfs>
          <cellXfs count="4">
            <xf/>
            <xf fontId="1" fillId="2" borderId="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment vertical="center" wrapText="1"/></xf>
            <xf borderId="1" applyBorder="1" applyAlignment="1"><alignment vertical="top"/></xf>
            <xf numFmtId="49" borderId="1" applyNumberFormat="1" applyBorder="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>
          </cellXfs>
        </styleSheet>
        """;

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";
    private static readonly XNamespace Types = "http://schemas.openxmlformats.org/package/2006/content-types";

    /// <summary>What XML cannot hold, and an underscore that Excel would take for the start of such a character's escape.</summary>
    private static readonly Regex Unwritable = new(
        @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]");

    public static void Write(Stream stream, IReadOnlyList<Sheet> sheets)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        void Add(string path, Action<XmlWriter> write)
        {
            using var entry = zip.CreateEntry(path).Open();
            using var writer = XmlWriter.Create(entry, new XmlWriterSettings { Encoding = new UTF8Encoding(false) });
            write(writer);
        }

        var numbers = Enumerable.Range(1, sheets.Count).ToList();
        Add("[Content_Types].xml", new XElement(
            Types + "Types",
            Tag(Types + "Default", ("Extension", "rels"), ("ContentType", "application/vnd.openxmlformats-package.relationships+xml")),
            Tag(Types + "Override", ("PartName", "/xl/workbook.xml"), ("ContentType", Type + "sheet.main+xml")),
            Tag(Types + "Override", ("PartName", "/xl/styles.xml"), ("ContentType", Type + "styles+xml")),
            numbers.Select(n => Tag(Types + "Override", ("PartName", $"/xl/worksheets/sheet{n}.xml"), ("ContentType", Type + "worksheet+xml")))).Save);
        Add("_rels/.rels", new XElement(Package + "Relationships", Relation("book", "officeDocument", "xl/workbook.xml")).Save);
        Add("xl/_rels/workbook.xml.rels", new XElement(
            Package + "Relationships",
            numbers.Select(n => Relation($"s{n}", "worksheet", $"worksheets/sheet{n}.xml")),
            Relation("styles", "styles", "styles.xml")).Save);
        Add("xl/workbook.xml", new XElement(
            Main + "workbook",
            new XAttribute(XNamespace.Xmlns + "r", Office),
            new XElement(Main + "sheets", sheets.Select(Tab)),
            new XElement(Main + "definedNames", sheets.Select(HeaderOnEveryPage))).Save);
        Add("xl/styles.xml", XElement.Parse(Styles).Save);
        numbers.ForEach(n => Add($"xl/worksheets/sheet{n}.xml", Worksheet(sheets[n - 1]).Save));
    }

    private static XElement Tag(XName name, params (XName Name, object Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static XElement Relation(string id, string kind, string target) =>
        Tag(Package + "Relationship", ("Id", id), ("Type", $"{Office}/{kind}"), ("Target", target));

    private static XStreamingElement Worksheet(Sheet sheet) => new(
        Main + "worksheet",
        new XElement(Main + "sheetPr", Tag(Main + "pageSetUpPr", ("fitToPage", 1))),
        new XElement(Main + "sheetViews", new XElement(Main + "sheetView", new XAttribute("workbookViewId", 0), FrozenHeader())),
        new XElement(Main + "cols", sheet.Headers.Select((_, column) => ColumnWidth(sheet, column))),
        new XStreamingElement(Main + "sheetData", sheet.Rows.Prepend([.. sheet.Headers.Select(header => (Cell)header)]).Select(Row)),
        Tag(Main + "pageSetup", ("paperSize", 9), ("orientation", "landscape"), ("fitToHeight", 0)));

    private static XElement Tab(Sheet sheet, int index) =>
        Tag(Main + "sheet", ("name", sheet.Name), ("sheetId", index + 1), (XName.Get("id", Office), $"s{index + 1}"));

    private static XElement HeaderOnEveryPage(Sheet sheet, int index) =>
        new(Main + "definedName", new XAttribute("name", "_xlnm.Print_Titles"), new XAttribute("localSheetId", index), $"'{sheet.Name}'!$1:$1");

    private static XElement FrozenHeader() => Tag(Main + "pane", ("ySplit", 1), ("topLeftCell", "A2"), ("activePane", "bottomLeft"), ("state", "frozen"));

    private static XElement ColumnWidth(Sheet sheet, int column) =>
        Tag(Main + "col", ("min", column + 1), ("max", column + 1), ("width", Width(sheet, column)), ("customWidth", 1));

    /// <summary>In characters. A header wraps, so only its longest word counts.</summary>
    private static int Width(Sheet sheet, int column)
    {
        const int Margins = 2;
        const int Widest = 36;
        const int OfNumber = 8;
        var ofCells = sheet.Rows.Select(row => row[column].Words?.Length ?? OfNumber);
        var ofHeader = sheet.Headers[column].Split(' ').Select(word => word.Length + 1);
        return Margins + Math.Min(Widest, ofCells.Concat(ofHeader).Max());
    }

    private static XElement Row(Cell[] cells, int row) => new(Main + "row", new XAttribute("r", row + 1), cells.Select((cell, column) => new XElement(
        Main + "c",
        new XAttribute("r", $"{(column < 26 ? "" : (char)('A' + (column / 26) - 1))}{(char)('A' + (column % 26))}{row + 1}"),
        new XAttribute("s", row == 0 ? 1 : cell.Words is null ? 2 : 3),
        cell.Words is null ? null : new XAttribute("t", "inlineStr"),
        cell.Words is { } words ? new XElement(Main + "is", new XElement(Main + "t", new XAttribute(XNamespace.Xml + "space", "preserve"), Escape(words)))
            : cell.Number is { } number ? new XElement(Main + "v", number)
            : null)));

    private static string Escape(string words) =>
        Unwritable.Replace(words.Length > MaxCellLength ? words.Substring(0, MaxCellLength) : words, match => $"_x{(int)match.Value[0]:X4}_");
}
