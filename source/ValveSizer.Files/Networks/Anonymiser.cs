using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Files.Networks;

/// <summary>Takes a project's names out of a network, so that it can be sent with a bug report.</summary>
public static class Anonymiser
{
    /// <summary>
    /// Ids, names, marks, locations and systems are replaced, and the network is moved to the origin. What the
    /// engine reads from names is stated instead, so that the result stays the same.
    /// </summary>
    public static Network WithoutNames(Network network, Catalog catalog) => WithoutNames(network, catalog, ModelRules.None);

    /// <summary>The same, with what the rules say of families and systems stated too, since they go by names.</summary>
    public static Network WithoutNames(Network network, Catalog catalog, ModelRules rules)
    {
        var stated = NamedFacts.Stated(network, catalog, rules);
        var ports = new Dictionary<string, string>();
        var systems = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var origin = network.Elements.SelectMany(element => element.Ports).Select(port => port.Position).FirstOrDefault(point => point is not null) ?? default;
        List<Element> elements = [.. stated.Elements.Select((element, index) => element with
        {
            Id = $"E{index + 1}",
            Name = null,
            Mark = null,
            Location = null,
            System = element.System is not { } system ? null : systems.TryGetValue(system, out var known) ? known : systems[system] = $"S{systems.Count + 1}",
            Ports = [.. element.Ports.Select((port, number) => port with
            {
                Id = ports[port.Id] = $"E{index + 1}/{number}",
                Path = port.Path is null or "A" or "B" or "AB" ? port.Path : $"P{element.Ports.TakeWhile(other => other.Path != port.Path).Count()}",
                Position = port.Position is { } at ? new Point(at.X - origin.X, at.Y - origin.Y, at.Z - origin.Z) : null,
            })],
        })];
        return Network.Create(elements, network.Connections.Select(joint => new Connection(ports[joint.First], ports[joint.Second])), network.Fluid).OrThrow();
    }
}
