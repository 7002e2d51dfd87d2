namespace ValveSizer.Core.Networks.Topology;

/// <summary>Drops the dead ends of a graph and collapses what is in series into runs.</summary>
internal sealed class RunFinder
{
    private const int None = -1;

    private readonly Incidence _graph;
    private readonly Edge[] _edges;
    private readonly int[] _degree;

    /// <summary>For each edge, whether it is dead or in a run.</summary>
    private readonly bool[] _taken;

    /// <summary>The end by which the present walk entered each of its edges.</summary>
    private readonly int[] _walked;

    private RunFinder(Incidence graph, Edge[] edges)
    {
        (_graph, _edges) = (graph, edges);
        (_taken, _walked) = (new bool[edges.Length], new int[edges.Length]);
        _degree = new int[graph.NodeCount];
        for (var node = 0; node < _degree.Length; node++)
        {
            _degree[node] = graph.Degree(node);
        }
    }

    public static List<Run> Find(Incidence graph, Edge[] edges) => new RunFinder(graph, edges).Find();

    private List<Run> Find()
    {
        DropDeadEnds();
        var runs = new List<Run>();
        for (var node = 0; node < _degree.Length; node++)
        {
            while (_degree[node] > 2 && FreeEndAt(node) is not None and var end)
            {
                runs.Add(Walk(end));
            }
        }

        // What is left are closed loops without a junction.
        for (var edge = 0; edge < _taken.Length; edge++)
        {
            if (!_taken[edge])
            {
                runs.Add(Walk(2 * edge));
            }
        }

        return runs;
    }

    private int FreeEndAt(int node)
    {
        for (int i = 0, degree = _graph.Degree(node); i < degree; i++)
        {
            if (_graph.EndAt(node, i) is var end && !_taken[end / 2])
            {
                return end;
            }
        }

        return None;
    }

    /// <summary>Takes an edge by one end, and returns the node at its other.</summary>
    private int Cross(int end)
    {
        _taken[end / 2] = true;
        return _graph.NodeOfEnd[end ^ 1];
    }

    private void DropDeadEnds()
    {
        for (var start = 0; start < _degree.Length; start++)
        {
            for (var node = start; _degree[node] == 1;)
            {
                _degree[node]--;
                node = Cross(FreeEndAt(node));
                _degree[node]--;
            }
        }
    }

    private Run Walk(int first)
    {
        var start = _graph.NodeOfEnd[first];
        var (node, count) = (start, 0);
        for (var end = first; end != None; end = node != start && _degree[node] == 2 ? FreeEndAt(node) : None)
        {
            _walked[count++] = end;
            node = Cross(end);
        }

        var edges = new Edge[count];
        for (var i = 0; i < edges.Length; i++)
        {
            edges[i] = _edges[_walked[i] / 2];
            if (_walked[i] % 2 == 1)
            {
                edges[i].Reverse();
            }
        }

        var run = new Run(edges, start, node);
        run.Classify();
        return run;
    }
}
