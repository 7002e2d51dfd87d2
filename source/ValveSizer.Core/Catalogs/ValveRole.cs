namespace ValveSizer.Core.Catalogs;

/// <summary>What a valve does in its circuit.</summary>
public enum ValveRole
{
    Control,
    ThreeWay,
    Balancing,
    Radiator,
    Picv,
    DpRegulator,
    PressureReducing,
    BackPressure,
    ShutOff,
    Check,

    /// <summary>On a radiator's return. It stands open unless nothing else can balance the radiator.</summary>
    Lockshield,

    /// <summary>Changes one coil over between a heating and a cooling circuit.</summary>
    SixWay,
}
