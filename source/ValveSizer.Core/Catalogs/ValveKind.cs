namespace ValveSizer.Core.Catalogs;

/// <summary>What a valve does for its circuit. It decides how the valve is chosen and simulated.</summary>
internal enum ValveTask
{
    /// <summary>It is chosen by its Kvs, and an actuator moves it.</summary>
    Controls,

    /// <summary>It is set once, by hand, to a Kv.</summary>
    Balances,

    /// <summary>It is set to a flow, and holds that flow at any drop above its least one.</summary>
    LimitsFlow,

    /// <summary>It is set to a pressure or a pressure difference, and holds it.</summary>
    HoldsPressure,

    /// <summary>It has the pipe's size and stands fully open.</summary>
    StandsOpen,
}

/// <summary>The one table of what each role of valve does.</summary>
internal sealed record ValveKind(ValveTask Task)
{
    private static readonly Dictionary<ValveRole, ValveKind> Table = new()
    {
        [ValveRole.Control] = new(ValveTask.Controls),
        [ValveRole.ThreeWay] = new(ValveTask.Controls),
        [ValveRole.SixWay] = new(ValveTask.Controls),
        [ValveRole.Balancing] = new(ValveTask.Balances),
        [ValveRole.Radiator] = new(ValveTask.Balances),
        [ValveRole.Lockshield] = new(ValveTask.Balances),
        [ValveRole.Picv] = new(ValveTask.LimitsFlow),
        [ValveRole.DpRegulator] = new(ValveTask.HoldsPressure),
        [ValveRole.PressureReducing] = new(ValveTask.HoldsPressure),
        [ValveRole.BackPressure] = new(ValveTask.HoldsPressure),
        [ValveRole.ShutOff] = new(ValveTask.StandsOpen),
        [ValveRole.Check] = new(ValveTask.StandsOpen),
    };

    /// <summary>A valve that has nothing to do: a lockshield beside another dial, or one whose role is unknown.</summary>
    public static ValveKind LeftOpen { get; } = new(ValveTask.StandsOpen);

    public bool HasDial => Task == ValveTask.Balances;

    public bool StandsOpen => Task == ValveTask.StandsOpen;

    public static ValveKind Of(ValveRole? role) => role is { } known ? Table[known] : LeftOpen;
}
