namespace ValveSizer.Revit.Writing;

/// <summary>Tells which elements are piped together.</summary>
internal static class Circuits
{
    /// <summary>For each element, the id of one element that stands for all that it is connected to.</summary>
    public static Dictionary<string, string> Of(Network network)
    {
        var owners = network.Elements.SelectMany(element => element.Ports.Select(port => (Port: port.Id, Owner: element.Id)))
            .ToDictionary(pair => pair.Port, pair => pair.Owner);
        var partners = network.Connections
            .SelectMany(joint => new[] { (From: owners[joint.First], To: owners[joint.Second]), (From: owners[joint.Second], To: owners[joint.First]) })
            .ToLookup(pair => pair.From, pair => pair.To);
        var circuits = new Dictionary<string, string>();
        var open = new Stack<string>();
        foreach (var start in network.Elements.Select(element => element.Id))
        {
            open.Push(start);
            while (open.Count > 0)
            {
                var id = open.Pop();
                if (!circuits.ContainsKey(id))
                {
                    circuits[id] = start;
                    foreach (var partner in partners[id])
                    {
                        open.Push(partner);
                    }
                }
            }
        }

        return circuits;
    }
}
