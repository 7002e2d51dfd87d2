using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks.Topology;

/// <summary>Where a network has no source, an open supply end and an open return end stand for one. Other open ends are findings.</summary>
internal static class OpenEndSources
{
    public static List<Edge> Find(PipeGraph graph, List<OpenEnd> ends, List<Finding> findings)
    {
        var sources = new List<Edge>();
        var used = new HashSet<OpenEnd>();
        foreach (var group in ends.GroupBy(end => graph.ComponentAt(end.Joint.Node)))
        {
            if (group.Key is { Sources.Count: 0, Terminals.Count: > 0 } component && Pair(graph, component, [.. group]) is var (supply, back))
            {
                var element = new Element($"{supply.Element.Id} + {back.Element.Id}", ElementKind.Source) { Ports = [back.Joint.Port, supply.Joint.Port], System = supply.Element.System };
                sources.Add(new Edge(-1, element, EdgeKind.Source, back.Joint.Node, supply.Joint.Node, 1));
                used.UnionWith([supply, back]);
                findings.Add(TopologyFindings.OpenEndsAsSource(supply.Element, back.Element));
            }
        }

        foreach (var open in ends.Where(end => !used.Contains(end)).GroupBy(end => end.Element.Id))
        {
            var element = open.First().Element;
            if (element.Kind != ElementKind.Valve || open.Count() < element.Ports.Count)
            {
                findings.Add(TopologyFindings.OpenEnd(element, open.Select(end => end.Joint.Port.Id)));
            }
        }

        return sources;
    }

    private static (OpenEnd Supply, OpenEnd Return)? Pair(PipeGraph graph, Component component, List<OpenEnd> ends)
    {
        ends.RemoveAll(end => end.Element.Kind == ElementKind.Terminal);
        if (ends.Count < 2)
        {
            return null;
        }

        // Each end belongs to the side of the terminals that it is nearer to.
        var side = new Dictionary<int, (bool Supply, int Distance)>();
        var directed = component.Terminals.FindAll(terminal => terminal.Sense != 0);
        foreach (var terminal in directed.Count > 0 ? directed : component.Terminals.Take(1))
        {
            side[terminal.From] = (terminal.Sense >= 0, 0);
            side[terminal.To] = (terminal.Sense < 0, 0);
        }

        foreach (var (edge, node) in graph.Adjacency.Spread([.. side.Keys], (edge, _) => edge.Kind != EdgeKind.Terminal))
        {
            var before = side[edge.Beyond(node)];
            side[node] = (before.Supply, before.Distance + 1);
        }

        // A closed pumped loop needs no source, so there only ends that state their direction count.
        var closed = component.Pumps.Count > 0 && component.Pumps.TrueForAll(pump => graph.Adjacency.Path(pump.To, pump.From, (edge, _) => edge != pump) is not null);
        OpenEnd? Best(bool supply, PortDirection direction) => ends
            .Where(end => side.TryGetValue(end.Joint.Node, out var found) && (end.Joint.Port.Side is { } stated ? stated == PortSide.Supply : found.Supply) == supply)
            .Where(end => DirectionOf(end) == direction || (DirectionOf(end) == PortDirection.Both && !closed))
            .OrderByDescending(end => DirectionOf(end) == direction)
            .ThenByDescending(end => end.Joint.Port.Dn ?? end.Element.Dn ?? end.Element.InnerDiameter?.Millimetres ?? 0)
            .ThenByDescending(end => side[end.Joint.Node].Distance)
            .FirstOrDefault();

        var pair = (Supply: Best(true, PortDirection.In), Return: Best(false, PortDirection.Out));
        if (directed.Count == 0 && Best(false, PortDirection.In) is { } inlet && Best(true, PortDirection.Out) is { } outlet && (pair.Supply is null || pair.Return is null || DirectionOf(inlet) == PortDirection.In))
        {
            return (inlet, outlet);
        }

        // Behind a shunt, the nearest side can mislead; one stated inlet and one stated outlet cannot.
        if (pair is (null, _) or (_, null) && ends.Count == 2 && !closed)
        {
            pair = (ends.Find(end => DirectionOf(end) == PortDirection.In), ends.Find(end => DirectionOf(end) == PortDirection.Out));
        }

        return pair is ({ } first, { } second) ? (first, second) : null;
    }

    /// <summary>A pipe whose ports are all marked alike says nothing of its direction.</summary>
    private static PortDirection DirectionOf(OpenEnd end) =>
        end.Element.Ports.Count > 1 && end.Element.Ports.All(port => port.Direction == end.Joint.Port.Direction) ? PortDirection.Both : end.Joint.Port.Direction;
}
