using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using ValveSizer.Core.Localization;

namespace ValveSizer.Files.Spreadsheets;

/// <summary>Reads the values of an XLSX workbook as a stream, with a bound on what it unpacks.</summary>
internal sealed class Workbook : IDisposable
{
    private const int MaxDepth = 32;
    private const long MaxIndexBytes = 16 << 20;

    private static readonly Regex Escaped = new("_x([0-9A-Fa-f]{4})_");
    private static readonly Regex Literals = new(@"""[^""]*""|\[[^\]]*\]|\\.|[_*].");

    private readonly ZipArchive _zip;
    private readonly List<string> _strings = [];
    private readonly List<bool> _isDateStyle = [];

    public Workbook(Stream stream)
    {
        _zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (_zip.Entries.Where(entry => entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)).Sum(entry => (double)entry.Length) > Spreadsheet.MaxBytes)
        {
            throw new SpreadsheetException(Spreadsheet.TooLarge);
        }
    }

    public static Text Damaged => Text.Plain(
        "This is not an XLSX workbook, or it is damaged or has a password. Save it again as XLSX or CSV.",
        "Это не книга XLSX, либо она повреждена или защищена паролем. Сохраните её заново как XLSX или CSV.");

    public void Dispose() => _zip.Dispose();

    /// <summary>The sheets that are not hidden, in the order of their tabs.</summary>
    public IEnumerable<Reading> Sheets()
    {
        var parts = Named(Index("xl/_rels/workbook.xml.rels"), "Relationship").Select(relation => (Id: Attribute(relation, "Id"), Type: Attribute(relation, "Type") ?? "", Target: Attribute(relation, "Target") ?? ""))
            .Select(part => part with { Target = part.Target is ['/', .. var rooted] ? rooted : "xl/" + part.Target })
            .ToList();
        parts.FindAll(part => part.Type.EndsWith("/sharedStrings", StringComparison.Ordinal)).ForEach(part => ReadStrings(part.Target));
        parts.FindAll(part => part.Type.EndsWith("/styles", StringComparison.Ordinal)).ForEach(part => ReadStyles(Index(part.Target)));
        return Named(Index("xl/workbook.xml"), "sheet")
            .Where(sheet => Attribute(sheet, "state") is null or "visible")
            .Select(sheet => new Reading(Rows(parts.Find(part => part.Id == Attribute(sheet, "id")).Target ?? ""), Attribute(sheet, "name")));
    }

    private static IEnumerable<XElement> Named(XContainer parent, string name) => parent.Descendants().Where(element => element.Name.LocalName == name);

    private static string? Attribute(XElement element, string name) => element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static int? Whole(string? text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static bool Next(XmlReader reader) => reader.Read() && (reader.Depth <= MaxDepth ? true : throw new SpreadsheetException(Damaged));

    /// <summary>The text within the element at the reader, without formulas and phonetic guides.</summary>
    private static string Content(XmlReader reader)
    {
        var (depth, words, inside) = (reader.Depth, "", "");
        var skipBelow = int.MaxValue;
        for (var more = !reader.IsEmptyElement; more && Next(reader) && reader.Depth > depth;)
        {
            skipBelow = reader.Depth <= skipBelow ? int.MaxValue : skipBelow;
            if (reader.NodeType == XmlNodeType.Element)
            {
                (inside, skipBelow) = (reader.LocalName, reader.LocalName == "rPh" ? reader.Depth : skipBelow);
            }
            else if (reader.NodeType == XmlNodeType.EndElement)
            {
                inside = "";
            }
            else if (inside is "t" or "v" && reader.Depth <= skipBelow)
            {
                words += reader.Value;
                Spreadsheet.CheckSize(1, 1, words.Length);
            }
        }

        return Escaped.Replace(words, match => ((char)Convert.ToInt32(match.Groups[1].Value, 16)).ToString()).Trim();
    }

    private XmlReader Open(string part, long limit = Spreadsheet.MaxBytes) => XmlReader.Create(
        (_zip.Entries.FirstOrDefault(entry => string.Equals(entry.FullName.Replace('\\', '/'), part, StringComparison.OrdinalIgnoreCase)) ?? throw new SpreadsheetException(Damaged)).Open(),
        new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, MaxCharactersInDocument = limit, CloseInput = true });

    /// <summary>One of the small parts that say where the rest is. Its depth is checked before it is built in memory.</summary>
    private XDocument Index(string part)
    {
        using (var check = Open(part, MaxIndexBytes))
        {
            while (Next(check))
            {
                // Reading is the check.
            }
        }

        using var reader = Open(part, MaxIndexBytes);
        return XDocument.Load(reader);
    }

    private void ReadStrings(string part)
    {
        using var reader = Open(part);
        while (Next(reader))
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "si" })
            {
                _strings.Add(Content(reader));
            }
        }
    }

    /// <summary>A spreadsheet turns "1.5" into the first of May where the comma is decimal, and stores the day's number. That must not pass for a figure.</summary>
    private void ReadStyles(XDocument styles)
    {
        var dates = new HashSet<int?>(Named(styles, "numFmt").Where(format => Literals.Replace(Attribute(format, "formatCode") ?? "", "").IndexOfAny(['d', 'y', 'm', 'D', 'Y', 'M']) >= 0).Select(format => Whole(Attribute(format, "numFmtId"))));
        _isDateStyle.AddRange(Named(styles, "cellXfs").SelectMany(list => Named(list, "xf")).Select(style => Whole(Attribute(style, "numFmtId")) is var id && (id is (>= 14 and <= 22) or (>= 45 and <= 47) || dates.Contains(id))));
    }

    private IEnumerable<SheetRow> Rows(string part)
    {
        using var reader = Open(part);
        var (number, column, cells) = (0, 0, new List<SheetCell>());
        while (Next(reader))
        {
            if (reader is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                (number, column, cells) = (Whole(reader.GetAttribute("r")) ?? number + 1, 0, []);
                Spreadsheet.CheckSize(number, 0, 0);
            }
            else if (reader is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = reader.GetAttribute("r") is [>= 'A' and <= 'Z', ..] place ? place.TakeWhile(letter => letter is >= 'A' and <= 'Z').Take(4).Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) : column + 1;
                if (CellAt(reader) is { Text.Length: > 0 } cell && column > cells.Count)
                {
                    Spreadsheet.CheckSize(number, column, 0);
                    cells.AddRange(Enumerable.Repeat(new SheetCell(""), column - 1 - cells.Count).Append(cell));
                }
            }
            else if (reader is { NodeType: XmlNodeType.EndElement, LocalName: "row" } && cells.Count > 0)
            {
                yield return new SheetRow(number, cells);
            }
        }
    }

    private SheetCell CellAt(XmlReader reader)
    {
        var (type, style, words) = (reader.GetAttribute("t"), Whole(reader.GetAttribute("s")), Content(reader));
        return type switch
        {
            "s" => new SheetCell(Whole(words) is { } index && index < _strings.Count ? _strings[index] : throw new SpreadsheetException(Damaged)),
            "b" => new SheetCell(words == "1" ? "TRUE" : "FALSE"),
            null or "n" when style < _isDateStyle.Count && _isDateStyle[style.Value] && double.TryParse(words, NumberStyles.Float, CultureInfo.InvariantCulture, out var day) && day is >= 0 and < 2e6 =>
                new SheetCell(DateTime.FromOADate(day).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            null or "n" => new SheetCell(words, IsNumber: true),
            _ => new SheetCell(words),
        };
    }
}
