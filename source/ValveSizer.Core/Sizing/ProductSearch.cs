using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Sizing;

/// <summary>Goes through the series in their order, each by the rule for its kind of valve.</summary>
internal sealed class ProductSearch(CandidateLists lists, SizingSettings settings)
{
    /// <summary>A regulator that can be set to its set point comes before any that cannot.</summary>
    public Choice? Best(CandidateList[] among, in Demand demand) =>
        (RegulatorReview.SetPointOf(demand.Duty) is null ? null : First(WithSpring(among, demand.Duty), demand)) ?? First(among, demand);

    /// <summary>What would meet the duty if any size and any series with known settings could be taken: the best of each series.</summary>
    public IEnumerable<Choice> Outsiders(Demand demand)
    {
        var free = demand with { Duty = demand.Duty with { Dn = null, Series = null } };
        return lists.For(demand.Duty).Concat(lists.StandIns(demand.Duty))
            .Where(list => !list.SetByHand || list.Candidates.All(one => one.Steps.Length > 0))
            .GroupBy(list => list.Series.Name)
            .Select(same => Best([same.First()], free))
            .OfType<Choice>()
            .Where(choice => Meets(choice, free));
    }

    /// <summary>Whether a choice does the job, rather than being the least bad.</summary>
    public static bool Meets(Choice choice, in Demand demand) =>
        choice.Fit != Fit.OutOfRange && !RegulatorReview.LacksSpring(choice.Candidate.Product, demand.Duty)
        && (demand.IsLineSize || demand.Duty.Role == ValveRole.Picv || !SelectionReview.IsOversized(choice.Kv, demand.KvRequired));

    private static CandidateList[] WithSpring(CandidateList[] among, ValveDuty duty) =>
        Array.ConvertAll(among, list => list with { Candidates = Array.FindAll(list.Candidates, one => !RegulatorReview.LacksSpring(one.Product, duty)) });

    private Choice? First(CandidateList[] among, in Demand demand)
    {
        Choice? best = null;
        foreach (var list in among)
        {
            var found = demand.IsLineSize ? LineSizeChoice.Best(list.Candidates, demand, settings)
                : demand.Duty.Role == ValveRole.Picv ? PicvChoice.Best(list.Candidates, demand, settings)
                : list.SetByHand ? DialChoice.Best(list.Candidates, demand, settings)
                : KvsChoice.Best(list.Candidates, demand, settings);
            if (found is { Fit: Fit.Fits })
            {
                return found;
            }

            best = found?.Beats(best) == true ? found : best;
        }

        return best;
    }
}
