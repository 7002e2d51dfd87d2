using System.CommandLine;
using System.Diagnostics;
using ValveSizer.Cli.Output;
using ValveSizer.Core.Substations;
using ValveSizer.Files.Reports;
using ValveSizer.Files.Results;
using ValveSizer.Files.Substations;

namespace ValveSizer.Cli.Commands;

/// <summary><c>valvesizer substation</c>: sizes a district-heating substation.</summary>
internal sealed class SubstationCommand(Page page, CommonOptions common)
{
    private readonly SubstationInput _input = new(page);
    private readonly ReportOptions _reports = new(page);
    private readonly Option<bool> _steps = new("--steps") { Description = page.Say("Show each valve's calculation.", "Показать расчёт каждого клапана.") };

    public Command Create()
    {
        var command = new Command("substation", page.Say(
            "Size a district-heating substation by the Teplosila method.",
            "Подобрать клапаны и регуляторы теплового пункта по методике «Теплосила».")) { _input.File };
        foreach (var option in _input.All.Concat([_steps, common.Settings, common.Catalogs, _reports.Report, _reports.Schedule]))
        {
            command.Add(option);
        }

        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        _reports.Check(parsed, parsed.GetValue(_input.File) is { } file ? [file] : []);
        var clock = Stopwatch.StartNew();
        var settings = common.ReadSettings(parsed);
        var catalog = common.ReadCatalog(parsed);
        var substation = _input.Read(parsed, settings.Substation);
        var read = clock.Elapsed;

        var sized = SubstationSizer.Size(substation, catalog, settings).OrRefuse(parsed.GetValue(_input.File));
        sized = sized with { Plan = sized.Plan with { Findings = [.. sized.Plan.Findings, .. _input.Findings] } };
        _reports.Write(parsed, [ReportInput.ForSubstation(page.Say("Substation", "Тепловой пункт"), substation, sized, catalog, settings, page.Locale)]);
        if (parsed.GetValue(common.Json))
        {
            SubstationJson.Write(page.Writer, sized, new Timings(read, clock.Elapsed - read), page.Locale);
        }
        else
        {
            SubstationView.Print(page, sized, parsed.GetValue(_steps));
        }

        return ExitCode.Of([sized.Plan]);
    }
}
