using ValveSizer.Core.Fluids;
using ValveSizer.Core.Hydraulics;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks.Topology;

internal enum EdgeKind : byte
{
    Passive,
    Terminal,
    Valve,
    Source,
    Pump,
}

/// <summary>One water path through an element. Flows are in m³/h and pressures in kPa, positive from <see cref="Arc.From"/> to <see cref="Arc.To"/>.</summary>
/// <remarks>A large network's solve is bound by memory, so what only a few edges have is kept apart from them.</remarks>
internal sealed class Edge(int owner, Element element, EdgeKind kind, int from, int to, int sense, Port? port = null) : Arc(from, to)
{
    private sbyte _sense = (sbyte)sense;
    private byte _lossOrigin;
    private Particulars? _particulars;

    /// <summary>The element's place in the network, or −1 for the source that stands for a pair of open ends.</summary>
    public int Owner { get; } = owner;

    public Element Element { get; } = element;

    public EdgeKind Kind { get; set; } = kind;

    /// <summary>1 when the element is built to pass flow from From to To, −1 for the reverse, 0 when the model does not say.</summary>
    public int Sense
    {
        get => _sense;
        set => _sense = (sbyte)value;
    }

    /// <summary>For one of several paths or legs of an element, its port.</summary>
    public Port? Port { get; } = port;

    /// <summary>Set for every edge as the graph is built.</summary>
    public Component Component { get; set; } = null!;

    /// <summary>Its component's, unless it has been given one of its own.</summary>
    public FluidState Fluid
    {
        get => _particulars?.Fluid ?? Component.Fluid;
        set => Own.Fluid = value;
    }

    /// <summary>Null in a dead end.</summary>
    public Run? Run { get; set; }

    public ValveSite? Valve
    {
        get => _particulars?.Valve;
        set => Own.Valve = value;
    }

    /// <summary>The R in Δp = R·G·|G|.</summary>
    public double Resistance { get; set; }

    public PipeLaw? Pipe { get; set; }

    public double Length { get; set; }

    /// <summary>A loss that the model gives without a flow. It becomes a resistance once the design flow is known.</summary>
    public double? DropAtDesignFlow
    {
        get => _particulars?.DropAtDesignFlow;
        set => (value is null ? _particulars : Own)?.DropAtDesignFlow = value;
    }

    public LossOrigin LossOrigin
    {
        get => (LossOrigin)_lossOrigin;
        set => _lossOrigin = (byte)value;
    }

    /// <summary>A source's or pump's head; null when it has to be calculated.</summary>
    public HeadLaw? Head
    {
        get => _particulars?.Head;
        set => Own.Head = value;
    }

    /// <summary>The head at design flow, given or calculated.</summary>
    public double DesignHead
    {
        get => _particulars?.DesignHead ?? 0;
        set => Own.DesignHead = value;
    }

    /// <summary>The loss at design flow.</summary>
    public double DesignLoss { get; set; }

    /// <summary>The flow that a terminal asks for.</summary>
    public double? Demand
    {
        get => _particulars?.Demand;
        set => Own.Demand = value;
    }

    public FlowOrigin DemandOrigin
    {
        get => _particulars?.DemandOrigin ?? FlowOrigin.Unknown;
        set => Own.DemandOrigin = value;
    }

    public bool IsDriver => Kind is EdgeKind.Source or EdgeKind.Pump;

    /// <summary>The flow that the model states for this path. A 0 is a flow that was never calculated.</summary>
    public double? StatedFlow =>
        (Port is null ? Positive(Element.Flow) ?? Element.Ports.Where(port => !port.IsAir).Max(port => Positive(port.Flow)) : Positive(Port.Flow))
        ?? (Valve is null ? null : Positive(Element.Flow));

    private Particulars Own => _particulars ??= new Particulars();

    public void Reverse() => (From, To, Sense) = (To, From, -Sense);

    /// <summary>The friction loss at a flow, without any head.</summary>
    public double Loss(double flow) => (Resistance * flow * Math.Abs(flow)) + (Pipe is null ? 0 : Length * Pipe.Loss(flow, out _));

    private static double? Positive(Flow? flow) => flow is { CubicMetresPerHour: > 0 and var value } ? value : null;

    private sealed class Particulars
    {
        public FluidState? Fluid { get; set; }
        public ValveSite? Valve { get; set; }
        public HeadLaw? Head { get; set; }
        public double DesignHead { get; set; }
        public double? DropAtDesignFlow { get; set; }
        public double? Demand { get; set; }
        public FlowOrigin DemandOrigin { get; set; }
    }
}
