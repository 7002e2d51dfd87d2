using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Networks.Balancing;

/// <summary>Chooses for a valve in a network, within the freedom that it has been given.</summary>
internal sealed class Chooser(ValveSelector selector, SizingSettings settings)
{
    private readonly Retention _retention = new(selector, settings);

    public ValveSelector Selector => selector;

    /// <summary>Whether a dial that is held or only reset gives the right flow is for the simulation to say.</summary>
    public Selection Select(ValveSite site, ValveDuty duty) => !site.Kind.HasDial ? SelectUnverified(site, duty) : site.Freedom switch
    {
        Freedom.None => _retention.AsSet(duty) ?? _retention.Reset(duty),
        Freedom.Setting => _retention.Reset(duty),
        _ => null,
    } ?? selector.Select(duty);

    /// <summary>For a valve whose result no simulated terminal shows.</summary>
    public Selection SelectUnverified(ValveSite site, ValveDuty duty) => site.Freedom == Freedom.Full ? selector.Select(duty) : _retention.Select(duty);
}
