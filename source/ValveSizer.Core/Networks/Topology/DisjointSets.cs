using System.Runtime.CompilerServices;

namespace ValveSizer.Core.Networks.Topology;

/// <summary>Union-find over the numbers below a count.</summary>
internal sealed class DisjointSets
{
    private readonly int[] _parent;

    public DisjointSets(int count)
    {
        _parent = new int[count];
        for (var i = 0; i < count; i++)
        {
            _parent[i] = i;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int member)
    {
        var parent = _parent;
        while (parent[member] != member)
        {
            member = parent[member] = parent[parent[member]];
        }

        return member;
    }

    /// <summary>False when the two were already in one set.</summary>
    public bool Union(int a, int b)
    {
        (a, b) = (Find(a), Find(b));
        _parent[Math.Max(a, b)] = Math.Min(a, b);
        return a != b;
    }

    /// <summary>Numbers the sets in the order of their least members, and gives each member its set's number. Those left out, which must be alone, get −1.</summary>
    public (int[] NumberOf, int Count) Number(bool[] except)
    {
        var (numberOf, count) = (new int[_parent.Length], 0);
        for (var member = 0; member < numberOf.Length; member++)
        {
            // A parent is less than its member, so it has been numbered.
            numberOf[member] = except[member] ? -1 : _parent[member] == member ? count++ : numberOf[_parent[member]];
        }

        return (numberOf, count);
    }
}
