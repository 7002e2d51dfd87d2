using System.Runtime.CompilerServices;

namespace ValveSizer.Core.Hydraulics;

/// <summary>The pressures of a solve; the flows are in the links. Without convergence, WorstLink is the one furthest from its law.</summary>
internal sealed record Solution(bool Converged, int Iterations, double[] Pressure, int WorstLink);

/// <summary>
/// Newton's method on link flows and node pressures together (the gradient method of Todini and
/// Pilati), in corrections. An active regulator's correction runs between the two nodes that it
/// holds, which keeps the matrix symmetric; the next step's mass balance carries it through the valve.
/// </summary>
internal sealed class FlowSolver
{
    private const int MaxIterations = 500;
    private const double LeastGradient = 1e-7;
    private const double Leak = 1e-11;
    private const double PressureTolerance = 1e-8;
    private const double FlowTolerance = 1e-8;
    private const double AbsurdFlow = 1e7;
    private const double AbsurdPressure = 1e5;

    private readonly Link[] _links;
    private readonly int[] _switching;
    private readonly ConductanceMatrix _matrix;
    private readonly int[] _slot;
    private readonly double[] _pressure;
    private readonly double[] _correction;
    private readonly double[] _conductance;
    private readonly double[] _push;
    private readonly double[] _loss;
    private readonly HashSet<long> _statesLeft = [];
    private int _worst;
    private int _repeats;
    private double _greatestFlow;
    private double _imbalance;
    private double _stuckAt;

    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="links">The links, which receive the flows.</param>
    /// <param name="order">An order that was made for the same links; without one it is made here.</param>
    public FlowSolver(int nodeCount, Link[] links, EliminationOrder? order = null)
    {
        _links = links;
        _matrix = new ConductanceMatrix(order ?? new EliminationOrder(nodeCount, EndsOf(links)));
        var switching = new List<int>();
        _slot = new int[links.Length];
        for (var i = 0; i < links.Length; i++)
        {
            _slot[i] = _matrix.SlotOf(links[i].From, links[i].To);
            if (LinkStates.CanSwitch(links[i]))
            {
                switching.Add(i);
            }
        }

        _switching = [.. switching];
        (_pressure, _correction) = (new double[nodeCount], new double[nodeCount]);
        (_conductance, _push, _loss) = (new double[links.Length], new double[links.Length], new double[links.Length]);
    }

    private bool Balanced => _imbalance <= FlowTolerance * Math.Min(_greatestFlow, 1e5);

    /// <summary>Limits that contradict each other drive the difference through the leaks, and the pressures beyond all reason.</summary>
    private bool Adrift
    {
        get
        {
            var adrift = false;
            foreach (var pressure in _pressure)
            {
                adrift |= Math.Abs(pressure) > AbsurdPressure;
            }

            return adrift;
        }
    }

    public Solution Solve(CancellationToken cancellation) => Solve(1, cancellation);

    /// <summary>Starts from the links' present flows and states. It has converged only when every state agrees with its pressures. The slack widens the tolerances.</summary>
    public Solution Solve(double slack, CancellationToken cancellation)
    {
        _statesLeft.Clear();
        _repeats = 0;
        int iteration = 0, sinceSwitch = 0, switches = 0, runaway = 0;
        var (careful, lastError) = (false, double.PositiveInfinity);
        for (; iteration < MaxIterations; iteration++, sinceSwitch++)
        {
            cancellation.ThrowIfCancellationRequested();
            var lastFlow = _greatestFlow;
            var error = Linearise(iteration == 0) / slack;
            if (double.IsNaN(error))
            {
                break;
            }

            if (iteration > 0 && Balanced && (error <= 1 || Adrift) && LevelIslands())
            {
                error = Linearise(false);
            }

            runaway = _greatestFlow > AbsurdFlow && _greatestFlow >= lastFlow ? runaway + 1 : 0;
            careful |= iteration >= 12 || (sinceSwitch >= 2 && error > lastError);
            lastError = error;
            var settled = error <= 1 && iteration > 0 && _greatestFlow <= AbsurdFlow;
            var worthChecking = settled || runaway >= 3 || sinceSwitch >= 25 || (_switching.Length > 0 && sinceSwitch >= 1 && !Balanced && Adrift)
                || (sinceSwitch >= 3 && (switches < 4 || _imbalance >= _stuckAt));
            _stuckAt = Balanced ? double.PositiveInfinity : 0.999 * _imbalance;
            if (worthChecking && _switching.Length > 0 && Switch())
            {
                (sinceSwitch, switches, runaway) = (0, switches + 1, 0);
                Linearise(false);
            }
            else if (settled)
            {
                return new Solution(true, iteration, (double[])_pressure.Clone(), _worst);
            }
            else if (runaway >= 10)
            {
                _worst = ShortCircuited();
                break;
            }

            Step(careful, slow: sinceSwitch >= 8 && sinceSwitch % 2 == 0);
        }

        return new Solution(false, iteration, (double[])_pressure.Clone(), _worst);
    }

    /// <summary>The pairs of nodes that the matrix joins: a link's ends, and the two that a regulator holds.</summary>
    private static int[] EndsOf(Link[] links)
    {
        var ends = new List<int>(links.Length * 2);
        foreach (var link in links)
        {
            ends.Add(link.From);
            ends.Add(link.To);
            if (link.Regulation is { } held)
            {
                ends.Add(held.From);
                ends.Add(held.To);
            }
        }

        return [.. ends];
    }

    private static bool Conducts(Link link) => link.State == LinkState.Open && link.FixedFlow is null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Regulation? Held(Link link) => link.State == LinkState.Active && link.FixedFlow is null ? link.Regulation : null;

    /// <summary>Fills the matrix and the right-hand side. Returns the greatest residual, in tolerances.</summary>
    private double Linearise(bool first)
    {
        Alongside.Share(_links.Length, (from, end) => Evaluate(from, end, first));
        _matrix.Clear();
        Array.Clear(_correction, 0, _correction.Length);
        double greatestFlow = 1, greatestLoss = 1, pressureError = 0, flowError = 0;
        for (var i = 0; i < _links.Length; i++)
        {
            var link = _links[i];
            double residual = 0;
            if (Held(link) is { } held)
            {
                residual = _pressure[held.From] - _pressure[held.To] - held.Difference;
                _conductance[i] = 1 / LeastGradient;
                _matrix.Add(_matrix.SlotOf(held.From, held.To), _conductance[i]);
                _matrix.Add(_slot[i], Leak);
            }
            else if (!Conducts(link))
            {
                link.Flow = link.FixedFlow ?? (link.State == LinkState.Shut ? 0 : link.FlowLimit);
                _conductance[i] = 0;
                _matrix.Add(_slot[i], Leak);
            }
            else
            {
                residual = _pressure[link.From] - _pressure[link.To] - _loss[i];
                greatestLoss = Math.Max(greatestLoss, Math.Abs(_loss[i]));
                _matrix.Add(_slot[i], _conductance[i]);
            }

            _push[i] = residual * _conductance[i];
            _correction[link.From] -= link.Flow;
            _correction[link.To] += link.Flow;
            greatestFlow = Math.Max(greatestFlow, Math.Abs(link.Flow));
            if (!(Math.Abs(residual) <= pressureError) && !double.IsNaN(pressureError))
            {
                (pressureError, _worst) = (Math.Abs(residual), i);
            }
        }

        foreach (var imbalance in _correction)
        {
            flowError = Math.Max(flowError, Math.Abs(imbalance));
        }

        (_greatestFlow, _imbalance) = (greatestFlow, flowError);
        return Math.Max(pressureError / (PressureTolerance * Math.Min(greatestLoss, 1e4)), flowError / (FlowTolerance * Math.Min(greatestFlow, 1e5)));
    }

    /// <summary>The loss and the conductance of each open link in a range, at its present flow.</summary>
    private void Evaluate(int from, int end, bool first)
    {
        for (var i = from; i < end; i++)
        {
            var link = _links[i];
            if (Conducts(link))
            {
                _loss[i] = link.Loss(link.Flow, out var gradient);
                if (Math.Abs(link.Flow) < 1e-9 && (first || gradient < LeastGradient))
                {
                    // At rest a square law has no gradient, and the step would be without bound.
                    link.Loss(0.5 * (link.TypicalFlow > 0 ? link.TypicalFlow : 1), out gradient);
                }

                _conductance[i] = 1 / Math.Max(gradient, LeastGradient);
            }
        }
    }

    /// <param name="careful">Whether to look for the best length of the step. A step that mostly restores the mass balance is still taken whole.</param>
    /// <param name="slow">Whether to look in any case, and beyond the whole step too. Twice running, that would undo the links that have settled.</param>
    private void Step(bool careful, bool slow)
    {
        for (var i = 0; i < _links.Length; i++)
        {
            var held = Held(_links[i]);
            _correction[held?.From ?? _links[i].From] -= _push[i];
            _correction[held?.To ?? _links[i].To] += _push[i];
        }

        _matrix.Solve(_correction);
        for (var node = 0; node < _pressure.Length; node++)
        {
            _pressure[node] += _correction[node];
        }

        // From here on, the push is the link's whole change of flow.
        double greatestChange = 0;
        for (var i = 0; i < _links.Length; i++)
        {
            var link = _links[i];
            var held = Held(link);
            _push[i] += _conductance[i] * (_correction[held?.From ?? link.From] - _correction[held?.To ?? link.To]);
            greatestChange = Math.Max(greatestChange, Math.Abs(_push[i]));
        }

        var fraction = careful && (slow || _imbalance < 0.1 * greatestChange) ? LineSearch.Fraction(ContentSlope, slow && Balanced ? 1024 : 1) : 1;
        for (var i = 0; i < _links.Length; i++)
        {
            _links[i].Flow += fraction * _push[i];
        }
    }

    /// <summary>The solution is the least of the network's content, Σ∫Δp·dG. This is its slope along the step.</summary>
    private double ContentSlope(double fraction)
    {
        double slope = 0;
        for (var i = 0; i < _links.Length; i++)
        {
            var link = _links[i];
            if (Conducts(link))
            {
                slope += _push[i] * (link.Loss(link.Flow + (fraction * _push[i]), out _) - (_pressure[link.From] - _pressure[link.To]));
            }
        }

        return slope;
    }

    /// <summary>
    /// No law fixes the pressure of a part that only shut or limiting valves join to the rest, so rounding sends it anywhere.
    /// This shifts each such part as a whole to where its valves share what they withhold. False when there are no such valves.
    /// </summary>
    private bool LevelIslands()
    {
        const double Rigid = 1e30;
        if (Array.TrueForAll(_links, Conducts))
        {
            return false;
        }

        _matrix.Clear();
        Array.Clear(_correction, 0, _correction.Length);
        for (var i = 0; i < _links.Length; i++)
        {
            var link = _links[i];
            _matrix.Add(_slot[i], Conducts(link) ? Rigid : 1);
            if (Held(link) is { } held)
            {
                _matrix.Add(_matrix.SlotOf(held.From, held.To), Rigid);
            }

            var withheld = Conducts(link) ? 0 : _pressure[link.From] - _pressure[link.To] - link.Loss(link.Flow, out _);
            _correction[link.From] -= withheld;
            _correction[link.To] += withheld;
        }

        _matrix.Solve(_correction);
        for (var node = 0; node < _pressure.Length; node++)
        {
            _pressure[node] += _correction[node];
        }

        return true;
    }

    /// <summary>The source or pump that drives the greatest flow round a loop without resistance.</summary>
    private int ShortCircuited() => Enumerable.Range(0, _links.Length)
        .OrderByDescending(i => -_links[i].Flow * _links[i].Loss(0, out _))
        .ThenByDescending(i => Math.Abs(_links[i].Flow))
        .First();

    /// <summary>Valves that switch together can chase each other. Once a set of states comes back, only some switch, and others each time.</summary>
    private bool Switch()
    {
        List<(int Index, LinkState State)> changes = [];
        long states = 0;
        foreach (var i in _switching)
        {
            states = unchecked((states * 1_000_003) + (int)_links[i].State);
            var next = LinkStates.Next(_links[i], _pressure);
            if (next != _links[i].State)
            {
                changes.Add((i, next));
            }
        }

        if (changes.Count == 0)
        {
            return false;
        }

        // While a valve is made to pump, or limits contradict each other, the other valves see flows that mean nothing.
        var (fresh, adrift) = (_statesLeft.Add(states), Adrift);
        var releases = changes.FindAll(change => _links[change.Index].State == LinkState.Active || (adrift && _links[change.Index].State == LinkState.Shut));
        changes = releases.Count > 0 && (fresh || _repeats % 3 != 2) ? releases : changes;
        if (adrift)
        {
            Array.Clear(_pressure, 0, _pressure.Length);
        }

        var (first, stride) = fresh ? (0, 1) : (++_repeats % changes.Count, 1 + (changes.Count / 4) + _repeats);
        for (var k = first; k < changes.Count; k += stride)
        {
            (_worst, _links[changes[k].Index].State) = changes[k];
        }

        return true;
    }
}
