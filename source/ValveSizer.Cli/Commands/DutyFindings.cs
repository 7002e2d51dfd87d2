using ValveSizer.Core.Plans;

namespace ValveSizer.Cli.Commands;

/// <summary>What was assumed in reading a duty from the command line.</summary>
internal static class DutyFindings
{
    public static Finding GaugeAssumed(string option, GaugePressure pressure) => new("gauge-assumed", Severity.Info, [DutyReader.ValveId],
        Text.Of($"{option} was taken as gauge pressure: {pressure}.", $"Давление {option} принято избыточным: {pressure}."),
        Text.Plain("End its unit in 'a' for absolute or 'g' for gauge.", "Допишите к единице «абс» для абсолютного давления или «изб» для избыточного."));

    /// <summary>A warning where cavitation is checked, since hot water cavitates far sooner.</summary>
    public static Finding TemperatureAssumed(Temperature temperature, bool cavitationChecked) => new(
        "assumed-temperature",
        cavitationChecked ? Severity.Warning : Severity.Info,
        [DutyReader.ValveId],
        Text.Of(
            $"No temperature is given, so {temperature} is assumed for the density and for every check.",
            $"Температура не задана, поэтому для плотности и всех проверок принято {temperature}."),
        Text.Plain("Give it with --temperature.", "Задайте её в --temperature."));

    public static Finding SupplyTemperatureTaken(Temperature supply) => new("supply-temperature-taken", Severity.Info, [DutyReader.ValveId],
        Text.Of($"The valve is assumed to sit in the supply, at {supply}.", $"Принято, что клапан стоит на подаче, при {supply}."),
        Text.Plain("For a valve in the return, give --temperature.", "Для клапана на обратке задайте --temperature."));
}
