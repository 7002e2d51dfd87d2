using ValveSizer.Core.Localization;

namespace ValveSizer.Files.Sheets;

/// <summary>Writes a sheet as Excel expects it in the reader's language: commas and points in English, semicolons and decimal commas in Russian.</summary>
internal static class CsvWriter
{
    private static readonly char[] NeedQuotes = [',', ';', '"', '\r', '\n', '\t'];

    public static void Write(TextWriter writer, Sheet sheet, Locale locale)
    {
        var separator = locale.Language == Language.Russian ? ";" : ",";

        // Without the byte-order mark, Excel reads UTF-8 as the system's code page.
        writer.Write('\uFEFF');
        writer.Write(string.Join(separator, sheet.Headers.Select(Words)) + "\r\n");
        foreach (var row in sheet.Rows)
        {
            var cells = row.Select(cell => cell.Number?.ToString("0.#########", locale.NumberFormat) ?? Words(cell.Words ?? ""));
            writer.Write(string.Join(separator, cells) + "\r\n");
        }
    }

    /// <summary>An apostrophe keeps a spreadsheet from running words as a formula.</summary>
    private static string Words(string words)
    {
        var inert = words.TrimStart() is ['=' or '+' or '-' or '@', ..] || words is ['\t' or '\r', ..] ? "'" + words : words;
        return inert.IndexOfAny(NeedQuotes) >= 0 ? $"\"{inert.Replace("\"", "\"\"")}\"" : inert;
    }
}
