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

    /// <summary>The kinds of option, best first. The first three have a size that is preferred for the pipe.</summary>
    private enum Tier
    {
        /// <summary>Well within the flow tolerance, so that the place on the dial and the size may decide.</summary>
        Accurate,

        /// <summary>It does the job, but uses most of the tolerance.</summary>
        Adequate,

        /// <summary>It takes more than a least drop that was asked for.</summary>
        TakesMore,

        /// <summary>It does the job in a size that is not preferred.</summary>
        OtherSize,

        /// <summary>It misses the flow by more than the tolerance.</summary>
        Inaccurate,

        /// <summary>It is on the wrong side of a least or a greatest drop.</summary>
        BreaksRule,
    }

    /// <summary>Null when no product is within the limits.</summary>
    public static Choice? Best(Candidate[] candidates, in Demand demand, SizingSettings settings)
    {
        var best = BestAmong(candidates, preferredSizes: true, null, demand, settings);

        // The other sizes are weighed only when no preferred one does the job, which is rare.
        if (best is not { Merit.Tier: < Tier.OtherSize })
        {
            best = BestAmong(candidates, preferredSizes: false, best, demand, settings);
        }

        return best?.Choice;
    }

    /// <summary>The first criterion in which two products differ.</summary>
    public static Criterion Decider(Candidate loser, Candidate winner, Demand demand, SizingSettings settings)
    {
        var required = demand.KvRequired.CubicMetresPerHour;
        var pipe = NominalSizes.Rank(demand.Duty.PipeDn);
        var lost = Weigh(loser, demand, required, loser.SizesAbove(pipe), settings).Merit;
        var won = Weigh(winner, demand, required, winner.SizesAbove(pipe), settings).Merit;
        if (lost.Tier != won.Tier)
        {
            return Criterion.Error;
        }

        // What the three figures of a merit stand for in each tier.
        Criterion[] order = lost.Tier switch
        {
            Tier.Accurate when demand.Duty.Kind.IsOnRadiator => [Criterion.Size, Criterion.Opening, Criterion.Error],
            Tier.Accurate => [Criterion.Opening, Criterion.Size, Criterion.Error],
            Tier.OtherSize => [Criterion.Size, Criterion.Error, Criterion.None],
            _ => [Criterion.Error, Criterion.Size, Criterion.Size],
        };
        bool[] differs = [lost.First != won.First, lost.Second != won.Second, lost.Third != won.Third];
        var first = Array.IndexOf(differs, true);
        return first < 0 ? Criterion.None : order[first];
    }

    /// <summary>The best of the preferred sizes or of the others, unless the option so far is as good.</summary>
    private static Option? BestAmong(Candidate[] candidates, bool preferredSizes, Option? best, in Demand demand, SizingSettings settings)
    {
        var required = demand.KvRequired.CubicMetresPerHour;
        var pipe = NominalSizes.Rank(demand.Duty.PipeDn);
        foreach (var candidate in candidates)
        {
            var abovePipe = candidate.SizesAbove(pipe);
            var isPreferred = NominalSizes.Outside(abovePipe, settings) == 0;
            if (isPreferred != preferredSizes || !ProductLimits.Allow(candidate.Product, demand, settings))
            {
                continue;
            }

            var option = Weigh(candidate, demand, required, abovePipe, settings);
            if (best is not { } held || option.Merit.Beats(held.Merit))
            {
                best = option;
            }
        }

        return best;
    }

    /// <summary>One product at its best step.</summary>
    private static Option Weigh(Candidate candidate, in Demand demand, double required, int abovePipe, SizingSettings settings)
    {
        var (setting, kv, opening) = Position(candidate, demand, required);
        var rule = demand.Duty.DropRule;
        var error = Math.Abs(demand.FlowErrorAt(kv));
        var outside = NominalSizes.Outside(abovePipe, settings);
        var inRange = required <= candidate.Open.CubicMetresPerHour && (setting is null || required >= candidate.StepKvs[0]);

        // A bound is met by any step next to it, however coarse the dial; a target only within the tolerance.
        var doesJob = error <= settings.FlowTolerance || (inRange && rule != DropRule.Target);
        var tier = outside switch
        {
            _ when !KeepsRule(rule, kv, required) => Tier.BreaksRule,
            0 when error <= ToleranceShare * settings.FlowTolerance => Tier.Accurate,
            0 when doesJob => Tier.Adequate,
            0 when rule == DropRule.AtLeast => Tier.TakesMore,
            _ when doesJob => Tier.OtherSize,
            _ => Tier.Inaccurate,
        };

        // A radiator valve screws into the radiator's connection, so the pipe's size counts for more than the place on the dial.
        var isOnRadiator = demand.Duty.Kind.IsOnRadiator;
        var fromPipe = Math.Abs(abovePipe);
        var lowOnDial = Math.Max(0, settings.PreferredOpening - opening);
        var tieBreak = isOnRadiator ? fromPipe : 0;
        var merit = tier switch
        {
            Tier.Accurate when isOnRadiator => new Merit(tier, fromPipe, lowOnDial, error),
            Tier.Accurate => new Merit(tier, lowOnDial, fromPipe, error),
            Tier.OtherSize => new Merit(tier, outside, error),
            Tier.Inaccurate => new Merit(tier, error, outside, tieBreak),
            _ => new Merit(tier, error, tieBreak),
        };
        var fit = tier switch
        {
            Tier.TakesMore => Fit.TakesMore,
            Tier.BreaksRule => Fit.OutOfRange,
            _ when !doesJob && !inRange => Fit.OutOfRange,
            _ => outside > 0 ? Fit.OtherSize : Fit.Fits,
        };
        return new Option(new Choice(candidate, setting, kv, fit, error), merit);
    }

    /// <summary>A greatest drop asks for at least the required Kv, and a least drop for at most that.</summary>
    private static bool KeepsRule(DropRule rule, Kv kv, double required) => rule switch
    {
        DropRule.AtMost => kv.CubicMetresPerHour >= required * (1 - Demand.Slack),
        DropRule.AtLeast => kv.CubicMetresPerHour <= required * (1 + Demand.Slack),
        _ => true,
    };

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

    /// <summary>The index of the first figure that is no less than a value.</summary>
    private static int FirstFrom(double[] rising, double value)
    {
        var found = Array.BinarySearch(rising, value);
        return found < 0 ? ~found : found;
    }

    private readonly record struct Option(Choice Choice, Merit Merit);

    /// <summary>Compared field by field; less is better.</summary>
    private readonly record struct Merit(Tier Tier, double First, double Second = 0, double Third = 0)
    {
        public bool Beats(Merit other)
        {
            if (Tier != other.Tier)
            {
                return Tier < other.Tier;
            }

            if (First != other.First)
            {
                return First < other.First;
            }

            return Second != other.Second ? Second < other.Second : Third < other.Third;
        }
    }
}
