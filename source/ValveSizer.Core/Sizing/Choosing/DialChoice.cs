using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Sizing;

/// <summary>Chooses the size and the dial step of a hand-set valve together.</summary>
internal static class DialChoice
{
    /// <summary>The share of the flow tolerance that one dial may use before accuracy outranks every preference.</summary>
    private const double ToleranceShare = 2.0 / 3;

    /// <summary>What can decide between two products.</summary>
    public enum Criterion
    {
        None,
        Error,
        Opening,
        Size,
    }

    /// <summary>The kinds of option, best first.</summary>
    private enum Tier
    {
        Accurate,
        Adequate,
        TakesMore,
        OtherSize,
        Inaccurate,
        BreaksRule,
    }

    /// <summary>Null when no product is within the limits.</summary>
    public static Choice? Best(Candidate[] candidates, in Demand demand, SizingSettings settings)
    {
        var required = demand.KvRequired.CubicMetresPerHour;
        int? pipe = demand.Duty.PipeDn is { } dn ? NominalSizes.Rank(dn) : null;
        Choice? best = null;
        Merit bestMerit = default;

        // The other sizes are weighed only when no preferred one does the job, which is rare.
        for (var pass = 0; pass < 2 && (best is null || bestMerit.Tier >= Tier.OtherSize); pass++)
        {
            foreach (var candidate in candidates)
            {
                var abovePipe = candidate.Rank - pipe ?? 0;
                var preferred = NominalSizes.Outside(abovePipe, settings) == 0;
                if (preferred != (pass == 0) || ProductLimits.Excluding(candidate.Product, demand, settings) != Limits.None)
                {
                    continue;
                }

                var (choice, merit) = Weigh(candidate, demand, required, abovePipe, settings);
                if (best is null || merit.Beats(bestMerit))
                {
                    (best, bestMerit) = (choice, merit);
                }
            }
        }

        return best;
    }

    /// <summary>The first criterion in which two products differ.</summary>
    public static Criterion Decider(Candidate loser, Candidate winner, Demand demand, SizingSettings settings)
    {
        var (a, b) = (MeritOf(loser), MeritOf(winner));
        var radiator = demand.Duty.Kind.IsOnRadiator;
        Criterion[] order = a.Tier switch
        {
            Tier.Accurate => radiator ? [Criterion.Size, Criterion.Opening, Criterion.Error] : [Criterion.Opening, Criterion.Size, Criterion.Error],
            Tier.OtherSize => [Criterion.Size, Criterion.Error, Criterion.None],
            _ => [Criterion.Error, Criterion.Size, Criterion.Size],
        };
        return a.Tier != b.Tier ? Criterion.Error : a.First != b.First ? order[0] : a.Second != b.Second ? order[1] : a.Third != b.Third ? order[2] : Criterion.None;

        Merit MeritOf(Candidate one) =>
            Weigh(one, demand, demand.KvRequired.CubicMetresPerHour, demand.Duty.PipeDn is { } dn ? one.Rank - NominalSizes.Rank(dn) : 0, settings)
                .Merit;
    }

    private static (Choice Choice, Merit Merit) Weigh(Candidate candidate, in Demand demand, double required, int abovePipe, SizingSettings settings)
    {
        var (setting, kv, opening) = Position(candidate, demand, required);
        var rule = demand.Duty.DropRule;
        var error = Math.Abs(demand.FlowErrorAt(kv));
        var outside = NominalSizes.Outside(abovePipe, settings);
        var keepsRule = rule switch
        {
            DropRule.AtMost => kv.CubicMetresPerHour >= required * (1 - Demand.Slack),
            DropRule.AtLeast => kv.CubicMetresPerHour <= required * (1 + Demand.Slack),
            _ => true,
        };
        var inRange = required <= candidate.Open.CubicMetresPerHour && (setting is null || required >= candidate.StepKvs[0]);

        // A bound is met by any step next to it, however coarse the dial; a target only within the tolerance.
        var doesJob = error <= settings.FlowTolerance || (inRange && rule != DropRule.Target);

        // A radiator valve screws into the radiator's connection, so the pipe's size counts for more than the place on the dial.
        var (fromPipe, low) = (Math.Abs(abovePipe), Math.Max(0, settings.PreferredOpening - opening));
        var radiator = demand.Duty.Kind.IsOnRadiator;
        var tieBreak = radiator ? fromPipe : 0;
        var merit = !keepsRule ? new Merit(Tier.BreaksRule, error, tieBreak)
            : outside == 0 && error <= ToleranceShare * settings.FlowTolerance
                ? new Merit(Tier.Accurate, radiator ? fromPipe : low, radiator ? low : fromPipe, error)
            : outside == 0 && doesJob ? new Merit(Tier.Adequate, error, tieBreak)
            : outside == 0 && rule == DropRule.AtLeast ? new Merit(Tier.TakesMore, error, tieBreak)
            : doesJob ? new Merit(Tier.OtherSize, outside, error)
            : new Merit(Tier.Inaccurate, error, outside, tieBreak);
        var fit = merit.Tier == Tier.TakesMore ? Fit.TakesMore
            : !keepsRule || !(doesJob || inRange) ? Fit.OutOfRange
            : outside > 0 ? Fit.OtherSize
            : Fit.Fits;
        return (new Choice(candidate, setting, kv, fit, error), merit);
    }

    /// <summary>The best step of one product, and how far along its dial that is. Without a curve any Kv up to Kvs can be set.</summary>
    private static (Setting? Setting, Kv Kv, double Opening) Position(Candidate candidate, in Demand demand, double required)
    {
        var steps = candidate.Steps;
        if (steps.Length == 0)
        {
            var kv = Math.Min(required, candidate.Open.CubicMetresPerHour);
            return (null, Kv.FromCubicMetresPerHour(kv), kv / candidate.Open.CubicMetresPerHour);
        }

        var last = steps.Length - 1;
        var above = Math.Min(last, FirstFrom(candidate.StepKvs, required * (1 - Demand.Slack)));
        var below = Math.Max(0, FirstFrom(candidate.StepKvs, required * (1 + Demand.Slack)) - 1);
        var index = demand.Duty.DropRule switch
        {
            DropRule.AtMost => above,
            DropRule.AtLeast => below,
            _ => Math.Abs(demand.FlowErrorAt(steps[below].Kv)) < Math.Abs(demand.FlowErrorAt(steps[above].Kv)) ? below : above,
        };
        return (steps[index], steps[index].Kv, last == 0 ? 1 : (double)index / last);
    }

    private static int FirstFrom(double[] rising, double value) => Array.BinarySearch(rising, value) is var found && found < 0 ? ~found : found;

    /// <summary>Compared field by field; less is better.</summary>
    private readonly record struct Merit(Tier Tier, double First, double Second = 0, double Third = 0)
    {
        public bool Beats(Merit other) =>
            Tier != other.Tier ? Tier < other.Tier
            : First != other.First ? First < other.First
            : Second != other.Second ? Second < other.Second
            : Third < other.Third;
    }
}
