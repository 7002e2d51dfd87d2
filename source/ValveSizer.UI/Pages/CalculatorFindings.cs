using ValveSizer.Core.Quantities;

namespace ValveSizer.UI.Pages;

/// <summary>What the calculator assumes for a field that is left empty.</summary>
internal static class CalculatorFindings
{
    /// <summary>A warning where cavitation is checked, since hot water cavitates far sooner.</summary>
    public static Finding TemperatureAssumed(Temperature temperature, bool cavitationChecked) => new(
        "assumed-temperature",
        cavitationChecked ? Severity.Warning : Severity.Info,
        [],
        Text.Of(
            $"The temperature is empty, so density and checks are at {temperature}.",
            $"Температура не указана, поэтому плотность и проверки даны при {temperature}."),
        Text.Plain("Enter the temperature at the valve.", "Введите температуру у клапана."));

    public static Finding SupplyTemperatureTaken(Temperature supply) => new("supply-temperature-taken", Severity.Info, [],
        Text.Of($"The valve is taken to be in the supply, at {supply}.", $"Клапан считается установленным на подаче, при {supply}."),
        Text.Plain("For a valve in the return, enter the temperature at the valve.", "Для клапана на обратке введите температуру у клапана."));
}
