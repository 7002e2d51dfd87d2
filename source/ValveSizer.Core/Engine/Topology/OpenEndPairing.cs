using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Topology;

/// <summary>Picks, among the open ends of one network, the supply and the return that best stand for its source.</summary>
internal sealed class OpenEndPairing
{
    private readonly List<OpenEnd> _ends;
    private readonly bool _terminalsAreDirected;

    /// <summary>A closed pumped loop needs no source, so there only ends that state their direction count.</summary>
    private readonly bool _isClosedLoop;

    /// <summary>For each node, the side of the terminals that it is nearer to, and how many edges away.</summary>
    private readonly Dictionary<int, (bool IsSupply, int Distance)> _sideAt = [];

    public OpenEndPairing(PipeGraph graph, Component component, List<OpenEnd> ends)
    {
        _ends = ends;
        var directed = component.Terminals.FindAll(terminal => terminal.Sense != 0);
        _terminalsAreDirected = directed.Count > 0;
        foreach (var terminal in _terminalsAreDirected ? directed : component.Terminals.Take(1))
        {
            _sideAt[terminal.From] = (terminal.Sense >= 0, 0);
            _sideAt[terminal.To] = (terminal.Sense < 0, 0);
        }

        foreach (var (edge, node) in graph.Adjacency.Spread([.. _sideAt.Keys], (edge, _) => edge.Kind != EdgeKind.Terminal))
        {
            var before = _sideAt[edge.Beyond(node)];
            _sideAt[node] = (before.IsSupply, before.Distance + 1);
        }

        bool LiesOnALoop(Edge pump) => graph.Adjacency.Path(pump.To, pump.From, (edge, _) => edge != pump) is not null;
        _isClosedLoop = component.Pumps.Count > 0 && component.Pumps.TrueForAll(LiesOnALoop);
    }

    public (OpenEnd Supply, OpenEnd Return)? Pair()
    {
        var supply = Best(onSupply: true, PortDirection.In);
        var back = Best(onSupply: false, PortDirection.Out);

        // Terminals without a direction gave the sides at random, so the ends' own directions may turn them round.
        if (!_terminalsAreDirected && Best(onSupply: false, PortDirection.In) is { } inlet && Best(onSupply: true, PortDirection.Out) is { } outlet
            && (supply is null || back is null || DirectionOf(inlet) == PortDirection.In))
        {
            return (inlet, outlet);
        }

        // Behind a shunt, the nearest side can mislead; one stated inlet and one stated outlet cannot.
        if ((supply is null || back is null) && _ends.Count == 2 && !_isClosedLoop)
        {
            supply = _ends.Find(end => DirectionOf(end) == PortDirection.In);
            back = _ends.Find(end => DirectionOf(end) == PortDirection.Out);
        }

        return supply is null || back is null ? null : (supply, back);
    }

    /// <summary>A pipe whose ports are all marked alike says nothing of its direction.</summary>
    private static PortDirection DirectionOf(OpenEnd end)
    {
        var (ports, direction) = (end.Element.Ports, end.Joint.Port.Direction);
        return ports.Count > 1 && ports.All(port => port.Direction == direction) ? PortDirection.Both : direction;
    }

    /// <summary>One that states the direction, then the widest, then the furthest from the terminals.</summary>
    private OpenEnd? Best(bool onSupply, PortDirection direction) => _ends
        .Where(end => IsOnSupply(end) == onSupply)
        .Where(end => DirectionOf(end) == direction || (DirectionOf(end) == PortDirection.Both && !_isClosedLoop))
        .OrderByDescending(end => DirectionOf(end) == direction)
        .ThenByDescending(end => end.Joint.Port.Dn ?? end.Element.Dn ?? end.Element.InnerDiameter?.Millimetres ?? 0)
        .ThenByDescending(end => _sideAt[end.Joint.Node].Distance)
        .FirstOrDefault();

    private bool? IsOnSupply(OpenEnd end)
    {
        if (!_sideAt.TryGetValue(end.Joint.Node, out var nearest))
        {
            return null;
        }

        return end.Joint.Port.Side is { } stated ? stated == PortSide.Supply : nearest.IsSupply;
    }
}
