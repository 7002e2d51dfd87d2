namespace ValveSizer.Core.Catalogs.Naming;

/// <summary>What a word hints at. The vocabulary's files spell these as keywords: <c>three-way</c>, <c>for-radiator</c>.</summary>
[Flags]
internal enum Cues : long
{
    None = 0,

    /// <summary>Safety, relief, solenoid and the like: never sized.</summary>
    Auxiliary = 1L << 0,

    /// <summary>For draining or filling. Many a balancing valve has a drain too.</summary>
    Drain = 1L << 1,

    /// <summary>For tap water.</summary>
    Potable = 1L << 2,
    Picv = 1L << 3,
    Differential = 1L << 4,
    Reducing = 1L << 5,
    Sustaining = 1L << 6,

    /// <summary>Holds a pressure, a flow or a temperature, and the words do not say which way.</summary>
    SelfActing = 1L << 7,
    Combined = 1L << 8,
    TwoWay = 1L << 9,
    ThreeWay = 1L << 10,
    SixWay = 1L << 11,
    Mixing = 1L << 12,
    Thermostatic = 1L << 13,
    ForRadiator = 1L << 14,
    OnReturn = 1L << 15,
    Lockshield = 1L << 16,
    Preset = 1L << 17,
    NoPreset = 1L << 18,
    Balancing = 1L << 19,
    Control = 1L << 20,

    /// <summary>Throttles, by hand or by a drive.</summary>
    Regulating = 1L << 21,
    Driven = 1L << 22,
    Manual = 1L << 23,
    Automatic = 1L << 24,
    Isolating = 1L << 25,
    Check = 1L << 26,
    Ball = 1L << 27,
    Gate = 1L << 28,
    Butterfly = 1L << 29,
    Globe = 1L << 30,

    /// <summary>Any other body that shuts off: a cock, a plug, a diaphragm.</summary>
    Cock = 1L << 31,
    BuiltInValve = 1L << 32,

    /// <summary>A noun that yields to any other, as "flange" does.</summary>
    Weak = 1L << 33,

    /// <summary>A noun for a part of something, so that a "control valve actuator" is no valve.</summary>
    Part = 1L << 34,

    /// <summary>A noun for something that is not piped, such as a damper.</summary>
    Other = 1L << 35,

    /// <summary>A word that tells nothing, and hides the shorter words within it.</summary>
    Nothing = 1L << 36,
    With = 1L << 37,
    Without = 1L << 38,
    For = 1L << 39,

    /// <summary>The abbreviation of a thermostatic radiator valve, which is also a series of control valves.</summary>
    Trv = 1L << 40,

    /// <summary>The abbreviation of a lockshield valve, and in Finnish of a balancing valve.</summary>
    Lsv = 1L << 41,

    /// <summary>Casts doubt on whatever role the other words give: it may be a damper, a gas cock or two valves in one name.</summary>
    Doubt = 1L << 42,
}

internal static class CueTests
{
    public static bool Any(this Cues cues, Cues wanted) => (cues & wanted) != 0;
}
