namespace ValveSizer.Core.Substations;

/// <summary>What a project asks of its substations.</summary>
public sealed record SubstationOptions
{
    public static SubstationOptions Default { get; } = new();

    /// <summary>Noise matters, as in a dwelling: the velocity in a valve is held to 3 m/s rather than 5.</summary>
    public bool NoiseMatters { get; init; } = true;

    /// <summary>What the control valves' actuators must have.</summary>
    public ActuatorNeeds Actuator { get; init; } = ActuatorNeeds.Default;

    /// <summary>The most that the circuits may get. A higher supply pressure calls for a pressure-reducing regulator.</summary>
    public GaugePressure? PressureLimit { get; init; }

    /// <summary>What keeps the building filled. A lower return pressure calls for a back-pressure regulator.</summary>
    public GaugePressure? FillPressure { get; init; }

    /// <summary>The heat supplier's limit on the return temperature.</summary>
    public Temperature? ReturnLimit { get; init; }

    internal Velocity MaxVelocity => Velocity.FromMetresPerSecond(NoiseMatters ? 3 : 5);
}
