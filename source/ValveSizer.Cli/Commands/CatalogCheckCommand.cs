using System.CommandLine;
using ValveSizer.Cli.Output;
using ValveSizer.Files.Catalogs;
using ValveSizer.Files.Results;

namespace ValveSizer.Cli.Commands;

/// <summary><c>valvesizer catalog check</c>: everything that is wrong in catalogue files, or in the built-in catalogue.</summary>
internal sealed class CatalogCheckCommand(Page page, CommonOptions common)
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Arity = ArgumentArity.ZeroOrMore,
        Description = page.Say(
            "Catalogue files. Without any, the built-in catalogue is checked.",
            "Файлы каталогов. Если их нет, проверяется встроенный каталог."),
    };

    public Command Create()
    {
        var command = new Command("check", page.Say(
            "Find curves that do not rise, duplicates and impossible values.",
            "Найти невозрастающие кривые, повторы и невозможные значения.")) { _files, common.Catalogs };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = [.. (parsed.GetValue(_files) ?? []).Union(parsed.GetValue(common.Catalogs) ?? [])];
        var check = paths.Length == 0 ? BuiltInCatalog.Check() : CatalogCheck.Sum([.. paths.Select(path => CatalogFile.Check(path).OrRefuse())]);
        if (parsed.GetValue(common.Json))
        {
            CatalogCheckJson.Write(page.Writer, check, page.Locale);
        }
        else
        {
            FindingsView.Print(page, check.Findings, nameElements: true);
            page.Line(Text.Of(
                $"Series checked: {check.SeriesCount}. Products checked: {check.ProductCount}.",
                $"Проверено серий: {check.SeriesCount}, изделий: {check.ProductCount}."));
        }

        return check.HasErrors ? ExitCode.ErrorsFound : ExitCode.Done;
    }
}
