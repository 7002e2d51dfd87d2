namespace ValveSizer.Core.Hydraulics;

/// <summary>A <see cref="ConductanceMatrix"/> that is filled by links and regulators in place of pairs of nodes.</summary>
internal sealed class LinkMatrix
{
    private readonly ConductanceMatrix _matrix;
    private readonly int[] _slotOfLink;

    public LinkMatrix(int nodeCount, Link[] links, EliminationOrder? order)
    {
        _matrix = new ConductanceMatrix(order ?? new EliminationOrder(nodeCount, JoinedPairs(links)));
        _slotOfLink = Array.ConvertAll(links, link => _matrix.SlotOf(link.From, link.To));
    }

    public void Clear() => _matrix.Clear();

    /// <summary>Adds a conductance between the ends of the link with this index.</summary>
    public void AddAlong(int link, double conductance) => _matrix.Add(_slotOfLink[link], conductance);

    /// <summary>Adds a conductance between the two nodes that a regulator holds.</summary>
    public void AddBetween(Regulation held, double conductance) => _matrix.Add(_matrix.SlotOf(held.From, held.To), conductance);

    /// <inheritdoc cref="ConductanceMatrix.Solve"/>
    public void Solve(double[] values) => _matrix.Solve(values);

    /// <summary>Each link's ends, and the two nodes that each regulator holds, one pair after another.</summary>
    private static int[] JoinedPairs(Link[] links)
    {
        var nodes = new List<int>(links.Length * 2);
        foreach (var link in links)
        {
            nodes.Add(link.From);
            nodes.Add(link.To);
            if (link.Regulation is { } held)
            {
                nodes.Add(held.From);
                nodes.Add(held.To);
            }
        }

        return [.. nodes];
    }
}
