namespace ValveSizer.Core.Hydraulics;

/// <summary>A minimum-degree order of a graph's nodes, with the neighbours that each has when its turn comes.</summary>
internal sealed class EliminationOrder
{
    private readonly int _count;
    private readonly HashSet<long> _joined = [];
    private readonly int[] _degree;
    private readonly Stacks _neighbours;

    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="ends">The two nodes of each edge, one pair after another.</param>
    public EliminationOrder(int nodeCount, int[] ends)
    {
        _count = nodeCount;
        _degree = new int[nodeCount];
        _neighbours = new Stacks(nodeCount, ends.Length * 2);
        Position = new int[nodeCount];
        ColumnStart = new int[nodeCount + 1];
        for (var i = 0; i < ends.Length; i += 2)
        {
            Join(ends[i], ends[i + 1]);
        }

        Rows = Eliminate();
        for (var i = 0; i < Rows.Length; i++)
        {
            Rows[i] = Position[Rows[i]];
        }

        for (var column = 0; column < nodeCount; column++)
        {
            Array.Sort(Rows, ColumnStart[column], ColumnStart[column + 1] - ColumnStart[column]);
        }
    }

    /// <summary>Each node's place in the order.</summary>
    public int[] Position { get; }

    /// <summary>Where each place's neighbours begin in <see cref="Rows"/>.</summary>
    public int[] ColumnStart { get; }

    /// <summary>The neighbours' places, rising within each column.</summary>
    public int[] Rows { get; }

    private int[] Eliminate()
    {
        var rows = new List<int>(_count * 3);
        var gone = new bool[_count];
        var byDegree = new Stacks(_count + 1, _count * 4);
        for (var node = 0; node < _count; node++)
        {
            byDegree.Push(_degree[node], node);
        }

        for (int place = 0, degree = 0; place < _count;)
        {
            if (!byDegree.TryPop(degree, out var node))
            {
                degree++;
                continue;
            }

            if (gone[node] || _degree[node] != degree)
            {
                continue;
            }

            gone[node] = true;
            Position[node] = place;
            var first = rows.Count;
            while (_neighbours.TryPop(node, out var neighbour))
            {
                if (!gone[neighbour])
                {
                    _degree[neighbour]--;
                    for (var i = first; i < rows.Count; i++)
                    {
                        Join(rows[i], neighbour);
                    }

                    rows.Add(neighbour);
                }
            }

            for (var i = first; i < rows.Count; i++)
            {
                byDegree.Push(_degree[rows[i]], rows[i]);
                degree = Math.Min(degree, _degree[rows[i]]);
            }

            ColumnStart[++place] = rows.Count;
        }

        return [.. rows];
    }

    private void Join(int a, int b)
    {
        if (a != b && _joined.Add(((long)Math.Min(a, b) * _count) + Math.Max(a, b)))
        {
            _neighbours.Push(a, b);
            _neighbours.Push(b, a);
            _degree[a]++;
            _degree[b]++;
        }
    }

    /// <summary>Many small stacks in shared arrays. Cell 0 stands for "empty".</summary>
    private sealed class Stacks(int count, int capacity)
    {
        private readonly int[] _top = new int[count];
        private int[] _value = new int[capacity + 2];
        private int[] _below = new int[capacity + 2];
        private int _used;

        public void Push(int stack, int value)
        {
            if (++_used == _value.Length)
            {
                Array.Resize(ref _value, _used * 2);
                Array.Resize(ref _below, _used * 2);
            }

            _value[_used] = value;
            _below[_used] = _top[stack];
            _top[stack] = _used;
        }

        public bool TryPop(int stack, out int value)
        {
            var cell = _top[stack];
            value = _value[cell];
            _top[stack] = _below[cell];
            return cell != 0;
        }
    }
}
