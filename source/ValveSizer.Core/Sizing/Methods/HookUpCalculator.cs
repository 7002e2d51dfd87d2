using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing.Methods;

/// <summary>Sizes all the valves round one coil that is not part of a network, by the coil method.</summary>
public static class HookUpCalculator
{
    public const string ControlId = "control";
    public const string BalancingId = "balancing";
    public const string BypassId = "bypass";
    public const string ShutOffId = "shut-off";

    /// <summary>The element that holds the loss of the whole unit.</summary>
    public const string UnitId = "unit";

    /// <summary>The valves come in the order of the ids above; one that the hook-up does not need is left out.</summary>
    public static Plan Size(HookUpDuty duty, Catalog catalog, SizingSettings settings) =>
        new HookUpSizing(duty, new ValveSelector(catalog, settings), settings).Run();
}
