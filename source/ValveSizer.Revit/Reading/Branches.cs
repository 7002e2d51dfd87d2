namespace ValveSizer.Revit.Reading;

/// <summary>Finds what lies in series with an element and serves nothing else.</summary>
internal sealed class Branches(Network network)
{
    private Dictionary<string, NetworkElement> Owners => field ??= network.Elements
        .SelectMany(element => element.Ports.Select(port => (port.Id, Element: element)))
        .ToDictionary(pair => pair.Id, pair => pair.Element);

    private ILookup<string, string> Partners => field ??= network.Connections
        .Concat(network.Connections.Select(joint => new Connection(joint.Second, joint.First)))
        .ToLookup(joint => joint.First, joint => joint.Second);

    /// <summary>The elements on each side of this one, up to and with the first junction, terminal or source.</summary>
    public IEnumerable<NetworkElement> Around(NetworkElement start) => start.Ports.Where(port => !port.IsIdle).SelectMany(port => From(port, start.Id));

    private IEnumerable<NetworkElement> From(Port start, string startId)
    {
        var exit = start;
        while (Partners[exit.Id].ToList() is [var entry] && Owners[entry] is var next && next.Id != startId)
        {
            yield return next;
            var onward = next.Ports.Where(port => port.Id != entry && !port.IsIdle && Partners.Contains(port.Id)).ToList();
            if (onward.Count != 1 || next.Kind is ElementKind.Terminal or ElementKind.Source || next.Ports.First(port => port.Id == entry).IsIdle)
            {
                yield break;
            }

            exit = onward[0];
        }
    }
}
