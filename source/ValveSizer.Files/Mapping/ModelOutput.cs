namespace ValveSizer.Files.Mapping;

/// <summary>A result that can be written to a parameter of the user's, as well as to the add-in's own.</summary>
public enum ModelOutput
{
    Series,

    /// <summary>The product's name in the catalogue.</summary>
    Designation,

    Dn,
    Kvs,

    /// <summary>The label on the dial.</summary>
    Setting,

    /// <summary>The Kv to set on a valve whose dial the catalogue does not know.</summary>
    Kv,

    /// <summary>What a regulator is to hold: a difference, or a gauge level.</summary>
    SetPoint,

    /// <summary>What the catalogue was searched for, the method's margin included.</summary>
    KvRequired,

    /// <summary>The design flow.</summary>
    Flow,

    /// <summary>Across the valve, at design flow.</summary>
    PressureDrop,

    /// <summary>A share from 0 to 1.</summary>
    Authority,

    /// <summary>The verdict in words, followed by the codes of the valve's warnings and errors.</summary>
    Status,
}
