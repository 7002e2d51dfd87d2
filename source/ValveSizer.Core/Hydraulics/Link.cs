namespace ValveSizer.Core.Hydraulics;

internal enum LinkState
{
    Open,

    /// <summary>A regulator holds its set point, or a limiter its flow.</summary>
    Active,
    Shut,
}

/// <summary>A regulator throttles to keep p(From) − p(To) from falling below Difference. One of the two nodes is an end of its own link.</summary>
internal sealed record Regulation(int From, int To, double Difference);

/// <summary>Elements in series between two nodes, with one flow, positive from <see cref="From"/> to <see cref="To"/>.</summary>
internal sealed class Link(int from, int to)
{
    private (PipeLaw Law, double Length)[] _pipes = [];
    private (HeadLaw Law, int Sense)[] _heads = [];

    public int From { get; } = from;

    public int To { get; } = to;

    /// <summary>The R in Δp = R·G·|G|.</summary>
    public double Resistance { get; set; }

    /// <summary>A flow that the link carries whatever the pressures are.</summary>
    public double? FixedFlow { get; set; }

    /// <summary>The flow that a pressure-independent valve does not let the link exceed.</summary>
    public double FlowLimit { get; set; } = double.PositiveInfinity;

    public bool BlocksForward { get; set; }

    public bool BlocksBackward { get; set; }

    public Regulation? Regulation { get; set; }

    public LinkState State { get; set; }

    /// <summary>The solver's start, and then its result.</summary>
    public double Flow { get; set; }

    /// <summary>A flow of the right order, for a start from nothing. Zero when there is no hint.</summary>
    public double TypicalFlow { get; set; }

    public void AddPipe(PipeLaw law, double length)
    {
        for (var i = 0; i < _pipes.Length; i++)
        {
            if (ReferenceEquals(_pipes[i].Law, law))
            {
                _pipes[i].Length += length;
                return;
            }
        }

        _pipes = [.. _pipes, (law, length)];
    }

    public void AddHead(HeadLaw law, int sense) => _heads = [.. _heads, (law, sense)];

    /// <summary>
    /// p(From) − p(To) with the link open. The gradient is never negative: where a pump's curve
    /// rises, its steepness counts, which keeps the step of the iteration stable.
    /// </summary>
    public double Loss(double flow, out double gradient)
    {
        gradient = 2 * Resistance * Math.Abs(flow);
        var loss = 0.5 * gradient * flow;
        foreach (var (law, length) in _pipes)
        {
            loss += length * law.Loss(flow, out var pipeGradient);
            gradient += length * pipeGradient;
        }

        foreach (var (law, sense) in _heads)
        {
            loss -= sense * law.At(sense * flow, out var slope);
            gradient += Math.Abs(slope);
        }

        return loss;
    }
}
