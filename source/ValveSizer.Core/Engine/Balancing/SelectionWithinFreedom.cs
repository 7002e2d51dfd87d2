using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>Selects a product and a setting for a valve in a network, changing no more than its freedom allows.</summary>
internal sealed class SelectionWithinFreedom(ValveSelector selector, SizingSettings settings)
{
    private readonly InstalledValveKeeper _retention = new(selector, settings);

    /// <summary>Selects without regard to what is installed.</summary>
    public ValveSelector Afresh => selector;

    /// <summary>Whether a dial that is held or only reset gives the right flow is for the simulation to say.</summary>
    public Selection Select(ValveDuty duty, Freedom freedom)
    {
        if (!duty.Kind.HasDial)
        {
            return SelectUnverified(duty, freedom);
        }

        var installed = freedom switch
        {
            Freedom.None => _retention.AsSet(duty) ?? _retention.Reset(duty),
            Freedom.Setting => _retention.Reset(duty),
            _ => null,
        };
        return installed ?? selector.Select(duty);
    }

    /// <summary>For a valve whose result no simulated terminal shows, so that its duty alone must say whether it can stay.</summary>
    public Selection SelectUnverified(ValveDuty duty, Freedom freedom) => freedom == Freedom.Full ? selector.Select(duty) : _retention.Select(duty);
}
