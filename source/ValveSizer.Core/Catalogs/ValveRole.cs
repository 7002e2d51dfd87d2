namespace ValveSizer.Core.Catalogs;

/// <summary>What a valve does in its circuit.</summary>
public enum ValveRole
{
    /// <summary>A two-way valve that an actuator moves.</summary>
    Control,

    /// <summary>A control valve that mixes or diverts.</summary>
    ThreeWay,

    /// <summary>Set once, by hand, and measured for its flow.</summary>
    Balancing,

    /// <summary>A thermostatic valve with a preset.</summary>
    Radiator,

    /// <summary>A pressure-independent control valve, which is set to a flow.</summary>
    Picv,

    /// <summary>Holds the pressure difference between supply and return.</summary>
    DpRegulator,

    /// <summary>Holds the pressure at its outlet.</summary>
    PressureReducing,

    /// <summary>Holds the pressure at its inlet.</summary>
    BackPressure,

    /// <summary>Stands fully open in service.</summary>
    ShutOff,

    /// <summary>Passes flow one way only.</summary>
    Check,

    /// <summary>On a radiator's return. It stands open unless nothing else can balance the radiator.</summary>
    Lockshield,

    /// <summary>Changes one coil over between a heating and a cooling circuit.</summary>
    SixWay,
}
