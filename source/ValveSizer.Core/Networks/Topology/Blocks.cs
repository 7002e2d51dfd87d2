namespace ValveSizer.Core.Networks.Topology;

/// <summary>Splits a graph into biconnected blocks: parts that share at most one node, so that no circuit runs through two.</summary>
internal static class Blocks
{
    /// <summary>Hopcroft and Tarjan's search, without recursion. A bridge and a self-loop are each a block.</summary>
    public static List<List<T>> Of<T>(int nodeCount, List<T> arcs) where T : Arc
    {
        List<List<T>> blocks = [.. arcs.FindAll(arc => arc.From == arc.To).Select(arc => new List<T> { arc })];
        var graph = Incidence.Of(nodeCount, arcs);
        var found = new int[nodeCount];
        var path = new Visit[Math.Min(nodeCount, arcs.Count + 1)];
        var pending = new List<T>();
        for (int root = 0, depth = 0, clock = 0; root < nodeCount; root++)
        {
            if (found[root] == 0 && graph.Degree(root) > 0)
            {
                path[depth++] = new Visit(root, Via: -1, Mark: 0) { Low = found[root] = ++clock };
            }

            while (depth > 0)
            {
                ref var visit = ref path[depth - 1];
                if (visit.Next < graph.Degree(visit.Node))
                {
                    var end = graph.EndAt(visit.Node, visit.Next++);
                    var (arc, other) = (end / 2, graph.NodeOfEnd[end ^ 1]);
                    if (found[other] == 0)
                    {
                        path[depth++] = new Visit(other, arc, pending.Count) { Low = found[other] = ++clock };
                        pending.Add(arcs[arc]);
                    }
                    else if (arc != visit.Via && found[other] < found[visit.Node])
                    {
                        visit.Low = Math.Min(visit.Low, found[other]);
                        pending.Add(arcs[arc]);
                    }
                }
                else if (--depth > 0)
                {
                    ref var parent = ref path[depth - 1];
                    parent.Low = Math.Min(parent.Low, visit.Low);
                    if (visit.Low >= found[parent.Node])
                    {
                        blocks.Add(pending.GetRange(visit.Mark, pending.Count - visit.Mark));
                        pending.RemoveRange(visit.Mark, pending.Count - visit.Mark);
                    }
                }
            }
        }

        return blocks;
    }

    /// <summary>A node on the search's path, the arc that led to it, and how many arcs were pending before that one.</summary>
    private record struct Visit(int Node, int Via, int Mark)
    {
        /// <summary>The earliest node that an arc from this one's subtree reaches.</summary>
        public int Low { get; set; }

        /// <summary>How many of the node's arcs have been tried.</summary>
        public int Next { get; set; }
    }
}
