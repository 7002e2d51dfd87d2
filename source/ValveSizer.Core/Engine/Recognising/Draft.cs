using ValveSizer.Core.Engine.Graphs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>
/// A network while it is being recognised. Elements and ports go by their numbers, and may be replaced; ids and connections stay.
/// </summary>
internal sealed class Draft
{
    public const int None = -1;

    private readonly Network _network;
    private readonly Element[] _elements;
    private readonly Port[] _ports;
    private readonly int[] _owner;
    private readonly int[] _partner;
    private readonly HashSet<int> _withNewPorts = [];
    private bool _changed;

    public Draft(Network network)
    {
        _network = network;
        _elements = [.. network.Elements];
        _ports = [.. network.Ports.All];
        _owner = new int[_ports.Length];
        _partner = new int[_ports.Length];
        for (var element = 0; element < _elements.Length; element++)
        {
            for (var port = network.Ports.First[element]; port < network.Ports.First[element + 1]; port++)
            {
                (_owner[port], _partner[port]) = (element, None);
            }
        }

        foreach (var (a, b) in network.Ports.Pairs)
        {
            if (a != b)
            {
                _partner[a] = b;
                _partner[b] = a;
            }
        }
    }

    public int PortCount => _ports.Length;

    public int ElementCount => _elements.Length;

    /// <summary>An element, whose own list of ports is as it was read. <see cref="PortAt"/> has them as they are now.</summary>
    public Element this[int element]
    {
        get => _elements[element];
        set
        {
            _changed |= !ReferenceEquals(_elements[element], value);
            _elements[element] = value;
        }
    }

    public List<int> Where(Func<Element, bool> wanted)
    {
        var found = new List<int>();
        for (var element = 0; element < _elements.Length; element++)
        {
            if (wanted(_elements[element]))
            {
                found.Add(element);
            }
        }

        return found;
    }

    public Port PortAt(int port) => _ports[port];

    public int OwnerOf(int port) => _owner[port];

    /// <summary>The port that this one is joined to, or <see cref="None"/>.</summary>
    public int PartnerOf(int port) => _partner[port];

    /// <summary>The element beyond a joined port.</summary>
    public int Beyond(int port) => _owner[_partner[port]];

    /// <summary>An element's ports that are neither air nor idle.</summary>
    public List<int> WaterPortsOf(int element)
    {
        var ports = new List<int>();
        for (var port = _network.Ports.First[element]; port < _network.Ports.First[element + 1]; port++)
        {
            if (IsFollowed(port))
            {
                ports.Add(port);
            }
        }

        return ports;
    }

    /// <summary>Those of its water ports that are joined to something which is followed.</summary>
    public List<int> LivePortsOf(int element) => WaterPortsOf(element).FindAll(port => _partner[port] != None && !_ports[_partner[port]].IsIdle);

    public void Change(int port, Func<Port, Port> change)
    {
        var next = change(_ports[port]);
        if (next != _ports[port])
        {
            _ports[port] = next;
            _withNewPorts.Add(_owner[port]);
        }
    }

    public void MakeIdle(int port) => Change(port, old => old with { IsIdle = true });

    /// <summary>Numbers the sets of elements that are joined to each other. A barrier joins nothing, and is a set by itself.</summary>
    public DisjointSets Joined(Func<int, bool> isBarrier)
    {
        var sets = new DisjointSets(_elements.Length);
        for (var port = 0; port < _ports.Length; port++)
        {
            var partner = _partner[port];
            if (partner > port && IsFollowed(port) && IsFollowed(partner) && !isBarrier(_owner[port]) && !isBarrier(_owner[partner]))
            {
                sets.Union(_owner[port], _owner[partner]);
            }
        }

        return sets;
    }

    public Network ToNetwork()
    {
        foreach (var element in _withNewPorts)
        {
            var first = _network.Ports.First[element];
            _elements[element] = _elements[element] with { Ports = [.. _elements[element].Ports.Select((_, i) => _ports[first + i])] };
        }

        return _changed || _withNewPorts.Count > 0 ? _network.With(_elements, _ports) : _network;
    }

    /// <summary>An export may mark the end of a pipe as air where it meets a coil. That end is joined to a water port.</summary>
    private bool IsFollowed(int port)
    {
        var isOnPipework = _elements[_owner[port]].Kind is ElementKind.Pipe or ElementKind.Fitting;
        return !_ports[port].IsIdle && (!_ports[port].IsAir || (isOnPipework && _partner[port] != None && !_ports[_partner[port]].IsAir));
    }
}
