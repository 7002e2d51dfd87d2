using ValveSizer.Core.Networks;

namespace ValveSizer.Testing.Plants;

/// <summary>A network's elements and connections while they are being changed.</summary>
internal sealed class PlantDraft(Network network)
{
    public List<Element> Elements { get; } = [.. network.Elements];

    public List<Connection> Connections { get; } = [.. network.Connections];

    public static Element WithPorts(Element element, Func<Port, int, Port> change) => element with { Ports = [.. element.Ports.Select(change)] };

    public static PortDirection Opposite(PortDirection direction) => direction switch
    {
        PortDirection.In => PortDirection.Out,
        PortDirection.Out => PortDirection.In,
        _ => PortDirection.Both,
    };

    public void Change(Func<Element, bool> concerns, Func<Element, Element> change)
    {
        for (var i = 0; i < Elements.Count; i++)
        {
            Elements[i] = concerns(Elements[i]) ? change(Elements[i]) : Elements[i];
        }
    }

    /// <summary>What is joined to a port.</summary>
    public (Element Element, Port Port) Beyond(Port port)
    {
        var joint = Connections.Find(connection => connection.First == port.Id || connection.Second == port.Id);
        var other = joint.First == port.Id ? joint.Second : joint.First;
        return Elements.SelectMany(element => element.Ports.Where(one => one.Id == other).Select(one => (element, one))).Single();
    }

    public Network Build() => Network.Create(Elements, Connections, network.Fluid).OrThrow();
}
