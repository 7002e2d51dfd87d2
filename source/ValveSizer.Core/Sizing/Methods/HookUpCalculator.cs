using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing.Methods;

/// <summary>Sizes all the valves round one coil that is not part of a network, by the coil method.</summary>
public static class HookUpCalculator
{
    /// <summary>The id of the control or three-way valve in the plan.</summary>
    public const string ControlId = "control";

    /// <summary>The id of the balancing valve towards the mains.</summary>
    public const string BalancingId = "balancing";

    /// <summary>The id of the balancing valve in the bypass.</summary>
    public const string BypassId = "bypass";

    /// <summary>The id of the shut-off valve.</summary>
    public const string ShutOffId = "shut-off";

    /// <summary>The element that holds the loss of the whole unit.</summary>
    public const string UnitId = "unit";

    /// <summary>The valves come in the order of the ids above; one that the hook-up does not need is left out.</summary>
    public static Plan Size(HookUpDuty duty, Catalog catalog, SizingSettings settings) =>
        new HookUpSizing(duty, new ValveSelector(catalog, settings), settings).Run();
}
