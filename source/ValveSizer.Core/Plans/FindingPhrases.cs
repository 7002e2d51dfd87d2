namespace ValveSizer.Core.Plans;

/// <summary>What many remedies say alike.</summary>
internal static class FindingPhrases
{
    /// <summary>Where a whole family is corrected without editing it.</summary>
    public static Text ForFamily { get; } = Text.Plain(
        "on the Model page, or under 'families' in the settings",
        "на странице «Модель» или в разделе «families» настроек");

    /// <summary>Where a system is given its design temperatures.</summary>
    public static Text ForSystem { get; } = Text.Plain(
        "on the Model page, or under 'systems' in the settings",
        "на странице «Модель» или в разделе «systems» настроек");

    /// <summary>A pressure to reach is rounded up, so that the figure as printed is enough.</summary>
    public static PressureDifference AtLeast(PressureDifference needed) => PressureDifference.FromKilopascals(RoundedUp(needed.Kilopascals));

    public static GaugePressure AtLeast(GaugePressure needed) => GaugePressure.FromKilopascals(RoundedUp(needed.Kilopascals));

    /// <summary>A pressure to stay under is rounded down.</summary>
    public static PressureDifference AtMost(PressureDifference limit) => PressureDifference.FromKilopascals(-RoundedUp(-limit.Kilopascals));

    /// <summary>To three significant digits, fewer than are printed.</summary>
    private static double RoundedUp(double value)
    {
        const double Noise = 1e-6;
        var step = value == 0 ? 1 : Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - 2);
        return Math.Ceiling((value / step) - Noise) * step;
    }
}
