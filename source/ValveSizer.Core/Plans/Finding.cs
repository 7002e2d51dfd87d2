namespace ValveSizer.Core.Plans;

/// <summary>How much a finding matters, the mildest first.</summary>
public enum Severity
{
    /// <summary>Worth knowing; nothing needs to change.</summary>
    Info,

    /// <summary>The result can be used, but should be looked at.</summary>
    Warning,

    /// <summary>The result, or a part of it, cannot be relied on.</summary>
    Error,
}

/// <summary>Something that the user should know. Scripts rely on <paramref name="Code"/>, so a code is never renamed.</summary>
public sealed record Finding(string Code, Severity Severity, IReadOnlyList<string> Elements, Text Cause, Text Remedy)
{
    /// <summary>The cause, followed by the remedy.</summary>
    public Text Message => Text.Join(" ", [Cause, Remedy]);

    /// <summary>The same without this element's name and figures. Findings with the same summary have the same cause.</summary>
    internal FindingSummary? Summary { get; init; }

    /// <summary>
    /// What else the finding bears on: ids of elements, or the key of a part of the network. A finding is taken
    /// to follow from another only where their elements, or these, meet.
    /// </summary>
    internal IReadOnlyList<string> Related { get; init; } = [];

    /// <summary>How a finding is filed among others is no part of what it says.</summary>
    public bool Equals(Finding? other) =>
        other is not null
            && (Code, Severity, Elements, Cause, Remedy).Equals((other.Code, other.Severity, other.Elements, other.Cause, other.Remedy));

    public override int GetHashCode() => (Code, Severity, Elements, Cause, Remedy).GetHashCode();

    public override string ToString() => $"{Keywords.Of(Severity)} {Code}: {Message}";
}

/// <summary>Words that are true of every finding with one cause.</summary>
/// <param name="Cause">It speaks of the elements in the plural, and names none.</param>
/// <param name="Remedy">Null where the finding's own remedy names no element and no figure.</param>
internal sealed record FindingSummary(Text Cause, Text? Remedy = null)
{
    public static FindingSummary Of(string english, string russian) => new(Text.Plain(english, russian));

    public FindingSummary WithRemedy(string english, string russian) => this with { Remedy = Text.Plain(english, russian) };
}
