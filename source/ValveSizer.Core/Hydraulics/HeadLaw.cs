namespace ValveSizer.Core.Hydraulics;

/// <summary>The head of a source or a pump against flow: a constant, a curve, or a curve capped by constant-pressure control.</summary>
internal sealed class HeadLaw
{
    private readonly (double Flow, double Head)[] _points;
    private readonly double _cap;

    private HeadLaw((double Flow, double Head)[] points, double cap)
    {
        _points = points;
        _cap = cap;
    }

    public bool HasCurve => _points.Length > 0;

    /// <summary>Where the stated curve ends.</summary>
    public double GreatestFlow => _points.Length > 1 ? _points[^1].Flow : double.PositiveInfinity;

    public static HeadLaw Constant(double head) => new([], head);

    /// <summary>
    /// The points are joined by straight lines. A single point stands for the usual parabola
    /// through it, with 4/3 of its head at no flow and no head at twice its flow.
    /// </summary>
    public static HeadLaw Curve(IEnumerable<(double Flow, double Head)> points, double? cap)
    {
        var oneForEachFlow = points.GroupBy(point => point.Flow).Select(same => same.First());
        return new HeadLaw([.. oneForEachFlow.OrderBy(point => point.Flow)], cap ?? double.PositiveInfinity);
    }

    public double At(double flow) => At(flow, out _);

    /// <summary>The head and its derivative by flow.</summary>
    public double At(double flow, out double slope)
    {
        slope = 0;
        if (!HasCurve)
        {
            return _cap;
        }

        var head = _points.Length == 1 ? OnParabola(flow, out slope) : OnLines(flow, out slope);
        if (head <= _cap)
        {
            return head;
        }

        slope = 0;
        return _cap;
    }

    /// <summary>H = H₀ + H₀/(3·G₀²)·(G₀² − G·|G|), through the rated point (G₀, H₀).</summary>
    private double OnParabola(double flow, out double slope)
    {
        var (ratedFlow, ratedHead) = _points[0];
        var fall = ratedFlow > 0 ? ratedHead / (3 * ratedFlow * ratedFlow) : 0;
        slope = -2 * fall * Math.Abs(flow);
        return ratedHead + (fall * ((ratedFlow * ratedFlow) - (flow * Math.Abs(flow))));
    }

    /// <summary>Beyond the curve's ends a falling line goes on. A rising one would promise head without bound, so it is held level.</summary>
    private double OnLines(double flow, out double slope)
    {
        var (left, right) = SegmentAt(flow);
        slope = (right.Head - left.Head) / (right.Flow - left.Flow);
        var isOffCurve = flow < left.Flow || flow > right.Flow;
        if (slope > 0 && isOffCurve)
        {
            slope = 0;
            return flow < left.Flow ? left.Head : right.Head;
        }

        return left.Head + (slope * (flow - left.Flow));
    }

    /// <summary>The two points that a flow lies between, or the two at the nearer end.</summary>
    private ((double Flow, double Head) Left, (double Flow, double Head) Right) SegmentAt(double flow)
    {
        var right = 1;
        while (right < _points.Length - 1 && flow > _points[right].Flow)
        {
            right++;
        }

        return (_points[right - 1], _points[right]);
    }
}
