namespace ValveSizer.Core.Plans;

/// <summary>Findings as a person works through them: one entry for each cause, with its consequences folded under it.</summary>
internal sealed class FindingDigest
{
    private FindingDigest(IReadOnlyList<FindingEntry> entries) => Entries = entries;

    /// <summary>The root causes: the gravest first, and of equally grave ones, those that arise earlier in the calculation.</summary>
    public IReadOnlyList<FindingEntry> Entries { get; }

    /// <summary>Every entry, each consequence after its cause. Every finding is among the details of exactly one.</summary>
    public IEnumerable<FindingEntry> All => Entries.SelectMany(entry => entry.WithConsequences());

    public static FindingDigest Of(Plan plan)
    {
        if (plan.Findings.Count == 0)
        {
            return new([]);
        }

        if (plan.FamilyFinder is not { } familiesOf)
        {
            return Of(plan.Findings, plan.Survey);
        }

        HashSet<string> named = [.. plan.Findings.SelectMany(finding => finding.Elements)];
        return new(Gather(FindingCauses.Trace(plan.Findings), familiesOf(named)));
    }

    /// <param name="findings">In any order.</param>
    /// <param name="survey">Gives the elements their families.</param>
    public static FindingDigest Of(IEnumerable<Finding> findings, ModelSurvey? survey = null)
    {
        var familyOf = new Dictionary<string, string>();
        foreach (var family in (survey?.Families ?? []).Where(family => family.Name.Length > 0))
        {
            foreach (var id in family.Elements)
            {
                familyOf[id] = family.Name;
            }
        }

        return new(Gather(FindingCauses.Trace(findings), familyOf));
    }

    /// <summary>Findings that lead to an error stand apart from their like that do not.</summary>
    private static List<FindingEntry> Gather(IEnumerable<TracedFinding> findings, Dictionary<string, string> familyOf) =>
    [
        .. findings
            .GroupBy(traced => (
                traced.Finding.Code,
                traced.Finding.Severity,
                IsGrave: traced.Gravest == Severity.Error,
                Cause: FindingHeadings.CauseKey(traced.Finding)))
            .OrderByDescending(alike => alike.Max(traced => traced.Gravest))
            .ThenBy(alike => FindingCauses.Rank(alike.Key.Code))
            .Select(alike => Entry([.. alike], familyOf)),
    ];

    private static FindingEntry Entry(List<TracedFinding> alike, Dictionary<string, string> familyOf)
    {
        var details = alike.ConvertAll(traced => traced.Finding);
        List<string> elements = [.. details.SelectMany(finding => finding.Elements).Distinct()];
        var (cause, remedy) = FindingHeadings.Of(details);
        return new FindingEntry(cause, remedy, details)
        {
            Elements = elements,
            Families = Families(elements, familyOf),
            Consequences = Gather(alike.SelectMany(traced => traced.Consequences), familyOf),
        };
    }

    private static List<FamilyCount> Families(List<string> elements, Dictionary<string, string> familyOf) =>
    [
        .. elements
            .Where(id => familyOf.TryGetValue(id, out var family) && family.Length > 0)
            .GroupBy(id => familyOf[id])
            .Select(family => new FamilyCount(family.Key, family.Count()))
            .OrderByDescending(family => family.Count),
    ];
}
