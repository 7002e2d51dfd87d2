namespace ValveSizer.Core.Engine.Graphs;

/// <summary>Union-find over the numbers below a count. A set goes by its least member.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] _parent = [.. Enumerable.Range(0, count)];

    public int Find(int member)
    {
        while (_parent[member] != member)
        {
            // Pointing each member at its grandparent halves the way for the next search.
            _parent[member] = _parent[_parent[member]];
            member = _parent[member];
        }

        return member;
    }

    /// <summary>False when the two were already in one set.</summary>
    public bool Union(int a, int b)
    {
        var (first, second) = (Find(a), Find(b));
        _parent[Math.Max(first, second)] = Math.Min(first, second);
        return first != second;
    }

    /// <summary>The least member of each set.</summary>
    public IEnumerable<int> Roots() => Enumerable.Range(0, _parent.Length).Where(member => _parent[member] == member);
}
