namespace ValveSizer.Core.Hydraulics;

/// <summary>The graph that is left while an <see cref="EliminationOrder"/> is made. A node's degree is its number of neighbours.</summary>
internal sealed class EliminationGraph
{
    private readonly HashSet<long> _joinedPairs = [];
    private readonly bool[] _isRemoved;
    private readonly int[] _degree;

    /// <summary>For each node, all that were ever joined to it, the removed ones too.</summary>
    private readonly Stack<int>[] _neighbours;

    /// <summary>For each degree, the nodes that have had it. An entry that is out of date is dropped when it comes up.</summary>
    private readonly List<Stack<int>> _nodesOfDegree = [];

    /// <summary>No node that is left has a lower degree.</summary>
    private int _leastDegree;

    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="ends">The two nodes of each edge, one pair after another.</param>
    public EliminationGraph(int nodeCount, int[] ends)
    {
        _isRemoved = new bool[nodeCount];
        _degree = new int[nodeCount];
        _neighbours = [.. Enumerable.Range(0, nodeCount).Select(_ => new Stack<int>())];
        for (var end = 0; end < ends.Length; end += 2)
        {
            Join(ends[end], ends[end + 1]);
        }

        for (var node = 0; node < nodeCount; node++)
        {
            FileByDegree(node);
        }
    }

    /// <summary>The node to remove next. At least one must be left.</summary>
    public int NodeOfLeastDegree()
    {
        while (true)
        {
            var nodes = _nodesOfDegree[_leastDegree];
            if (nodes.Count == 0)
            {
                _leastDegree++;
                continue;
            }

            var node = nodes.Pop();
            if (!_isRemoved[node] && _degree[node] == _leastDegree)
            {
                return node;
            }
        }
    }

    /// <summary>Takes a node out, joins its neighbours to each other, and returns them.</summary>
    public List<int> Remove(int node)
    {
        _isRemoved[node] = true;
        List<int> neighbours = [];
        foreach (var neighbour in _neighbours[node])
        {
            if (_isRemoved[neighbour])
            {
                continue;
            }

            _degree[neighbour]--;
            foreach (var earlier in neighbours)
            {
                Join(earlier, neighbour);
            }

            neighbours.Add(neighbour);
        }

        neighbours.ForEach(FileByDegree);
        return neighbours;
    }

    private void FileByDegree(int node)
    {
        var degree = _degree[node];
        while (_nodesOfDegree.Count <= degree)
        {
            _nodesOfDegree.Add(new Stack<int>());
        }

        _nodesOfDegree[degree].Push(node);
        _leastDegree = Math.Min(_leastDegree, degree);
    }

    private void Join(int first, int second)
    {
        var pair = ((long)Math.Min(first, second) * _degree.Length) + Math.Max(first, second);
        if (first != second && _joinedPairs.Add(pair))
        {
            _neighbours[first].Push(second);
            _neighbours[second].Push(first);
            _degree[first]++;
            _degree[second]++;
        }
    }
}
