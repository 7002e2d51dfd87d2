namespace ValveSizer.Core.Hydraulics;

/// <summary>
/// The order in which <see cref="ConductanceMatrix"/> removes a graph's nodes, with the neighbours that each has when its turn comes.
/// Removing a node joins all its neighbours, so the node with the fewest goes first (minimum degree), which keeps the matrix sparse.
/// </summary>
internal sealed class EliminationOrder
{
    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="ends">The two nodes of each edge, one pair after another.</param>
    public EliminationOrder(int nodeCount, int[] ends)
    {
        var graph = new EliminationGraph(nodeCount, ends);
        Position = new int[nodeCount];
        ColumnStart = new int[nodeCount + 1];
        List<int> neighbours = [];
        for (var place = 0; place < nodeCount; place++)
        {
            var node = graph.NodeOfLeastDegree();
            Position[node] = place;
            neighbours.AddRange(graph.Remove(node));
            ColumnStart[place + 1] = neighbours.Count;
        }

        Rows = [.. neighbours.ConvertAll(node => Position[node])];
        for (var place = 0; place < nodeCount; place++)
        {
            Array.Sort(Rows, ColumnStart[place], ColumnStart[place + 1] - ColumnStart[place]);
        }
    }

    /// <summary>Each node's place in the order.</summary>
    public int[] Position { get; }

    /// <summary>Where each place's neighbours begin in <see cref="Rows"/>.</summary>
    public int[] ColumnStart { get; }

    /// <summary>The neighbours' places, rising within each column.</summary>
    public int[] Rows { get; }
}
