namespace ValveSizer.Core.Networks.Topology;

/// <summary>A port that is joined to nothing.</summary>
internal sealed record OpenEnd(Element Element, Joint Joint);

/// <summary>Turns each element into edges: one for two ports, a chain for a tapped pipe, a star for a junction, a pair for a heat exchanger.</summary>
internal sealed class EdgeBuilder
{
    private readonly List<Joint> _joints = [];
    private Edge[] _edges;
    private int[] _ends;
    private int _count;
    private int _owner;
    private Element _element = null!;

    public EdgeBuilder(Network network)
    {
        var (map, ports) = (new PortMap(network), network.Ports);
        NodeCount = map.NodeCount;

        // An element with two ports has one edge, and each further port adds at most two.
        var expected = Math.Max(network.Kinds.Length, (2 * ports.All.Length) - (3 * network.Kinds.Length));
        (_edges, _ends) = (new Edge[expected], new int[2 * expected]);
        FirstEdge = new int[network.Kinds.Length + 1];
        for (_owner = 0; _owner < network.Kinds.Length; _owner++)
        {
            _element = network.ElementArray[_owner];
            var (kind, first, end) = (network.Kinds[_owner], ports.First[_owner], ports.First[_owner + 1]);

            // Nearly all elements are of the first two sorts, which are built without reading them.
            if (end - first == 2 && map.AreJoined(first, end) && (kind != ElementKind.Terminal || _element.Valve is null))
            {
                Add(KindOf(kind), map.NodeOf(first), map.NodeOf(first + 1), Math.Sign(ports.Inwards[first] - ports.Inwards[first + 1]));
            }
            else if (end - first > 2 && kind == ElementKind.Fitting && map.AreJoined(first, end))
            {
                var centre = NodeCount++;
                for (var port = first; port < end; port++)
                {
                    Add(EdgeKind.Passive, map.NodeOf(port), centre, ports.Inwards[port], ports.All[port]);
                }
            }
            else
            {
                map.JointsOf(_owner, _joints);
                AddOpenEnds();
                AddElement();
            }

            FirstEdge[_owner + 1] = _count;
        }

        Array.Resize(ref _edges, _count);
        Array.Resize(ref _ends, 2 * _count);
    }

    public int NodeCount { get; private set; }

    public Edge[] Edges => _edges;

    /// <summary>Element i has the edges from FirstEdge[i] up to FirstEdge[i + 1].</summary>
    public int[] FirstEdge { get; }

    public List<OpenEnd> OpenEnds { get; } = [];

    /// <summary>The edges of equipment with two or more separate water paths.</summary>
    public List<Edge> SidePaths { get; } = [];

    private EdgeKind Kind => KindOf(_element.Kind);

    public Incidence ToIncidence() => new(NodeCount, _ends);

    private static EdgeKind KindOf(ElementKind kind) => kind switch
    {
        ElementKind.Terminal => EdgeKind.Terminal,
        ElementKind.Valve => EdgeKind.Valve,
        ElementKind.Source => EdgeKind.Source,
        ElementKind.Pump => EdgeKind.Pump,
        _ => EdgeKind.Passive,
    };

    private static int SenseOf(Joint a, Joint b) => Math.Sign(a.Inwards - b.Inwards);

    private void AddOpenEnds()
    {
        foreach (var joint in _joints)
        {
            if (!joint.Connected)
            {
                OpenEnds.Add(new OpenEnd(_element, joint));
            }
        }
    }

    private void AddElement()
    {
        // Equipment often has spare ports: a drain, a vent, the unused side of a radiator.
        if (_joints.Count > 2 && _element.Kind is ElementKind.Terminal or ElementKind.Source or ElementKind.Pump && _joints.Count(joint => joint.Connected) is 2 or 4)
        {
            _joints.RemoveAll(joint => !joint.Connected);
            OpenEnds.RemoveAll(end => end.Element == (object)_element);
        }

        if (_joints.Count == 2 && _element is { Kind: ElementKind.Terminal, Valve: not null })
        {
            AddWithBuiltInValve();
        }
        else if (_joints.Count == 2)
        {
            var (a, b) = (_joints[0], _joints[1]);
            Add(Kind, a.Node, b.Node, SenseOf(a, b));
        }
        else if (_joints.Count > 2)
        {
            AddManyPorts();
        }
    }

    private void AddManyPorts()
    {
        switch (_element.Kind)
        {
            case ElementKind.Pipe:
                AddTappedPipe();
                break;
            case ElementKind.Source when _joints.Exists(joint => joint.Port.DrawsFromStore):
                AddStore();
                break;
            case ElementKind.Other when _element.Identity?.Crossing is { } crossing && HasBothSides(crossing):
                AddSupplyAndReturn(crossing);
                break;
            case ElementKind.Valve when _joints.Count == 4 && Names.IsShunt(_element) && WaterPaths.Pair(_joints) is { } paths:
                AddShunt(paths);
                break;
            case ElementKind.Valve:
                AddStar(_joints.Count == 3 ? EdgeKind.Valve : EdgeKind.Passive);
                break;
            case not ElementKind.Fitting when HasSeparatePaths() && WaterPaths.Pair(_joints) is { } paths:
                SidePaths.AddRange(paths.Select(path => Add(Kind, path.Inlet.Node, path.Outlet.Node, SenseOf(path.Inlet, path.Outlet), path.Stating)));
                break;
            case ElementKind.Terminal or ElementKind.Source or ElementKind.Pump:
                AddManifolded();
                break;
            default:
                AddStar(EdgeKind.Passive);
                break;
        }
    }

    /// <summary>A bar with one port would be a dead end, so a manifold needs two on each side.</summary>
    private bool HasBothSides(Crossing crossing)
    {
        var least = crossing == Crossing.Apart ? 2 : 1;
        var supplies = _joints.Count(joint => joint.Port.Side == PortSide.Supply);
        var returns = _joints.Count(joint => joint.Port.Side == PortSide.Return);
        return supplies >= least && returns >= least && supplies + returns == _joints.Count;
    }

    /// <summary>The valve comes first, at the inlet.</summary>
    private void AddWithBuiltInValve()
    {
        var (inlet, outlet) = SenseOf(_joints[0], _joints[1]) < 0 ? (_joints[1], _joints[0]) : (_joints[0], _joints[1]);
        var (terminal, between) = (_element, NodeCount++);
        _element = BuiltInValve.Of(terminal);
        Add(EdgeKind.Valve, inlet.Node, between, SenseOf(inlet, outlet));
        _element = terminal;
        Add(EdgeKind.Terminal, between, outlet.Node, SenseOf(inlet, outlet));
    }

    /// <summary>A supply bar and a return bar; in a header, with an open bypass between them. A manifold's own loss lies in its inlet.</summary>
    private void AddSupplyAndReturn(Crossing crossing)
    {
        var (supply, back) = (NodeCount++, NodeCount++);
        var inlet = _joints.Where(joint => joint.Port.Side == PortSide.Supply).OrderByDescending(joint => joint.Inwards).ThenByDescending(joint => joint.Port.Dn).First();
        foreach (var joint in _joints.OrderBy(joint => joint != inlet))
        {
            var carriesLoss = crossing == Crossing.Apart && joint == inlet;
            Add(EdgeKind.Passive, joint.Node, joint.Port.Side == PortSide.Supply ? supply : back, joint.Inwards, carriesLoss ? null : joint.Port);
        }

        if (crossing == Crossing.Joined)
        {
            Add(EdgeKind.Passive, supply, back, 0, inlet.Port);
        }
    }

    /// <summary>All ports of a tank meet in one node, and each circuit that draws from it has a source between that node and its outlets.</summary>
    private void AddStore()
    {
        var store = NodeCount++;
        foreach (var outlets in _joints.Where(joint => joint.Port.DrawsFromStore).GroupBy(joint => joint.Port.Path))
        {
            var outlet = NodeCount++;
            Add(EdgeKind.Source, store, outlet, 1, outlets.First().Port);
            outlets.ToList().ForEach(joint => Add(EdgeKind.Passive, outlet, joint.Node, 1, joint.Port));
        }

        foreach (var joint in _joints.Where(joint => !joint.Port.DrawsFromStore))
        {
            Add(EdgeKind.Passive, joint.Node, store, joint.Inwards, joint.Port);
        }
    }

    private bool HasSeparatePaths() =>
        _element.Kind == ElementKind.Terminal || Names.IsExchanger(_element) || _joints.TrueForAll(joint => joint.Port.Path is not null);

    private Edge Add(EdgeKind kind, int from, int to, int sense, Port? port = null)
    {
        if (_count == _edges.Length)
        {
            Array.Resize(ref _edges, 2 * _count);
            Array.Resize(ref _ends, 4 * _count);
        }

        (_ends[2 * _count], _ends[(2 * _count) + 1]) = (from, to);
        return _edges[_count++] = new Edge(_owner, _element, kind, from, to, sense, port);
    }

    private void AddStar(EdgeKind kind)
    {
        var centre = NodeCount++;
        foreach (var joint in _joints)
        {
            Add(kind, joint.Node, centre, joint.Inwards, joint.Port);
        }
    }

    /// <summary>All inlets meet before the one path, and all outlets after it.</summary>
    private void AddManifolded()
    {
        var (inlet, outlet) = (NodeCount++, NodeCount++);
        var directed = _joints.Exists(joint => joint.Inwards > 0) && _joints.Exists(joint => joint.Inwards < 0);
        Add(Kind, inlet, outlet, directed ? 1 : 0);
        for (var i = 0; i < _joints.Count; i++)
        {
            Add(EdgeKind.Passive, _joints[i].Node, (directed ? _joints[i].Inwards >= 0 : i % 2 == 0) ? inlet : outlet, _joints[i].Inwards, _joints[i].Port);
        }
    }

    /// <summary>Supply and return pass straight through, and a bypass joins them.</summary>
    private void AddShunt(List<WaterPath> paths)
    {
        foreach (var path in paths)
        {
            var middle = NodeCount++;
            Add(EdgeKind.Passive, path.Inlet.Node, middle, SenseOf(path.Inlet, path.Outlet), path.Inlet.Port);
            Add(EdgeKind.Passive, middle, path.Outlet.Node, SenseOf(path.Inlet, path.Outlet), path.Outlet.Port);
        }

        Add(EdgeKind.Passive, NodeCount - 2, NodeCount - 1, 0);
    }

    /// <summary>
    /// The ports are put in order along the pipe, and each edge's Length is its share of the whole.
    /// Without positions the first two ports are the ends and the taps are evenly spaced.
    /// </summary>
    private void AddTappedPipe()
    {
        List<(Joint Joint, double At)> stations;
        if (_joints.TrueForAll(joint => joint.Port.Position is not null))
        {
            double Between(Joint a, Joint b) => a.Port.Position!.Value.DistanceTo(b.Port.Position!.Value).Metres;
            var end = _joints.OrderByDescending(joint => Between(joint, _joints[0])).First();
            stations = [.. _joints.Select(joint => (Joint: joint, At: Between(joint, end))).OrderBy(station => station.At)];
        }
        else
        {
            stations = [.. _joints.Skip(2).Prepend(_joints[0]).Append(_joints[1]).Select((joint, i) => (joint, (double)i))];
        }

        var whole = stations[^1].At;
        for (var i = 1; i < stations.Count; i++)
        {
            var edge = Add(EdgeKind.Passive, stations[i - 1].Joint.Node, stations[i].Joint.Node, 0, stations[i].Joint.Port);
            edge.Length = whole > 0 ? (stations[i].At - stations[i - 1].At) / whole : 1.0 / (stations.Count - 1);
        }
    }
}
