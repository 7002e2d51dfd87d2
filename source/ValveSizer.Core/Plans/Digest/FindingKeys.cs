namespace ValveSizer.Core.Plans;

/// <summary>Keys for <see cref="Finding.Related"/> that say more than an element's id. No id begins as they do.</summary>
internal static class FindingKeys
{
    /// <summary>The terminal gets too little, or would because of this finding.</summary>
    public static string Starved(string terminal) => "\0starved " + terminal;

    /// <summary>The terminal gets too much, or would because of this finding.</summary>
    public static string Overfed(string terminal) => "\0overfed " + terminal;

    /// <summary>The terminal misses its flow although its own circuit is in balance.</summary>
    public static string Disturbed(string terminal) => "\0disturbed " + terminal;

    /// <summary>A numbered part of the network, and what is the matter in it.</summary>
    public static string Part(string matter, int number) => FormattableString.Invariant($"\0{matter} {number}");
}
