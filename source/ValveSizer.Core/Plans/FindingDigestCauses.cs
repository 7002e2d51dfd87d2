namespace ValveSizer.Core.Plans;

/// <summary>A finding, with those that follow from it.</summary>
internal sealed class TracedFinding(Finding finding)
{
    public Finding Finding { get; } = finding;

    public List<TracedFinding> Consequences { get; } = [];

    /// <summary>The gravest severity of the finding and of all that follows from it.</summary>
    public Severity Gravest => Consequences.Count == 0 ? Finding.Severity : Consequences.Select(traced => traced.Gravest).Append(Finding.Severity).Max();
}

/// <summary>Finds which findings follow from which.</summary>
internal static class FindingCauses
{
    /// <summary>
    /// Codes in the order in which their faults arise, each with the codes that can cause it, the likeliest first.
    /// A cause stands above its consequences, so nothing can follow from itself.
    /// </summary>
    private static readonly (string Code, string[] Causes)[] Chain =
    [
        ("unknown-valve", []),
        ("open-end", []),
        ("no-circuit", ["open-end"]),
        ("missing-flow", []),
        ("short-circuit", []),
        ("cannot-balance", []),
        ("valve-not-sized", ["missing-flow", "no-circuit", "cannot-balance", "open-end"]),
        ("insufficient-head", []),
        ("kv-above-range", ["insufficient-head"]),
        ("kv-below-range", []),
        ("coarse-dial", []),
        ("flow-deviation", ["short-circuit", "kv-above-range", "insufficient-head", "kv-below-range", "coarse-dial"]),
    ];

    private static readonly Dictionary<string, int> Ranks = Enumerable.Range(0, Chain.Length).ToDictionary(rank => Chain[rank].Code);

    private static readonly HashSet<string> CausingCodes = [.. Chain.SelectMany(link => link.Causes)];

    /// <summary>Lower for what is to be mended earlier.</summary>
    public static int Rank(string code) => Ranks.TryGetValue(code, out var rank) ? rank : Chain.Length;

    /// <summary>The findings that follow from no other, in their given order.</summary>
    public static List<TracedFinding> Trace(IEnumerable<Finding> findings)
    {
        List<TracedFinding> all = [.. findings.Select(finding => new TracedFinding(finding))];
        var causes = new Dictionary<(string Code, string Subject), TracedFinding>();
        foreach (var traced in all.Where(traced => CausingCodes.Contains(traced.Finding.Code)))
        {
            foreach (var subject in Subjects(traced.Finding).Where(subject => !causes.ContainsKey((traced.Finding.Code, subject))))
            {
                causes.Add((traced.Finding.Code, subject), traced);
            }
        }

        var roots = new List<TracedFinding>();
        foreach (var traced in all)
        {
            (CauseOf(traced.Finding, causes)?.Consequences ?? roots).Add(traced);
        }

        return roots;
    }

    private static TracedFinding? CauseOf(Finding finding, Dictionary<(string Code, string Subject), TracedFinding> causes)
    {
        foreach (var code in Ranks.TryGetValue(finding.Code, out var rank) ? Chain[rank].Causes : [])
        {
            foreach (var subject in Subjects(finding))
            {
                if (causes.TryGetValue((code, subject), out var cause))
                {
                    return cause;
                }
            }
        }

        return null;
    }

    private static IEnumerable<string> Subjects(Finding finding) => finding.Elements.Concat(finding.Related);
}
