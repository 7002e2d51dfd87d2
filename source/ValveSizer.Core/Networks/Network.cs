using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks;

/// <summary>Elements and their physical connections. Immutable, and free of any reference to where it was read from.</summary>
public sealed class Network
{
    private readonly Dictionary<string, int> _indexOfId;

    private Network(Element[] elements, Connection[] connections, Fluid? fluid, IReadOnlyList<Finding> findings, Dictionary<string, int> indexOfId, PortTable ports)
    {
        ElementArray = elements;
        Connections = connections;
        Fluid = fluid;
        Findings = findings;
        _indexOfId = indexOfId;
        Ports = ports;
        Kinds = Array.ConvertAll(elements, element => element.Kind);
        HasOwnFluids = Array.Exists(elements, element => element.Fluid is not null);
    }

    public IReadOnlyList<Element> Elements => ElementArray;

    public IReadOnlyList<Connection> Connections { get; }

    /// <summary>Null when the model does not say: water is then assumed.</summary>
    public Fluid? Fluid { get; }

    /// <summary>What the reader noticed. These findings pass into the plan.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>For loops over all elements, where a call through an interface costs more than the work.</summary>
    internal Element[] ElementArray { get; }

    /// <summary>Each element's kind, packed so that building the graph reads few elements.</summary>
    internal ElementKind[] Kinds { get; }

    internal PortTable Ports { get; }

    /// <summary>Whether any element states a fluid of its own.</summary>
    internal bool HasOwnFluids { get; }

    /// <summary>Fails when an id is used twice, or a connection names a port that does not exist.</summary>
    public static Result<Network> Create(IEnumerable<Element> elements, IEnumerable<Connection> connections, Fluid? fluid = null, IEnumerable<Finding>? findings = null)
    {
        Element[] all = [.. elements];
        Connection[] joints = [.. connections];
        var indexOfId = new Dictionary<string, int>(all.Length, StringComparer.Ordinal);
        for (var i = 0; i < all.Length; i++)
        {
            var id = all[i].Id;
            if (indexOfId.ContainsKey(id))
            {
                return new Failure(Text.Of($"Two elements have the id '{id}'.", $"У двух элементов один идентификатор «{id}»."));
            }

            indexOfId.Add(id, i);
        }

        var ports = PortTable.Create(all, joints);
        return ports.Succeeded ? new Network(all, joints, fluid, [.. findings ?? []], indexOfId, ports.Value) : new Failure(ports.Error);
    }

    public Element? Find(string id) => _indexOfId.TryGetValue(id, out var index) ? Elements[index] : null;

    /// <summary>The same network with other data on its elements. Each keeps its id and its ports.</summary>
    public Network Map(Func<Element, Element> change)
    {
        Element[] changed = [.. Elements.Select(element => change(element) is var next && ReferenceEquals(next, element) ? element : next with { Id = element.Id, Ports = element.Ports })];
        return new Network(changed, [.. Connections], Fluid, Findings, _indexOfId, Ports);
    }

    /// <summary>The same network with other data on its elements and ports, which keep their ids and their order.</summary>
    internal Network With(Element[] elements, Port[] ports) => new(elements, [.. Connections], Fluid, Findings, _indexOfId, Ports.With(ports));
}
