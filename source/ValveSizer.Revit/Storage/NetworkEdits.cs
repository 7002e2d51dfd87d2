namespace ValveSizer.Revit.Storage;

/// <summary>What the check against the records needs of a network.</summary>
internal static class NetworkEdits
{
    /// <summary>The network with these valves counted as they are.</summary>
    public static Network Keeping(this Network network, ICollection<string> valves)
    {
        if (valves.Count == 0)
        {
            return network;
        }

        // A valve that stays counts by its Kv. A stated drop would stand in its place.
        var joined = new HashSet<string>(network.Connections.SelectMany(joint => new[] { joint.First, joint.Second }));
        bool CountsByKv(NetworkElement element) => element is { Kind: ElementKind.Valve, Valve: not { Kv: null, Kvs: null, Setting: null } }
            && element.Ports.Any(port => joined.Contains(port.Id));
        return network.Map(element => !valves.Contains(element.Id) || element.Valve is not { } valve ? element : element with
        {
            Valve = valve with { Locked = true },
            PressureDrop = CountsByKv(element) ? null : element.PressureDrop,
        });
    }

    /// <summary>These elements and all that are piped to them.</summary>
    public static HashSet<string> ConnectedTo(this Network network, IEnumerable<string> starts)
    {
        var owners = network.Elements
            .SelectMany(element => element.Ports.Select(port => (Port: port.Id, Element: element.Id)))
            .ToDictionary(pair => pair.Port, pair => pair.Element);
        var neighbours = network.Connections.Concat(network.Connections.Select(joint => new Connection(joint.Second, joint.First)))
            .ToLookup(joint => owners[joint.First], joint => owners[joint.Second]);
        var reached = new HashSet<string>(starts);
        var waiting = new Stack<string>(reached);
        while (waiting.Count > 0)
        {
            foreach (var next in neighbours[waiting.Pop()].Where(reached.Add))
            {
                waiting.Push(next);
            }
        }

        return reached;
    }
}
