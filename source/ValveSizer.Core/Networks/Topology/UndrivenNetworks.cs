using ValveSizer.Core.Plans;
using ValveSizer.Core.Recognising;

namespace ValveSizer.Core.Networks.Topology;

/// <summary>Reports each network in which nothing was found to drive a flow, with the families that might.</summary>
internal static class UndrivenNetworks
{
    public static IEnumerable<Finding> Find(PipeGraph graph)
    {
        var undriven = new HashSet<Component>(graph.Components.Where(component => component is { Sources.Count: 0, Pumps.Count: 0 }));
        var networks = undriven.Count == 0 ? [] : graph.Edges.Where(edge => undriven.Contains(edge.Component)).GroupBy(edge => edge.Component, edge => edge.Element);
        foreach (var network in networks)
        {
            var elements = network.ToList();
            var candidates = elements.FindAll(element => element.Kind == ElementKind.Other || element.Identity?.Doubt is not null);
            var valves = elements.FindAll(element => element.Kind == ElementKind.Valve && !(element.Flow > Flow.Zero));
            var isPiped = elements.Select(element => element.Id).Distinct().Skip(1).Any();
            if (isPiped && network.Key.Terminals.Count > 0)
            {
                yield return RecognitionFindings.NoSource(network.Key.Terminals.ConvertAll(edge => edge.Element), candidates);
            }
            else if (isPiped && valves.Count > 0)
            {
                yield return RecognitionFindings.NeitherTerminalNorSource(valves, candidates);
            }
        }
    }
}
