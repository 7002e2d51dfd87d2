using ValveSizer.Core.Engine.Topology;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Engine.Losses;

/// <summary>What each edge of a network holds, asks for and loses, as far as that is known before any flow is.</summary>
internal sealed class NetworkLosses
{
    private readonly LossLaw[] _laws;

    private NetworkLosses(LossLaw[] laws) => _laws = laws;

    public required NetworkTopology Topology { get; init; }

    public required EdgeFluids Fluids { get; init; }

    public required TerminalDemands Demands { get; init; }

    public required Bores Bores { get; init; }

    /// <summary>The junctions whose common leg only the flows can show. Until then their laws are a guess.</summary>
    public required IReadOnlyList<Junction> WaitingJunctions { get; init; }

    public required IReadOnlyList<Finding> Findings { get; init; }

    /// <summary>Whether some loss is stated at design flow, and so is not known before that flow is.</summary>
    public bool NeedsDesignFlows => Array.Exists(_laws, law => law.DropAtDesignFlow is not null);

    public static NetworkLosses Of(NetworkTopology topology, SizingSettings settings)
    {
        var fluids = new EdgeFluids(topology.Graph, settings);
        var demands = new TerminalDemands(topology.Graph, fluids, settings);
        var bores = new Bores(topology.Graph);
        var (laws, waiting, findings) = new ElementLosses(topology, fluids, demands, bores, settings).Find();
        return new NetworkLosses(laws)
        {
            Topology = topology,
            Fluids = fluids,
            Demands = demands,
            Bores = bores,
            WaitingJunctions = waiting,
            Findings = [.. fluids.Findings, .. demands.Findings, .. findings],
        };
    }

    /// <summary>A copy of the laws, by edge.</summary>
    public LossLaw[] CopyLaws() => [.. _laws];

    /// <summary>These losses with each waiting junction settled by the given flows.</summary>
    public NetworkLosses WithJunctionsSettled(Func<Edge, double> flowOf)
    {
        var laws = CopyLaws();
        foreach (var junction in WaitingJunctions)
        {
            junction.WriteLaws(junction.CommonByFlows(flowOf), laws);
        }

        return new NetworkLosses(laws) { Topology = Topology, Fluids = Fluids, Demands = Demands, Bores = Bores, WaitingJunctions = [], Findings = Findings };
    }
}
