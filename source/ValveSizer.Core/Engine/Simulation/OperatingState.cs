using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Engine.Topology;

namespace ValveSizer.Core.Engine.Simulation;

/// <summary>
/// How a plant is being run: which valves are shut, throttled or on bypass, and which pumps stand still.
/// Design, part load and every other state are simulated by the same code, with another one of these.
/// </summary>
internal sealed record OperatingState
{
    /// <summary>Every control valve is open, every three-way valve passes its flow by port A, and every pump runs.</summary>
    public static OperatingState Design { get; } = new();

    /// <summary>The flow, in m³/h, to which a valve has closed, by its number.</summary>
    public IReadOnlyDictionary<int, double> ThrottledTo { get; init; } = new Dictionary<int, double>();

    /// <summary>The numbers of the valves that are shut tight.</summary>
    public IReadOnlyCollection<int> ShutValves { get; init; } = [];

    /// <summary>The numbers of the three-way valves that pass their flow by port B.</summary>
    public IReadOnlyCollection<int> ValvesOnBypass { get; init; } = [];

    /// <summary>The edges of the pumps and sources that stand still. No flow passes them.</summary>
    public IReadOnlyCollection<int> StoppedDrivers { get; init; } = [];

    public bool IsOnBypass(Valve? valve) => valve is not null && ValvesOnBypass.Count > 0 && ValvesOnBypass.Contains(valve.Number);

    /// <summary>Whether this state lets no flow through a part that the design leaves open.</summary>
    public bool Shuts(Part part) => part.Site is { } site
        ? ShutValves.Contains(site.Valve.Number) || (site.BypassLeg is not null && IsOnBypass(site.Valve))
        : part.IsDriver && StoppedDrivers.Contains(part.Edge.Index);
}
