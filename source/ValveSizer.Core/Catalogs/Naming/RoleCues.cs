namespace ValveSizer.Core.Catalogs.Naming;

/// <summary>Works out a valve's role from what its words hint at.</summary>
internal static class RoleCues
{
    public const Cues Bodies = Cues.Ball | Cues.Gate | Cues.Butterfly | Cues.Globe | Cues.Cock;

    private const Cues Pressure = Cues.Differential | Cues.Reducing | Cues.Sustaining | Cues.SelfActing;
    private const Cues Throttles = Cues.Picv | Pressure | Cues.Balancing | Cues.Control | Cues.Lockshield | Cues.Thermostatic;

    /// <summary>Whether it is a valve with nothing to size.</summary>
    public static bool IsAuxiliary(Cues cues)
    {
        var onlyDrains = cues.Any(Cues.Drain) && !cues.Any(Throttles | Cues.Check);
        var mixesTapWater = cues.Any(Cues.Thermostatic) && cues.Any(Cues.Mixing | Cues.Potable) && !cues.Any(Cues.ForRadiator);
        return cues.Any(Cues.Auxiliary) || onlyDrains || mixesTapWater || (cues.Any(Cues.Mixing) && cues.Any(Cues.Potable));
    }

    /// <summary>The role that the cues leave no doubt about. The more particular kinds of valve are tried first.</summary>
    public static ValveRole? Role(Cues cues)
    {
        if (IsAuxiliary(cues) || cues.Any(Cues.Doubt))
        {
            return null;
        }

        if (cues.Any(Cues.SixWay))
        {
            return ValveRole.SixWay;
        }

        if (cues.Any(Cues.Picv) || IsCombinedWithRegulator(cues))
        {
            return ValveRole.Picv;
        }

        return cues.Any(Pressure) ? PressureRole(cues)
            : cues.Any(Cues.Lockshield) ? LockshieldRole(cues)
            : cues.Any(Cues.Balancing) ? BalancingRole(cues)
            : cues.Any(Cues.Lsv) ? LockshieldRole(cues)
            : cues.Any(Cues.Check) ? CheckRole(cues)
            : cues.Any(Cues.ThreeWay | Cues.Mixing) ? ThreeWayRole(cues)
            : cues.Any(Cues.ForRadiator | Cues.Trv | Cues.Thermostatic) ? RadiatorRole(cues)
            : TwoWayRole(cues);
    }

    /// <summary>Whether a series of this role can go by these words. Makers call regulators and lockshields balancing valves, too.</summary>
    public static bool Allow(Cues cues, ValveRole role) => Role(cues) switch
    {
        null => !IsAuxiliary(cues),
        ValveRole.Balancing => role is ValveRole.Balancing or ValveRole.Picv or ValveRole.DpRegulator or ValveRole.Lockshield,
        ValveRole.Control => role is ValveRole.Control or ValveRole.ThreeWay or ValveRole.Picv,
        ValveRole.Radiator => role is ValveRole.Radiator or ValveRole.Lockshield or ValveRole.Picv,
        ValveRole.ShutOff => role is ValveRole.ShutOff || (role is ValveRole.Lockshield && !cues.Any(Bodies)),
        var said => said == role,
    };

    public static ValveBody? Body(Cues cues) => (cues & Bodies & ~Cues.Cock) switch
    {
        Cues.Ball => ValveBody.Ball,
        Cues.Gate => ValveBody.Gate,
        Cues.Butterfly => ValveBody.Butterfly,
        Cues.Globe => ValveBody.Globe,
        _ => null,
    };

    /// <summary>A "combined balancing valve" is a PICV, unless the name says what else it is combined with.</summary>
    private static bool IsCombinedWithRegulator(Cues cues) => cues.Any(Cues.Combined) && cues.Any(Cues.Balancing | Cues.Control)
        && !cues.Any(Cues.Manual | Cues.Differential | Cues.Isolating | Cues.Check | Cues.ThreeWay);

    private static ValveRole? PressureRole(Cues cues) => (cues & (Cues.Differential | Cues.Reducing | Cues.Sustaining)) switch
    {
        Cues.Differential => ValveRole.DpRegulator,
        Cues.Reducing => ValveRole.PressureReducing,
        Cues.Sustaining => ValveRole.BackPressure,
        _ => null,
    };

    /// <summary>A ball or gate valve with a lockshield only has its handle taken off, and a "TRV and lockshield" is a pair.</summary>
    private static ValveRole? LockshieldRole(Cues cues) =>
        cues.Any(Cues.Ball | Cues.Gate) ? ValveRole.ShutOff : cues.Any(Cues.Thermostatic | Cues.Trv) ? null : ValveRole.Lockshield;

    /// <summary>An automatic balancing valve may hold a flow, a pressure difference or a temperature.</summary>
    private static ValveRole? BalancingRole(Cues cues)
    {
        if (cues.Any(Cues.Potable) && !cues.Any(Cues.Manual))
        {
            return cues.Any(Cues.Driven) ? ValveRole.Control : null;
        }

        if (cues.Any(Cues.Automatic | Cues.Thermostatic | Cues.Driven | Cues.ThreeWay | Cues.Mixing | Cues.Check)
            || (cues.Any(Cues.Control) && !cues.Any(Cues.Manual)))
        {
            return null;
        }

        return cues.Any(Cues.ForRadiator) ? cues.Any(Cues.OnReturn | Cues.Isolating) ? ValveRole.Lockshield : null : ValveRole.Balancing;
    }

    private static ValveRole? CheckRole(Cues cues) =>
        cues.Any(Cues.Control | Cues.ThreeWay | Cues.Thermostatic | Cues.ForRadiator) ? null : ValveRole.Check;

    /// <summary>Neither a thermostatic valve nor a changeover cock is sized as a three-way valve, and a "2-way mixing valve" has two ports.</summary>
    private static ValveRole? ThreeWayRole(Cues cues)
    {
        var isCock = cues.Any(Cues.Ball | Cues.Cock | Cues.Manual) && !cues.Any(Cues.Control | Cues.Driven | Cues.Mixing);
        return isCock || cues.Any(Cues.Thermostatic | Cues.TwoWay) ? null : ValveRole.ThreeWay;
    }

    private static ValveRole? RadiatorRole(Cues cues)
    {
        if (cues.Any(Cues.Thermostatic | Cues.Trv))
        {
            return ValveRole.Radiator;
        }

        if (cues.Any(Cues.Ball | Cues.Gate | Cues.Butterfly))
        {
            return ValveRole.ShutOff;
        }

        if (cues.Any(Cues.OnReturn) || (cues.Any(Cues.Isolating) && cues.Any(Cues.Control | Cues.Regulating | Cues.Preset)))
        {
            return ValveRole.Lockshield;
        }

        return cues.Any(Cues.Isolating) ? ValveRole.ShutOff : cues.Any(Cues.Automatic | Cues.Driven) ? null : ValveRole.Radiator;
    }

    private static ValveRole? TwoWayRole(Cues cues)
    {
        var driven = cues.Any(Cues.Driven);
        if (cues.Any(Cues.Control | Cues.Regulating))
        {
            return driven || (cues.Any(Cues.Control) && !cues.Any(Cues.Manual | Cues.Isolating | Cues.Cock)) ? ValveRole.Control : null;
        }

        // A globe valve with a drive modulates. A ball or butterfly valve with one may, or may only open and close.
        if (cues.Any(Cues.Isolating | Bodies))
        {
            return cues.Any(Cues.Isolating | Cues.Gate) ? ValveRole.ShutOff
                : cues.Any(Cues.Globe) && cues.Any(Cues.Driven | Cues.TwoWay) && !cues.Any(Cues.Manual) ? ValveRole.Control
                : driven ? null
                : ValveRole.ShutOff;
        }

        // A drive alone makes no control valve of a vague noun, such as "Klappe" or "controller".
        var modulates = cues.Any(Cues.TwoWay) || (driven && !cues.Any(Cues.Weak));
        return modulates && !cues.Any(Cues.Manual) ? ValveRole.Control : null;
    }
}
