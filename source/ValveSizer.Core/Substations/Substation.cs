using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Substations;

/// <summary>One of the two pipes of a heat network.</summary>
public enum PipeSide
{
    Supply,
    Return,
}

/// <summary>What a circuit heats, which decides its actuator's speed.</summary>
public enum CircuitService
{
    /// <summary>The actuator is set to its slowest speed.</summary>
    Heating,

    /// <summary>The actuator is set to its fastest speed.</summary>
    HotWater,
}

/// <summary>How Δp regulators are shared between circuits.</summary>
public enum RegulatorScheme
{
    /// <summary>Each circuit has a regulator of its own.</summary>
    PerCircuit,

    /// <summary>One regulator holds the pressure difference for all circuits.</summary>
    Common,
}

/// <summary>A circuit of a substation, with the network water's design temperatures. It needs a load or a flow.</summary>
public sealed record SubstationCircuit(string Id, Temperature Supply, Temperature Return)
{
    /// <summary>The heat that the circuit takes at design, which gives its flow.</summary>
    public Power? Load { get; init; }

    /// <summary>In place of the load's flow.</summary>
    public Flow? Flow { get; init; }

    public CircuitService Service { get; init; }

    /// <summary>The drop of the exchanger and its piping, or of a directly connected system. Null is unknown.</summary>
    public PressureDifference? ExchangerDrop { get; init; }

    /// <summary>The other losses between the impulse points, without the control valve's.</summary>
    public PressureDifference SectionLoss { get; init; }
}

/// <summary>A district-heating substation between the network's supply pressure P1 and its return pressure P2.</summary>
public sealed record Substation(GaugePressure P1, GaugePressure P2, IReadOnlyList<SubstationCircuit> Circuits)
{
    /// <summary>Where the control valves and Δp regulators stand.</summary>
    public PipeSide Placement { get; init; }

    public RegulatorScheme Regulators { get; init; }

    /// <summary>The losses on the supply before the controlled sections: strainer, meter, pipes.</summary>
    public PressureDifference SupplyLoss { get; init; }

    /// <summary>The losses on the return after the controlled sections and any back-pressure regulator.</summary>
    public PressureDifference ReturnLoss { get; init; }

    /// <summary>In place of those of the settings.</summary>
    public SubstationOptions? Options { get; init; }
}

/// <summary>What a gauge shows at design flow where a regulator's impulse tube is connected.</summary>
public sealed record ImpulsePoint(string Regulator, PipeSide Pipe, GaugePressure Pressure);

/// <summary>A substation's valves, and the pressures that commissioning needs.</summary>
public sealed record SubstationPlan(Plan Plan, IReadOnlyList<ImpulsePoint> ImpulsePoints);
