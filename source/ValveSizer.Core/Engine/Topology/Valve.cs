using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Engine.Topology;

/// <summary>A valve as the model has it. Later stages keep what they decide for it by its <see cref="Number"/>.</summary>
/// <param name="Element">For a built-in valve, an element of its own with the terminal's id.</param>
/// <param name="Role">Null when it is not known.</param>
/// <param name="Now">The product and the setting that it has.</param>
internal sealed record Valve(Element Element, ValveRole? Role, InstalledValve Now)
{
    /// <summary>Its place in <see cref="NetworkTopology.Valves"/>.</summary>
    public int Number { get; init; }

    /// <summary>One edge for two ports, three legs for three, and none without a water path.</summary>
    public IReadOnlyList<Edge> Edges { get; init; } = [];

    /// <summary>The Kv at which it stands.</summary>
    public Kv? Standing { get; init; }

    /// <summary>It is not chosen anew: it is locked, or its role is unknown, or the design does not decide its flow.</summary>
    public bool IsKept { get; init; }

    /// <summary>A lockshield whose radiator has another valve to balance it.</summary>
    public bool IsLeftOpen { get; init; }

    /// <summary>The series or the maker of a product that the catalogue lacks.</summary>
    public string? NamedProduct { get; init; }

    public ValveBody? Body { get; init; }

    /// <summary>A built-in valve of unknown make, which is preset as the commonest insert.</summary>
    public bool IsAssumedInsert { get; init; }

    /// <summary>What a pressure-independent valve that is kept holds.</summary>
    public FlowLimit? Limit { get; init; }

    public ValveData Data => Element.Valve ?? ValveData.Empty;

    public ValveKind Kind => IsLeftOpen ? ValveKind.LeftOpen : ValveKind.Of(Role);

    public bool HasThreeLegs => Edges.Count == 3;

    public bool IsSized => !IsKept && Role is not null;

    /// <summary>Someone has chosen this product, and set it if it has a dial. A size that is merely drawn does not count.</summary>
    public bool IsInstalled => Now.Product is not null && (Kind.HasDial || Kind.LimitsFlow
        ? Now.Setting is not null || Now.Kv is not null
        : Data.Designation is not null || Data.Kvs?.CubicMetresPerHour > 0);

    /// <summary>It is set once, or sets itself, to take what its circuit has to spare.</summary>
    public bool Throttles => Kind.Task switch
    {
        ValveTask.Balances => IsSized,
        ValveTask.LimitsFlow => IsSized || Limit is not null,
        ValveTask.HoldsPressure => IsSized || Data.SetPoint is not null,
        _ => false,
    };

    /// <summary>A control valve that is to be chosen.</summary>
    public bool Controls => IsSized && Kind.Controls;

    /// <summary>The balance has something to decide for it.</summary>
    public bool IsAdjustable => Throttles || Controls;
}

/// <summary>The flow that a valve does not let its branch exceed, in m³/h, and the drop that it needs to pass it, in kPa.</summary>
internal sealed record FlowLimit(double Flow, double LeastDrop)
{
    /// <summary>The R in Δp = R·G² below that drop.</summary>
    public double Resistance => LeastDrop / (Flow * Flow);
}
