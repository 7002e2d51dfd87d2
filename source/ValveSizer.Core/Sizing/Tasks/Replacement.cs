namespace ValveSizer.Core.Sizing;

/// <summary>An installed valve beside the one that would replace it.</summary>
/// <param name="Duty">What either must do.</param>
/// <param name="Installed">The installed product, within its limits, at the setting that is weighed.</param>
/// <param name="Fresh">What would be chosen if nothing were installed.</param>
/// <param name="Rounding">How the duty's method rounds.</param>
internal readonly record struct Replacement(ValveDuty Duty, Selection Installed, Selection Fresh, Rounding Rounding)
{
    /// <summary>The new valve would stand at the same Kv and hold the same flow.</summary>
    public bool GainsNothing => Installed.KvSet == Fresh.KvSet && Installed.FlowSet == Fresh.FlowSet;
}
