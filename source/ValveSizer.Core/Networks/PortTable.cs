namespace ValveSizer.Core.Networks;

/// <summary>A network's ports, numbered through all its elements, and its connections as pairs of those numbers.</summary>
internal sealed class PortTable
{
    private PortTable(Port[] all, int[] first, int[] joined)
    {
        (All, First, Joined) = (all, first, joined);
        Inwards = new sbyte[all.Length];
        for (var port = 0; port < all.Length; port++)
        {
            Inwards[port] = (sbyte)InwardsAt(all[port]);
            if (all[port].IsAir || all[port].IsIdle)
            {
                Air.Add(port);
            }
        }
    }

    public Port[] All { get; }

    /// <summary>Element i has the ports from First[i] up to First[i + 1].</summary>
    public int[] First { get; }

    /// <summary>The two ports of each connection, one pair after another.</summary>
    public int[] Joined { get; }

    /// <summary>For each port, <see cref="InwardsAt"/>.</summary>
    public sbyte[] Inwards { get; }

    /// <summary>The ports that are marked as air or as idle.</summary>
    public List<int> Air { get; } = [];

    /// <summary>The same table with other data on the same ports.</summary>
    public PortTable With(Port[] ports) => new(ports, First, Joined);

    /// <summary>1 for an inlet, −1 for an outlet, 0 when the model does not say.</summary>
    public static int InwardsAt(Port port) => port.Direction == PortDirection.In ? 1 : port.Direction == PortDirection.Out ? -1 : 0;

    /// <summary>Fails when a port's id is used twice, or a connection names a port that does not exist.</summary>
    public static Result<PortTable> Create(Element[] elements, Connection[] connections)
    {
        var all = new List<Port>(elements.Length * 2);
        var numberOf = new Dictionary<string, int>(elements.Length * 2, StringComparer.Ordinal);
        var first = new int[elements.Length + 1];
        for (var i = 0; i < elements.Length; i++)
        {
            foreach (var port in elements[i].Ports)
            {
                if (numberOf.ContainsKey(port.Id))
                {
                    var id = elements[i].Id;
                    return new Failure(Text.Of($"Element '{id}': the port id '{port.Id}' is used twice.", $"Элемент «{id}»: идентификатор порта «{port.Id}» встречается дважды."));
                }

                numberOf.Add(port.Id, all.Count);
                all.Add(port);
            }

            first[i + 1] = all.Count;
        }

        var joined = new int[connections.Length * 2];
        for (var i = 0; i < joined.Length; i++)
        {
            var port = i % 2 == 0 ? connections[i / 2].First : connections[i / 2].Second;
            if (!numberOf.TryGetValue(port, out joined[i]))
            {
                return new Failure(Text.Of($"Connection {(i / 2) + 1} names the port '{port}', which no element has.", $"Соединение {(i / 2) + 1} ссылается на порт «{port}», которого нет ни у одного элемента."));
            }
        }

        return new PortTable([.. all], first, joined);
    }
}
