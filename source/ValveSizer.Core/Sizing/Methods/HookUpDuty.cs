using ValveSizer.Core.Fluids;

namespace ValveSizer.Core.Sizing.Methods;

/// <summary>A coil and its connection to the mains. Null is unknown.</summary>
/// <param name="HookUp">Null for a branch that has only a balancing and a shut-off valve.</param>
/// <param name="Flow">What the hook-up takes from the mains at design load.</param>
/// <param name="CoilDrop">The coil's drop at design flow, or the whole branch's.</param>
/// <param name="Fluid">The fluid in the valves.</param>
public sealed record HookUpDuty(HookUp? HookUp, Flow Flow, PressureDifference CoilDrop, FluidState Fluid)
{
    /// <summary>The loss of the pipes that carry the flow from the mains.</summary>
    public PressureDifference? PipesDrop { get; init; }

    /// <summary>Δp_mv, the differential pressure at the connection.</summary>
    public PressureDifference? Available { get; init; }

    /// <summary>The flow in the pumped coil circuit, for a hook-up with a fixed bypass.</summary>
    public Flow? CoilFlow { get; init; }

    /// <summary>The coil is a fan coil, whose valve must take at least as much as the coil.</summary>
    public bool FanCoil { get; init; }

    /// <summary>The control valve is only ever open or shut.</summary>
    public bool OnOff { get; init; }

    /// <summary>Without it the pipe is chosen by velocity.</summary>
    public int? PipeDn { get; init; }

    /// <summary>The series of the control or three-way valve.</summary>
    public string? Series { get; init; }

    /// <summary>The size of the control or three-way valve.</summary>
    public int? Dn { get; init; }

    /// <summary>The series of the balancing valves, the bypass's included.</summary>
    public string? BalancingSeries { get; init; }

    /// <summary>The pressure ahead of the control or three-way valve.</summary>
    public GaugePressure? InletPressure { get; init; }

    internal bool Mixes => HookUp is Sizing.HookUp.Mixing or Sizing.HookUp.MixingWithBypass;

    /// <summary>The coil has its own pump, so the mains do not see its drop.</summary>
    internal bool IsPumped => Mixes || HookUp == Sizing.HookUp.Injection;
}
