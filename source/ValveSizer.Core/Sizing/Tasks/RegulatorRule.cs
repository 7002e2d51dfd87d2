using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>A self-acting regulator. It is chosen by its Kvs, and needs a spring that covers its set point.</summary>
internal sealed class RegulatorRule : KvRule
{
    /// <summary>One that is too small cannot hold its set point at design flow, whatever rounding the settings ask of control valves.</summary>
    public override Demand Adjust(in Demand demand) =>
        demand.Duty.Method == SizingMethod.Standard ? demand with { Rounding = Rounding.NextLarger } : demand;

    /// <summary>One that can be set to its set point comes before any that cannot.</summary>
    public override CandidateList[]? Shortlist(CandidateList[] among, ValveDuty duty) => RegulatorSprings.SetPointOf(duty) is null
        ? null
        : Array.ConvertAll(among, list => list.Where(one => !RegulatorSprings.NoneCovers(one.Product, duty)));

    public override bool Meets(Choice choice, in Demand demand) =>
        base.Meets(choice, demand) && !RegulatorSprings.NoneCovers(choice.Candidate.Product, demand.Duty);

    public override ValvePlan WithFittings(Worksheet sheet, ValvePlan plan) => RegulatorReview.Run(sheet, plan);

    /// <summary>It modulates over a wide range, so it stays unless it is far too large or has no spring for the set point.</summary>
    public override bool MayStay(Replacement replacement, SizingSettings settings)
    {
        var installed = replacement.Installed;
        var lacksSpring = installed.Product is { } product && RegulatorSprings.NoneCovers(product, replacement.Duty);
        return replacement.GainsNothing || (installed.KvRatio <= WideReach && !lacksSpring);
    }

    public override Text? WhyUnfit(CandidateList only, Demand demand, SizingSettings settings)
    {
        if (base.WhyUnfit(only, demand, settings) is { } reason)
        {
            return reason;
        }

        var duty = demand.Duty;
        return RegulatorSprings.NoneCovers(only.Candidates[0].Product, duty)
            ? Text.Of($"None of its springs covers {duty.SetPoint}.", $"Ни одна его пружина не обеспечивает уставку {duty.SetPoint}.")
            : null;
    }
}
