using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Hydraulics;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Networks.Topology;

/// <summary>What may change about a valve that is being sized.</summary>
internal enum Freedom
{
    /// <summary>Nothing, as long as it meets the criteria.</summary>
    None,
    Setting,
    Full,
}

/// <summary>A valve in its place in the graph, with what has been decided for it so far.</summary>
internal sealed class ValveSite(Element element, ValveRole? role, InstalledValve now)
{
    public Element Element { get; } = element;

    public ValveData Data => Element.Valve ?? ValveData.Empty;

    public ValveRole? Role { get; } = role;

    public InstalledValve Now { get; } = now;

    public ValveKind Kind => IsLeftOpen ? ValveKind.LeftOpen : ValveKind.Of(Role);

    /// <summary>A lockshield whose radiator has another valve to balance it.</summary>
    public bool IsLeftOpen { get; set; }

    /// <summary>The series or the maker of a product that the catalogue lacks.</summary>
    public string? NamedProduct { get; init; }

    public ValveBody? Body { get; init; }

    /// <summary>A built-in valve of unknown make, which is preset as the commonest insert.</summary>
    public bool IsAssumedInsert { get; init; }

    /// <summary>The Kv at which the installed valve stands.</summary>
    public Kv? Standing { get; init; }

    /// <summary>The valve is not chosen anew: it is locked, or its role is unknown, or the design does not decide its flow.</summary>
    public bool Kept { get; set; }

    public Freedom Freedom { get; set; } = Freedom.Full;

    /// <summary>Someone has chosen this product, and set it if it has a dial. A size that is merely drawn does not count.</summary>
    public bool IsInstalled => Now.Product is not null
        && (Kind.Task is ValveTask.Balances or ValveTask.LimitsFlow ? Now.Setting is not null || Now.Kv is not null : Data.Designation is not null || Data.Kvs?.CubicMetresPerHour > 0);

    /// <summary>The edge that carries the valve's loss: port A of a three-way valve. Null without a water path.</summary>
    public Edge? Edge { get; set; }

    /// <summary>The three edges of a valve with three ports; otherwise empty.</summary>
    public IReadOnlyList<Edge> Legs { get; set; } = [];

    /// <summary>Port B of a three-way valve, which is shut at design flow.</summary>
    public Edge? BypassLeg { get; set; }

    public ValveDuty? Duty { get; set; }

    public Selection? Selection { get; set; }

    /// <summary>How the drop to size for was found.</summary>
    public CalculationStep? DropStep { get; set; }

    /// <summary>The whole plan, where a method sizes the valve together with others.</summary>
    public ValvePlan? Plan { get; set; }

    /// <summary>What a regulator holds, in kPa: a difference, or a gauge level.</summary>
    public double? SetPoint { get; set; }

    /// <summary>Where a regulator senses, other than at its own port.</summary>
    public Sensing? Sensing { get; set; }

    /// <summary>The flow that the valve does not let its branch exceed.</summary>
    public double? FlowLimit { get; set; }

    public bool IsSized => !Kept && Role is not null;

    public bool IsRegulator => Role is ValveRole.DpRegulator or ValveRole.PressureReducing or ValveRole.BackPressure;

    /// <summary>It is set once, or sets itself, to take what its circuit has to spare.</summary>
    public bool Throttles =>
        IsRegulator ? IsSized || Data.SetPoint is not null
        : Role == ValveRole.Picv ? IsSized || FlowLimit is not null
        : IsSized && Kind.HasDial;

    public bool Controls => IsSized && Kind.Task == ValveTask.Controls;

    /// <summary>Puts the valve at a Kv.</summary>
    public void StandAt(Kv kv)
    {
        if (Edge is not null)
        {
            Edge.Resistance = kv.CubicMetresPerHour > 0 ? PipeLaw.ResistanceOf(kv, Edge.Fluid) : 0;
            Edge.LossOrigin = kv.CubicMetresPerHour > 0 ? LossOrigin.Calculated : LossOrigin.Unknown;
            Edge.DropAtDesignFlow = null;
        }
    }

    public void Take(ValveDuty duty, Selection selection)
    {
        (Duty, Selection) = (duty, selection);
        StandAt(selection.KvSet);

        // Flashing or choked flow loses more than the liquid formula gives. Other methods' own densities are for choosing only.
        var flow = duty.Flow.CubicMetresPerHour;
        if (duty.Method is SizingMethod.ReducedDensity or SizingMethod.HeatBalance or SizingMethod.Iec && Controls && selection.KvSet.CubicMetresPerHour > 0)
        {
            Edge!.Resistance = duty.Drop.Kilopascals * Math.Pow(selection.KvRequired.CubicMetresPerHour / (selection.KvSet.CubicMetresPerHour * flow), 2);
        }

        Edge!.DesignLoss = Edge.Loss(flow);
    }

    /// <summary>Makes the valve a flow limiter that needs the given drop to pass its flow.</summary>
    public void Limit(double flow, double leastDrop)
    {
        FlowLimit = flow;
        (Edge!.Resistance, Edge.LossOrigin) = (leastDrop / (flow * flow), LossOrigin.Calculated);
    }
}

/// <summary>A regulator keeps p(upstream) − p(downstream) between its own port and the sensed node from falling below Difference.</summary>
/// <param name="Run">The run of the sensed node.</param>
/// <param name="Node">The sensed node.</param>
/// <param name="HoldsOutlet">Whether the regulator's own port is its outlet, which makes the sensed node the upstream one.</param>
/// <param name="Difference">In kPa.</param>
internal sealed record Sensing(Run Run, int Node, bool HoldsOutlet, double Difference);
