namespace ValveSizer.Core.Engine.Graphs;

/// <summary>
/// Splits a graph into biconnected blocks: parts that share at most one node, so that no circuit runs through two.
/// It is Hopcroft and Tarjan's depth-first search, with a stack of its own because a main may have thousands of tees in a row.
/// </summary>
internal static class Blocks
{
    /// <summary>A bridge and a self-loop are each a block.</summary>
    public static List<List<T>> Of<T>(int nodeCount, List<T> arcs)
        where T : Arc => new Search<T>(nodeCount, arcs).FindAll();

    private sealed class Search<T>(int nodeCount, List<T> arcs)
        where T : Arc
    {
        private const int NotFound = 0;

        private readonly Incidence _graph = Incidence.Of(nodeCount, arcs);
        private readonly int[] _foundAt = new int[nodeCount];
        private readonly Stack<Visit> _path = new();
        private readonly List<T> _pending = [];
        private readonly List<List<T>> _blocks = [.. arcs.Where(arc => arc.From == arc.To).Select(arc => new List<T> { arc })];
        private int _clock;

        public List<List<T>> FindAll()
        {
            for (var root = 0; root < nodeCount; root++)
            {
                if (_foundAt[root] == NotFound && _graph.Degree(root) > 0)
                {
                    Enter(root, via: -1);
                    Explore();
                }
            }

            return _blocks;
        }

        private void Explore()
        {
            while (_path.Count > 0)
            {
                var visit = _path.Peek();
                if (visit.ArcsTried < _graph.Degree(visit.Node))
                {
                    TryNextArc(visit);
                }
                else
                {
                    Leave();
                }
            }
        }

        private void Enter(int node, int via)
        {
            _foundAt[node] = ++_clock;
            _path.Push(new Visit(node, via, _pending.Count) { Earliest = _clock });
        }

        private void TryNextArc(Visit visit)
        {
            var end = _graph.EndAt(visit.Node, visit.ArcsTried++);
            var arc = Incidence.ArcOf(end);
            var other = _graph.NodeBeyond(end);
            if (_foundAt[other] == NotFound)
            {
                Enter(other, arc);
                _pending.Add(arcs[arc]);
            }
            else if (arc != visit.Via && _foundAt[other] < _foundAt[visit.Node])
            {
                visit.Earliest = Math.Min(visit.Earliest, _foundAt[other]);
                _pending.Add(arcs[arc]);
            }
        }

        /// <summary>A subtree from which no arc leads back past its parent is a block.</summary>
        private void Leave()
        {
            var visit = _path.Pop();
            if (_path.Count == 0)
            {
                return;
            }

            var parent = _path.Peek();
            parent.Earliest = Math.Min(parent.Earliest, visit.Earliest);
            if (visit.Earliest >= _foundAt[parent.Node])
            {
                var count = _pending.Count - visit.PendingBefore;
                _blocks.Add(_pending.GetRange(visit.PendingBefore, count));
                _pending.RemoveRange(visit.PendingBefore, count);
            }
        }
    }

    /// <summary>A node on the search's path, and the arc that led to it.</summary>
    private sealed record Visit(int Node, int Via, int PendingBefore)
    {
        /// <summary>When the earliest node was found that an arc from this one's subtree reaches.</summary>
        public int Earliest { get; set; }

        public int ArcsTried { get; set; }
    }
}
