namespace ValveSizer.Core.Engine.Topology;

/// <summary>A heat exchanger is a terminal of the circuit that feeds it, and the source of the circuit that it feeds.</summary>
internal static class ExchangerSides
{
    /// <summary>Four-pipe fan coils have two paths too, but they come in greater numbers than this.</summary>
    private const int MostExchangersInAPlant = 2;

    /// <summary>The paths whose kind is another than their element's.</summary>
    public static List<Edge> Find(PipeGraph graph, List<Edge> separatePaths)
    {
        var isPath = new HashSet<Edge>(separatePaths);
        var changed = new List<Edge>();
        foreach (var paths in separatePaths.GroupBy(edge => graph.ComponentOf(edge).Number))
        {
            var component = graph.Components[paths.Key];
            var plainTerminals = component.Terminals.Count(edge => !isPath.Contains(edge));
            var needsSource = plainTerminals > 0 && component.Sources.TrueForAll(isPath.Contains);
            var looksLikePlant = component.Pumps.Count > 0 && paths.Count() <= Math.Min(MostExchangersInAPlant, plainTerminals);
            foreach (var edge in paths)
            {
                var isExchanger = ShapeWords.IsExchanger(edge.Element);
                var feeds = needsSource && (isExchanger || (looksLikePlant && edge.Kind == EdgeKind.Terminal));
                var kind = feeds ? EdgeKind.Source : isExchanger ? EdgeKind.Terminal : edge.Kind;
                if (kind != edge.Kind)
                {
                    changed.Add(edge.As(kind));
                }
            }
        }

        return changed;
    }
}
