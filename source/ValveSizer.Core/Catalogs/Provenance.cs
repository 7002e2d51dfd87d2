namespace ValveSizer.Core.Catalogs;

/// <summary>How far a catalogue figure can be trusted, best first.</summary>
public enum Grade
{
    /// <summary>From the maker's own documents.</summary>
    Datasheet,

    /// <summary>Someone else's transcription of the maker's figures.</summary>
    Secondary,

    /// <summary>Estimated or unchecked. A valve that is chosen by it gets a finding.</summary>
    Provisional,
}

/// <summary>Where catalogue figures come from.</summary>
public sealed record Provenance(Grade Grade, string Source)
{
    /// <summary>The source, in the reader's language where the catalogue translates it.</summary>
    public Text Citation => CatalogWords.Of(Source, Translation);

    internal Translation? Translation { get; init; }

    /// <summary>A source is the same with and without its translation.</summary>
    public bool Equals(Provenance? other) => other is not null && Grade == other.Grade && Source == other.Source;

    public override int GetHashCode() => (Grade, Source).GetHashCode();
}
