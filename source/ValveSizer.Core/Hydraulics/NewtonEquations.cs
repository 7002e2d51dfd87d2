namespace ValveSizer.Core.Hydraulics;

/// <summary>
/// One step of Newton's method on link flows and node pressures together: the gradient method of Todini and Pilati (1988), in corrections.
/// Near its present flow each link is a conductance c = 1/(dΔp/dG), so its flow changes by c·(residual + δp(From) − δp(To)).
/// The mass balance of every node then gives the corrections δp.
/// </summary>
/// <remarks>
/// An active regulator's correction runs between the two nodes that it holds, which keeps the matrix symmetric.
/// The next step's mass balance carries it through the valve.
/// </remarks>
internal sealed class NewtonEquations(Link[] links, LinkMatrix matrix, PressureField pressures)
{
    /// <summary>In kPa per m³/h. It gives a link without loss, and a regulator that holds, a conductance that is great but finite.</summary>
    private const double LeastGradient = 1e-7;

    /// <summary>In m³/h per kPa: the conductance of a link whose flow is set. It only keeps the nodes behind it in the matrix.</summary>
    private const double Leak = 1e-11;

    /// <summary>In m³/h. A link with less is at rest.</summary>
    private const double RestingFlow = 1e-9;

    /// <summary>In m³/h, for a link at rest that has no hint of its flow.</summary>
    private const double FallbackTypicalFlow = 1;

    /// <summary>A step mostly restores the mass balance when the imbalance is at least this share of its greatest change in flow.</summary>
    private const double RestoringShare = 0.1;

    /// <summary>The longest step, in whole steps: ten doublings in the line search.</summary>
    private const double LongestStretch = 1024;

    private readonly double[] _conductance = new double[links.Length];

    /// <summary>For each link: after linearising, the change that its residual alone asks for; within a step, its whole change.</summary>
    private readonly double[] _flowChange = new double[links.Length];

    /// <summary>For each node, the right-hand side: what flows in and does not flow out.</summary>
    private readonly double[] _inflow = new double[pressures.NodeCount];

    /// <summary>Fills the matrix and the right-hand side at the present flows, pressures and states.</summary>
    /// <param name="isStart">Whether no step has been taken yet.</param>
    public Residuals Linearise(bool isStart)
    {
        matrix.Clear();
        Array.Clear(_inflow, 0, _inflow.Length);
        double greatestFlow = Residuals.LeastScale, greatestLoss = Residuals.LeastScale, pressureError = 0;
        int? worstLink = null;
        for (var index = 0; index < links.Length; index++)
        {
            var link = links[index];
            var (residual, loss) = Enter(index, isStart);
            _flowChange[index] = residual * _conductance[index];
            _inflow[link.From] -= link.Flow;
            _inflow[link.To] += link.Flow;

            greatestFlow = Math.Max(greatestFlow, Math.Abs(link.Flow));
            greatestLoss = Math.Max(greatestLoss, Math.Abs(loss));
            if (IsWorse(Math.Abs(residual), pressureError))
            {
                pressureError = Math.Abs(residual);
                worstLink = index;
            }
        }

        return new Residuals(pressureError, worstLink, GreatestSize(_inflow), greatestLoss, greatestFlow);
    }

    /// <summary>Solves what <see cref="Linearise"/> filled, and moves the pressures and the flows.</summary>
    public void Step(StepLength length, Residuals residuals)
    {
        var corrections = PressureCorrections();
        pressures.Add(corrections);
        for (var index = 0; index < links.Length; index++)
        {
            var (from, to) = NodesOfEquation(links[index]);
            _flowChange[index] += _conductance[index] * (corrections[from] - corrections[to]);
        }

        var fraction = FractionToTake(length, residuals);
        for (var index = 0; index < links.Length; index++)
        {
            links[index].Flow += fraction * _flowChange[index];
        }
    }

    /// <summary>The first error that is not a number is the worst of all.</summary>
    private static bool IsWorse(double error, double worstSoFar) => error > worstSoFar || (double.IsNaN(error) && !double.IsNaN(worstSoFar));

    private static double GreatestSize(double[] values)
    {
        double greatest = 0;
        foreach (var value in values)
        {
            greatest = Math.Max(greatest, Math.Abs(value));
        }

        return greatest;
    }

    private static (int From, int To) NodesOfEquation(Link link) => link.ActiveRegulation is { } held ? (held.From, held.To) : (link.From, link.To);

    /// <summary>
    /// At rest a square law has no gradient, and the step would be without bound.
    /// This takes the chord to a typical flow, which is the gradient at half that flow.
    /// </summary>
    private static double GradientFromRest(Link link)
    {
        var typicalFlow = link.TypicalFlow > 0 ? link.TypicalFlow : FallbackTypicalFlow;
        link.Loss(0.5 * typicalFlow, out var gradient);
        return gradient;
    }

    /// <summary>Enters a link's conductance. Returns by how much it misses its equation, and its loss where that is its equation.</summary>
    private (double Residual, double Loss) Enter(int index, bool isStart)
    {
        var link = links[index];
        if (link.FollowsItsLaw)
        {
            return EnterOpen(index, isStart);
        }

        if (link.ActiveRegulation is { } held)
        {
            _conductance[index] = 1 / LeastGradient;
            matrix.AddBetween(held, _conductance[index]);
            matrix.AddAlong(index, Leak);
            return (pressures.AboveSetPoint(held), 0);
        }

        link.Flow = link.FixedFlow ?? (link.State == LinkState.Shut ? 0 : link.FlowLimit);
        _conductance[index] = 0;
        matrix.AddAlong(index, Leak);
        return (0, 0);
    }

    private (double Residual, double Loss) EnterOpen(int index, bool isStart)
    {
        var link = links[index];
        var loss = link.Loss(link.Flow, out var gradient);
        if (Math.Abs(link.Flow) < RestingFlow && (isStart || gradient < LeastGradient))
        {
            gradient = GradientFromRest(link);
        }

        _conductance[index] = 1 / Math.Max(gradient, LeastGradient);
        matrix.AddAlong(index, _conductance[index]);
        return (pressures.Across(link) - loss, loss);
    }

    /// <summary>The right-hand side is used up: its array holds the result.</summary>
    private double[] PressureCorrections()
    {
        for (var index = 0; index < links.Length; index++)
        {
            var (from, to) = NodesOfEquation(links[index]);
            _inflow[from] -= _flowChange[index];
            _inflow[to] += _flowChange[index];
        }

        matrix.Solve(_inflow);
        return _inflow;
    }

    private double FractionToTake(StepLength length, Residuals residuals) => length switch
    {
        StepLength.MayBeStretched => LineSearch.Fraction(ContentSlope, longest: residuals.IsBalanced ? LongestStretch : 1),
        StepLength.MayBeShortened when residuals.Imbalance < RestoringShare * GreatestSize(_flowChange) => LineSearch.Fraction(ContentSlope, longest: 1),
        _ => 1,
    };

    /// <summary>The solution is the least of the network's content, Σ∫Δp·dG. This is its slope at a fraction of the step.</summary>
    private double ContentSlope(double fraction)
    {
        double slope = 0;
        for (var index = 0; index < links.Length; index++)
        {
            var link = links[index];
            if (link.FollowsItsLaw)
            {
                var flow = link.Flow + (fraction * _flowChange[index]);
                slope += _flowChange[index] * (link.Loss(flow) - pressures.Across(link));
            }
        }

        return slope;
    }
}
