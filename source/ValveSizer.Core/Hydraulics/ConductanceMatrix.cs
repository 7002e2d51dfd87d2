namespace ValveSizer.Core.Hydraulics;

/// <summary>
/// The sparse nodal equations of a network of conductances, solved by star-mesh elimination.
/// A pivot is the sum of its node's conductances, so nothing is subtracted and a shut valve
/// beside an ideal junction costs no precision. The last node of each connected part gets 0.
/// </summary>
/// <remarks>A column is a node, by its place in the order. It has a slot for each neighbour that comes later, and that neighbour is the slot's row.</remarks>
internal sealed class ConductanceMatrix(EliminationOrder order)
{
    /// <summary>A conductance from a node to itself carries nothing, and is not kept.</summary>
    private const int NoSlot = -1;

    private readonly int[] _columnOfNode = order.Position;
    private readonly int[] _firstSlot = order.ColumnStart;
    private readonly int[] _rowOfSlot = order.Rows;

    /// <summary>For each slot. Once its column is eliminated, the conductance as a share of the column's sum.</summary>
    private readonly double[] _conductance = new double[order.Rows.Length];

    /// <summary>For each column its inflow, which the solve turns into its potential.</summary>
    private readonly double[] _value = new double[order.Position.Length];

    /// <summary>Where the conductance between two joined nodes is kept.</summary>
    public int SlotOf(int first, int second)
    {
        if (first == second)
        {
            return NoSlot;
        }

        var column = Math.Min(_columnOfNode[first], _columnOfNode[second]);
        var row = Math.Max(_columnOfNode[first], _columnOfNode[second]);
        return Array.BinarySearch(_rowOfSlot, _firstSlot[column], _firstSlot[column + 1] - _firstSlot[column], row);
    }

    public void Clear() => Array.Clear(_conductance, 0, _conductance.Length);

    public void Add(int slot, double conductance)
    {
        if (slot >= 0)
        {
            _conductance[slot] += conductance;
        }
    }

    /// <summary>Replaces each node's inflow with its potential. The conductances are used up.</summary>
    public void Solve(double[] values)
    {
        for (var node = 0; node < values.Length; node++)
        {
            _value[_columnOfNode[node]] = values[node];
        }

        for (var column = 0; column < _value.Length; column++)
        {
            Eliminate(column);
        }

        for (var column = _value.Length - 1; column >= 0; column--)
        {
            SubstituteBack(column);
        }

        for (var node = 0; node < values.Length; node++)
        {
            values[node] = _value[_columnOfNode[node]];
        }
    }

    /// <summary>Replaces the star round a node with a mesh between its neighbours, and shares its inflow among them.</summary>
    private void Eliminate(int column)
    {
        var (first, end) = (_firstSlot[column], _firstSlot[column + 1]);
        double pivot = 0;
        for (var slot = first; slot < end; slot++)
        {
            pivot += _conductance[slot];
        }

        var hasNeighbours = pivot > 0;
        if (!hasNeighbours)
        {
            _value[column] = 0;
            return;
        }

        var inflow = _value[column];
        _value[column] = inflow / pivot;
        for (var slot = first; slot < end; slot++)
        {
            _conductance[slot] /= pivot;
            _value[_rowOfSlot[slot]] += _conductance[slot] * inflow;
            JoinToLaterNeighbours(slot, end);
        }
    }

    /// <summary>Neighbours a and b are joined by c(a)·c(b)/Σc. Rows rise in both columns, so one pass finds each slot.</summary>
    private void JoinToLaterNeighbours(int slot, int end)
    {
        var share = _conductance[slot];
        var target = _firstSlot[_rowOfSlot[slot]];
        for (var later = slot + 1; later < end; later++)
        {
            while (_rowOfSlot[target] != _rowOfSlot[later])
            {
                target++;
            }

            _conductance[target] += share * _conductance[later];
        }
    }

    /// <summary>A node's potential is the weighted mean of its later neighbours', raised by its own inflow.</summary>
    private void SubstituteBack(int column)
    {
        for (var slot = _firstSlot[column]; slot < _firstSlot[column + 1]; slot++)
        {
            _value[column] += _conductance[slot] * _value[_rowOfSlot[slot]];
        }
    }
}
