namespace ValveSizer.Core.Networks.Topology;

/// <summary>
/// A graph in numbers alone, for searches that need not read its arcs. Arc i has the ends 2i and 2i + 1,
/// at what were its From and To when this was made; so the other end is <c>end ^ 1</c>.
/// </summary>
internal sealed class Incidence
{
    private readonly int[] _start;
    private readonly int[] _ends;

    public Incidence(int nodeCount, int[] nodeOfEnd)
    {
        var (start, ends) = (new int[nodeCount + 1], new int[nodeOfEnd.Length]);
        for (var end = 0; end < ends.Length; end++)
        {
            start[nodeOfEnd[end]]++;
        }

        for (var node = 1; node < start.Length; node++)
        {
            start[node] += start[node - 1];
        }

        for (var end = ends.Length - 1; end >= 0; end--)
        {
            ends[--start[nodeOfEnd[end]]] = end;
        }

        (NodeOfEnd, _start, _ends) = (nodeOfEnd, start, ends);
    }

    public int NodeCount => _start.Length - 1;

    /// <summary>The two nodes of each arc, one pair after another.</summary>
    public int[] NodeOfEnd { get; }

    public static Incidence Of(int nodeCount, IReadOnlyList<Arc> arcs)
    {
        var nodeOf = new int[2 * arcs.Count];
        for (var end = 0; end < nodeOf.Length; end += 2)
        {
            var arc = arcs[end / 2];
            (nodeOf[end], nodeOf[end + 1]) = (arc.From, arc.To);
        }

        return new Incidence(nodeCount, nodeOf);
    }

    public int Degree(int node) => _start[node + 1] - _start[node];

    /// <summary>One of the ends that lie at a node. They are in rising order.</summary>
    public int EndAt(int node, int index) => _ends[_start[node] + index];
}
