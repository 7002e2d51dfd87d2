using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Plans;

/// <summary>Why a product is not the one that was chosen.</summary>
public enum AlternativeVerdict
{
    /// <summary>It is allowed, but another is better.</summary>
    Lost,

    /// <summary>It breaks a limit, or cannot meet the duty.</summary>
    Rejected,

    /// <summary>It meets a duty that nothing allowed meets, but in another size or series.</summary>
    WouldFit,
}

/// <summary>A product that was not chosen, and why.</summary>
public sealed record Alternative(Product Product, AlternativeVerdict Verdict, Text Reason)
{
    /// <summary>Where its dial would stand.</summary>
    public Setting? Setting { get; init; }

    /// <summary>What it would take at design flow; null for a product that cannot be used.</summary>
    public PressureDifference? Drop { get; init; }
}
