namespace ValveSizer.Revit;

/// <summary>What a plan asks of a valve, in the terms of the add-in's parameters.</summary>
internal static class Proposed
{
    /// <summary>A named product without a table: it keeps its type, and gets a Kv, a set point or a flow to set.</summary>
    public static bool IsSetWithoutTable(this ValvePlan valve) =>
        valve is { Locked: false, Product: null }
        && !valve.Role.IsKnownToStandOpen()
        && (valve.KvSet is not null || valve.SetPoint is not null || valve.FlowSet is not null);

    /// <summary>The product's series, unless it was only assumed for a built-in valve: once written, it would pass for the user's word.</summary>
    public static string? SeriesToKeep(this ValvePlan valve) => valve.Findings.Any(finding => finding.Code == "assumed-insert") ? null : valve.Product?.Series;

    /// <summary>The Kv to set, where the dial is not known and the valve is not to stand fully open.</summary>
    public static Kv? KvToSet(this ValvePlan valve) => valve switch
    {
        { Locked: true } or { Setting: not null } => null,
        { Product: { } product } => valve.KvSet == product.Kvs ? null : valve.KvSet,
        _ => valve.IsSetWithoutTable() && valve.KvSet != valve.Now.Kvs ? valve.KvSet : null,
    };
}
