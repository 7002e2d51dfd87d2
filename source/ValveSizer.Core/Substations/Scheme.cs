using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Substations;

/// <summary>A place for a valve in a scheme.</summary>
internal sealed record Post(string Id, ValveRole Role, PipeSide Side)
{
    /// <summary>The valve is there whether it is needed or not. Any other is proposed only when it is needed.</summary>
    public bool Drawn { get; init; }

    public InstalledValve Now { get; init; } = InstalledValve.Unknown;

    /// <summary>The Kv of a valve that stays as it is.</summary>
    public Kv? Kept { get; init; }

    /// <summary>What the user has set a regulator to.</summary>
    public PressureDifference? SetPoint { get; init; }

    /// <summary>The level that a pressure regulator must hold.</summary>
    public GaugePressure? Level { get; init; }
}

/// <summary>The water that passes a part of a scheme, at the hottest that it is in each pipe.</summary>
internal sealed record Water(Flow Flow, FluidState Supply, FluidState Return)
{
    public static Water Mixed(IEnumerable<Water> parts) =>
        parts.Aggregate((a, b) => new Water(a.Flow + b.Flow, Hotter(a.Supply, b.Supply), Hotter(a.Return, b.Return)));

    public FluidState In(PipeSide side) => side == PipeSide.Supply ? Supply : Return;

    private static FluidState Hotter(FluidState a, FluidState b) => b.Temperature > a.Temperature ? b : a;
}

/// <summary>A circuit: a control valve with what it serves.</summary>
/// <param name="Control">Its control valve.</param>
/// <param name="Balancing">Takes what the circuit has to spare.</param>
/// <param name="Water">Its flow and temperatures.</param>
/// <param name="Exchanger">The drop of the exchanger and its piping.</param>
/// <param name="OtherLoss">The rest of the controlled section, without the control valve.</param>
internal sealed record SchemeCircuit(Post Control, Post Balancing, Water Water, PressureDifference Exchanger, PressureDifference OtherLoss)
{
    public CircuitService Service { get; init; }
    public bool ExchangerAssumed { get; init; }

    /// <summary>The losses from the start of the controlled section to the control valve.</summary>
    public PressureDifference LossBefore { get; init; }

    public CalculationStep? FlowStep { get; init; }

    public PressureDifference Loss => Exchanger + OtherLoss;
}

/// <summary>A pressure regulator, with the losses between it and the network that it shields from.</summary>
internal sealed record Guard(Post Post, PressureDifference OuterLoss);

/// <summary>The circuits behind one Δp regulator.</summary>
internal sealed record Section(Post Regulator, IReadOnlyList<SchemeCircuit> Branches)
{
    /// <summary>The losses on the supply outside the controlled section, after the last pressure regulator.</summary>
    public PressureDifference SupplyLoss { get; init; }

    /// <summary>The losses on the return outside the controlled section, up to the first pressure regulator.</summary>
    public PressureDifference ReturnLoss { get; init; }

    public Guard? Reducing { get; init; }

    /// <summary>Without one of its own, the section relies on the scheme's.</summary>
    public Guard? BackPressure { get; init; }

    public Water Water => Water.Mixed(Branches.Select(branch => branch.Water));
}

/// <summary>A substation as the method sees it, whether it was described or drawn.</summary>
internal sealed record Scheme(GaugePressure P1, GaugePressure P2, Guard Reducing, Guard BackPressure, IReadOnlyList<Section> Sections)
{
    public Water Water => Water.Mixed(Sections.Select(section => section.Water));
}
