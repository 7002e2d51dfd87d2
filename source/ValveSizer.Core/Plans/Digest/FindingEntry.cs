namespace ValveSizer.Core.Plans;

/// <summary>A family, and how many of an entry's elements belong to it.</summary>
internal sealed record FamilyCount(string Name, int Count);

/// <summary>One cause, with all the findings that have it and all that follow from it.</summary>
/// <param name="Cause">True of all its findings. For a single finding it is that finding's own.</param>
/// <param name="Remedy">Likewise.</param>
/// <param name="Details">The single findings, at least one. They have one code and one severity.</param>
internal sealed record FindingEntry(Text Cause, Text Remedy, IReadOnlyList<Finding> Details)
{
    public string Code => Details[0].Code;

    /// <summary>The severity of its own findings.</summary>
    public Severity OwnSeverity => Details[0].Severity;

    /// <summary>The gravest of its own and of its consequences', so that no error is folded under a milder heading.</summary>
    public Severity Severity => Consequences.Select(entry => entry.Severity).Append(OwnSeverity).Max();

    public Text Message => Text.Join(" ", [Cause, Remedy]);

    /// <summary>Whether the single findings have names or figures that the heading lacks.</summary>
    public bool DetailsSayMore => RemediesDiffer || Cause != Details[0].Cause;

    /// <summary>Whether the single findings' remedies have names or figures that the entry's lacks.</summary>
    public bool RemediesDiffer => Remedy != Details[0].Remedy;

    /// <summary>The elements of its own findings, each once.</summary>
    public IReadOnlyList<string> Elements { get; init; } = [];

    /// <summary>The families of those elements, the most numerous first. Elements without a name are in none.</summary>
    public IReadOnlyList<FamilyCount> Families { get; init; } = [];

    /// <summary>What follows from this cause, and should go when it is mended.</summary>
    public IReadOnlyList<FindingEntry> Consequences { get; init; } = [];

    /// <summary>This entry, then each consequence followed by its own.</summary>
    public IEnumerable<FindingEntry> WithConsequences() => Consequences.SelectMany(entry => entry.WithConsequences()).Prepend(this);
}
