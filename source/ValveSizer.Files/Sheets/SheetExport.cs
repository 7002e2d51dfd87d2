using ValveSizer.Core;
using ValveSizer.Core.Localization;
using ValveSizer.Core.Plans;
using ValveSizer.Files.Io;

namespace ValveSizer.Files.Sheets;

/// <summary>Saves the valve schedule, the bill of materials and the commissioning sheet.</summary>
public static class SheetExport
{
    /// <summary>
    /// An .xlsx path gets one workbook. A .csv path gets the schedule, with the other two
    /// beside it as NAME-materials.csv and NAME-commissioning.csv. Returns the files written.
    /// </summary>
    public static Result<IReadOnlyList<string>> Write(string path, Plan plan, Locale locale)
    {
        if (PathsOf(path) is not { Count: > 0 } paths)
        {
            return new Failure(UnknownExtension(path));
        }

        var sheets = new PlanSheets(plan.Valves, locale).All;
        var writes = paths.Count == 1
            ? [AtomicFile.Write(path, stream => XlsxWriter.Write(stream, sheets))]
            : sheets.Zip(paths, (sheet, target) => AtomicFile.WriteText(target, writer => CsvWriter.Write(writer, sheet, locale)));
        return writes.Select(write => write.Error).FirstOrDefault(error => error is not null) is { } reason ? new Failure(reason) : paths;
    }

    /// <summary>The files that <see cref="Write"/> would replace; none for an extension that it refuses.</summary>
    public static List<string> PathsOf(string path)
    {
        if (path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            return [path];
        }

        string Beside(string suffix) => path.Insert(path.Length - ".csv".Length, suffix);
        return path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ? [path, Beside("-materials"), Beside("-commissioning")] : [];
    }

    /// <summary>The refusal for a path whose extension names no format that can be written.</summary>
    public static Text UnknownExtension(string path) => Text.Of($"'{path}' must end in .xlsx or .csv.", $"Имя «{path}» должно оканчиваться на .xlsx или .csv.");
}
