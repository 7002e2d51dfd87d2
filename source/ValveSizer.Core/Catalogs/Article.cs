namespace ValveSizer.Core.Catalogs;

/// <summary>The sort of thing that a name stands for. It is finer than an element's kind, because a tank and a strainer are piped differently.</summary>
internal enum Article
{
    /// <summary>A valve that is sized or counted. Its role may still be unknown.</summary>
    Valve,

    /// <summary>A safety, relief, solenoid, drain, fill or tap-water mixing valve, or an air vent: nothing to size.</summary>
    AuxiliaryValve,

    Radiator,

    /// <summary>Any other consumer: a coil, a fan coil, a beam, a floor loop.</summary>
    Terminal,

    /// <summary>A boiler, a chiller, a heat pump or a substation.</summary>
    Source,
    Pump,
    HeatExchanger,

    /// <summary>A manifold, a floor unit or an H-block: supply and return pass it apart.</summary>
    Manifold,

    /// <summary>A low-loss header, which joins supply and return.</summary>
    Header,

    /// <summary>A buffer or storage tank.</summary>
    Tank,

    /// <summary>A shunt or mixing unit in one piece.</summary>
    Shunt,

    /// <summary>A strainer, a filter or a dirt or air separator.</summary>
    Strainer,

    /// <summary>A heat, flow or water meter.</summary>
    Meter,

    /// <summary>A sensor, a gauge, an expansion vessel, an actuator, a thermostatic head or the like, which changes no flow.</summary>
    Attachment,

    /// <summary>An elbow, a tee, a flange, a reducer or a cap.</summary>
    Fitting,
}

/// <summary>How a shut-off or check valve is built.</summary>
internal enum ValveBody
{
    Ball,
    Gate,
    Butterfly,
    Globe,
}

/// <summary>What a piping system's name says that it carries.</summary>
internal enum SystemService
{
    Supply,
    Return,

    /// <summary>Gas, oil, refrigerant, condensate or waste water.</summary>
    Foreign,
}
