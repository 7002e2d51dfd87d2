namespace ValveSizer.Revit;

/// <summary>What to size, and how. Its properties have plain setters, so that Python can fill them.</summary>
public sealed class SizingRequest
{
    public SizingScope Scope { get; set; } = SizingScope.WholeModel;

    /// <summary>Keep installed types that still fit, and write only what is new or out of date. Otherwise every valve is chosen anew.</summary>
    public bool ChangedOnly { get; set; }

    /// <summary>Also size and write the valves whose written values someone has changed since. Otherwise they are kept, and reported.</summary>
    public bool OverwriteHandEdits { get; set; }

    /// <summary>Write everything and roll it back.</summary>
    public bool Trial { get; set; }

    /// <summary>The language and units of the messages, and of the words that are written to the model.</summary>
    public Locale Locale { get; set; } = Locale.English;

    internal SizingRequest Copy() => (SizingRequest)MemberwiseClone();
}
