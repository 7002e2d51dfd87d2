namespace ValveSizer.Core.Networks;

/// <summary>A network's ports, numbered through all its elements, and its connections as pairs of those numbers.</summary>
/// <param name="All">The ports.</param>
/// <param name="First">Element i has the ports from First[i] up to First[i + 1].</param>
/// <param name="Pairs">The two ports of each connection.</param>
internal sealed record PortTable(Port[] All, int[] First, (int A, int B)[] Pairs)
{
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
                numberOf[port.Id] = all.Count;
                all.Add(port);
                if (numberOf.Count < all.Count)
                {
                    return UsedTwice(elements[i].Id, port.Id);
                }
            }

            first[i + 1] = all.Count;
        }

        var pairs = new (int, int)[connections.Length];
        for (var i = 0; i < pairs.Length; i++)
        {
            if (!numberOf.TryGetValue(connections[i].First, out var a))
            {
                return NoSuchPort(i + 1, connections[i].First);
            }

            if (!numberOf.TryGetValue(connections[i].Second, out var b))
            {
                return NoSuchPort(i + 1, connections[i].Second);
            }

            pairs[i] = (a, b);
        }

        return new PortTable([.. all], first, pairs);
    }

    private static Failure UsedTwice(string element, string port) => new(Text.Of(
        $"Element '{element}': the port id '{port}' is used twice.",
        $"Элемент «{element}»: идентификатор порта «{port}» встречается дважды."));

    private static Failure NoSuchPort(int connection, string port) => new(Text.Of(
        $"Connection {connection} names the port '{port}', which no element has.",
        $"Соединение {connection} ссылается на порт «{port}», которого нет ни у одного элемента."));
}
