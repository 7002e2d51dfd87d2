namespace ValveSizer.Core.Networks.Topology;

/// <summary>A water port, and the node that it lies on.</summary>
internal readonly record struct Joint(Port Port, int Node, bool Connected)
{
    public int Inwards => PortTable.InwardsAt(Port);
}

/// <summary>Numbers the nodes: ports that are joined share one. Air ports and idle ones have none.</summary>
internal sealed class PortMap
{
    private readonly PortTable _ports;
    private readonly int[] _node;
    private readonly bool[] _connected;

    public PortMap(Network network)
    {
        _ports = network.Ports;
        var (count, joined) = (_ports.All.Length, _ports.Joined);
        var air = AirPorts(network, count);
        var sets = new DisjointSets(count);
        var connected = new bool[count];
        for (var i = 0; i < joined.Length; i += 2)
        {
            var (a, b) = (joined[i], joined[i + 1]);
            if (!air[a] && !air[b] && a != b)
            {
                sets.Union(a, b);
                connected[a] = connected[b] = true;
            }
            else if (_ports.All[a].IsIdle || _ports.All[b].IsIdle)
            {
                // What is joined to an idle port counts as capped, not as open.
                (connected[a], connected[b]) = (!air[a], !air[b]);
            }
        }

        (_node, NodeCount) = sets.Number(except: air);
        _connected = connected;
    }

    public int NodeCount { get; }

    public int NodeOf(int port) => _node[port];

    /// <summary>Whether the ports from the first up to the end all carry water, and are all joined.</summary>
    public bool AreJoined(int first, int end)
    {
        while (first < end && _connected[first])
        {
            first++;
        }

        return first == end;
    }

    /// <summary>Fills the list with the water ports of an element.</summary>
    public void JointsOf(int element, List<Joint> joints)
    {
        joints.Clear();
        for (var port = _ports.First[element]; port < _ports.First[element + 1]; port++)
        {
            if (_node[port] >= 0)
            {
                joints.Add(new Joint(_ports.All[port], _node[port], _connected[port]));
            }
        }
    }

    /// <summary>
    /// Exports sometimes mark the end of a pipe that meets a coil as air. Such a port carries water
    /// when the pipe's other end does and so does the port that it is joined to.
    /// </summary>
    private static bool[] AirPorts(Network network, int count)
    {
        var air = new bool[count];
        var doubtful = new HashSet<int>();
        var owner = 0;
        foreach (var number in network.Ports.Air)
        {
            while (network.Ports.First[owner + 1] <= number)
            {
                owner++;
            }

            air[number] = true;
            if (!network.Ports.All[number].IsIdle && network.Elements[owner] is { Kind: ElementKind.Pipe or ElementKind.Fitting } element && element.Ports.Any(port => !port.IsAir))
            {
                doubtful.Add(number);
            }
        }

        var joined = network.Ports.Joined;
        for (var i = 0; i < joined.Length && doubtful.Count > 0; i++)
        {
            if (doubtful.Contains(joined[i]) && !air[joined[i ^ 1]])
            {
                air[joined[i]] = false;
            }
        }

        return air;
    }
}
