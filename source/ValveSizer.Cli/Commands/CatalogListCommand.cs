using System.CommandLine;
using ValveSizer.Cli.Output;
using ValveSizer.Core.Catalogs;
using ValveSizer.Files.Results;

namespace ValveSizer.Cli.Commands;

/// <summary><c>valvesizer catalog list</c>: the series of the catalogue, or the products of one.</summary>
internal sealed class CatalogListCommand(Page page, CommonOptions common)
{
    private readonly Option<string> _series =
        Options.Value("--series", "NAME", page.Say("List the products of this series, with their sources.", "Показать изделия этой серии и источники данных."));
    private readonly Option<string> _role =
        Options.Word<ValveRole>("--role", page.Say("List only the series for this role.", "Показать только серии этого назначения."));

    public Command Create()
    {
        var command = new Command("list", page.Say(
            "List the valves that can be chosen.",
            "Показать клапаны, из которых идёт подбор.")) { _series, _role, common.Catalogs };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var catalog = common.ReadCatalog(parsed);
        if (parsed.GetValue(_series) is { } name && catalog.Find(name) is null && catalog.Devices.FirstOrDefault(one => one.IsNamed(name)) is { } device)
        {
            return ListSizes(device, parsed.GetValue(common.Json));
        }

        var named = parsed.Series(_series, catalog);
        var role = parsed.Keyword<ValveRole>(_role);
        Series[] listed = [.. (named is null ? catalog.Series : [named]).Where(series => role is null || series.Role == role)];
        var devices = named is null && role is null ? catalog.Devices : [];
        if (parsed.GetValue(common.Json))
        {
            CatalogListJson.Write(page.Writer, new Catalog(listed) { Devices = devices });
        }
        else if (named is not null && listed.Length > 0)
        {
            CatalogView.PrintProducts(page, named);
        }
        else
        {
            CatalogView.PrintSeries(page, listed, devices);
        }

        return ExitCode.Done;
    }

    private int ListSizes(DeviceSeries series, bool asJson)
    {
        if (asJson)
        {
            CatalogListJson.Write(page.Writer, new Catalog([]) { Devices = [series] });
        }
        else
        {
            DeviceView.PrintSizes(page, series);
        }

        return ExitCode.Done;
    }
}
