namespace ValveSizer.Core.Hydraulics;

/// <summary>
/// The sparse nodal equations of a network of conductances, solved by star-mesh elimination.
/// A pivot is the sum of its node's conductances, so nothing is subtracted and a shut valve
/// beside an ideal junction costs no precision. The last node of each connected part gets 0.
/// </summary>
internal sealed class ConductanceMatrix
{
    private readonly int[] _position;
    private readonly int[] _start;
    private readonly int[] _rows;
    private readonly double[] _conductance;
    private readonly double[] _work;

    public ConductanceMatrix(EliminationOrder order)
    {
        (_position, _start, _rows) = (order.Position, order.ColumnStart, order.Rows);
        _conductance = new double[_rows.Length];
        _work = new double[_position.Length];
    }

    /// <summary>Where the conductance between two joined nodes is kept; −1 from a node to itself.</summary>
    public int SlotOf(int a, int b)
    {
        var (column, row) = (Math.Min(_position[a], _position[b]), Math.Max(_position[a], _position[b]));
        return a == b ? -1 : Array.BinarySearch(_rows, _start[column], _start[column + 1] - _start[column], row);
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
            _work[_position[node]] = values[node];
        }

        for (var column = 0; column < _work.Length; column++)
        {
            Eliminate(column);
        }

        for (var column = _work.Length - 1; column >= 0; column--)
        {
            for (var i = _start[column]; i < _start[column + 1]; i++)
            {
                _work[column] += _conductance[i] * _work[_rows[i]];
            }
        }

        for (var node = 0; node < values.Length; node++)
        {
            values[node] = _work[_position[node]];
        }
    }

    private void Eliminate(int column)
    {
        var (first, end) = (_start[column], _start[column + 1]);
        double pivot = 0;
        for (var i = first; i < end; i++)
        {
            pivot += _conductance[i];
        }

        var inflow = _work[column];
        _work[column] = pivot > 0 ? inflow / pivot : 0;
        for (var i = first; i < end && pivot > 0; i++)
        {
            var share = _conductance[i] /= pivot;
            _work[_rows[i]] += share * inflow;
            var slot = _start[_rows[i]];
            for (var j = i + 1; j < end; j++)
            {
                while (_rows[slot] != _rows[j])
                {
                    slot++;
                }

                _conductance[slot] += share * _conductance[j];
            }
        }
    }
}
