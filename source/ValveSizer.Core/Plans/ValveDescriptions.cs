using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Plans;

/// <summary>What every table says of a valve that is built into a terminal, or has no table of settings.</summary>
internal static class ValveDescriptions
{
    public static Text? RoleLabel(this ValvePlan valve)
    {
        var role = valve.Role?.Label();
        return role is not null && valve.IsBuiltIn ? Text.Of($"{role}, built in", $"{role}, встроенный") : role;
    }

    /// <summary>The product; for one that the model names and the catalogue lacks, that name.</summary>
    public static string? ProductName(this ValvePlan valve) => valve.Designation ?? (valve.StaysAsNamed ? valve.Series : null);

    /// <summary>The mark on the dial; where none is known, the Kv or the flow to look up in the maker's table.</summary>
    public static Text? WhatToSet(this ValvePlan valve)
    {
        if ((valve.Setting?.ToString() ?? (valve.Locked ? valve.Now.Setting : null)) is { } label)
        {
            return Text.Verbatim(label);
        }

        return valve switch
        {
            { Locked: true } => null,
            { FlowSet: { } flow } => Text.Symbols($"{flow}"),
            { KvSet: { } kv } when ValveKind.Of(valve.Role).HasDial => Text.Symbols($"Kv {kv}"),
            _ => null,
        };
    }

    /// <summary>
    /// A valve's simulated flow and drop. A built-in valve passes its terminal's flow, but the element's drop is the terminal's,
    /// so its own follows from its drop at design flow, with the square of the flow. That of a flow limiter is then unknown.
    /// </summary>
    public static (Flow? Flow, PressureDifference? Drop) Simulated(this ValvePlan valve, ElementResult element)
    {
        if (!valve.IsBuiltIn)
        {
            return (element.Flow, element.LossOrigin == LossOrigin.Unknown ? null : element.Drop);
        }

        if (valve is not { KvSet: not null, Drop: { } atDesign, Flow: { CubicMetresPerHour: > 0 } design } || element.Flow is not { } flow)
        {
            return (element.Flow, null);
        }

        return (flow, Math.Pow(flow / design, 2) * atDesign);
    }
}
