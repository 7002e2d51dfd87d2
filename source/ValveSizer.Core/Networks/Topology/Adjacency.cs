namespace ValveSizer.Core.Networks.Topology;

/// <summary>Something that joins two numbered nodes.</summary>
internal abstract class Arc(int from, int to)
{
    public int From { get; set; } = from;

    public int To { get; set; } = to;

    public int Beyond(int node) => From == node ? To : From;
}

/// <summary>The arcs that meet at each node. An arc may be reversed afterwards.</summary>
internal sealed class Adjacency<T> where T : Arc
{
    private readonly IReadOnlyList<T> _arcs;

    public Adjacency(int nodeCount, IReadOnlyList<T> arcs)
        : this(Incidence.Of(nodeCount, arcs), arcs)
    {
    }

    /// <summary>The list must keep its order.</summary>
    public Adjacency(Incidence incidence, IReadOnlyList<T> arcs) => (Incidence, _arcs) = (incidence, arcs);

    public Incidence Incidence { get; }

    public int NodeCount => Incidence.NodeCount;

    public IEnumerable<T> At(int node)
    {
        for (var i = 0; i < Incidence.Degree(node); i++)
        {
            yield return _arcs[Incidence.EndAt(node, i) / 2];
        }
    }

    /// <summary>Breadth first from the starts: each arc by which a new node is reached, with that node.</summary>
    /// <param name="starts">The nodes to start from.</param>
    /// <param name="passes">Whether an arc may be taken from the given end.</param>
    public IEnumerable<(T Arc, int Node)> Spread(IEnumerable<int> starts, Func<T, int, bool> passes)
    {
        var seen = new HashSet<int>();
        var queue = new Queue<int>(starts.Where(seen.Add));
        while (queue.Count > 0)
        {
            var node = queue.Dequeue();
            for (var i = 0; i < Incidence.Degree(node); i++)
            {
                var arc = _arcs[Incidence.EndAt(node, i) / 2];
                var next = arc.Beyond(node);
                if (passes(arc, node) && seen.Add(next))
                {
                    queue.Enqueue(next);
                    yield return (arc, next);
                }
            }
        }
    }

    /// <summary>How many arcs each node is from the nearest start, or <paramref name="unreached"/>.</summary>
    public int[] Distances(IReadOnlyCollection<int> starts, Func<T, bool> passes, int unreached)
    {
        var distance = Enumerable.Repeat(unreached, NodeCount).ToArray();
        foreach (var start in starts)
        {
            distance[start] = 0;
        }

        foreach (var (arc, node) in Spread(starts, (arc, _) => passes(arc)))
        {
            distance[node] = distance[arc.Beyond(node)] + 1;
        }

        return distance;
    }

    /// <summary>The fewest arcs from one node to another, each with whether it is taken forwards. Null when there is no way.</summary>
    public List<(T Arc, bool Forward)>? Path(int from, int to, Func<T, int, bool> passes)
    {
        var reachedBy = new Dictionary<int, T>();
        foreach (var (arc, node) in Spread([from], passes).TakeWhile(_ => from != to && !reachedBy.ContainsKey(to)))
        {
            reachedBy[node] = arc;
        }

        var path = new List<(T, bool)>();
        for (var node = to; node != from; node = reachedBy[node].Beyond(node))
        {
            if (!reachedBy.TryGetValue(node, out var arc))
            {
                return null;
            }

            path.Add((arc, arc.To == node));
        }

        path.Reverse();
        return path;
    }
}
