using ValveSizer.Core.Hydraulics;
using ValveSizer.Core.Networks.Topology;

namespace ValveSizer.Core.Networks.Losses;

/// <summary>
/// An element with three or more legs. Its loss lies in each leg except the common one, at that
/// leg's own flow. Port directions show the common leg; without them it is the one with most flow.
/// </summary>
internal sealed class Junction(Edge[] legs, Length?[] bores)
{
    /// <summary>Beyond a cross, positions do not show which legs are in line.</summary>
    private const int MostPlacedLegs = 4;

    public Edge[] Legs => legs;

    /// <summary>The place of the common leg.</summary>
    public int Common { get; private set; }

    /// <summary>The node at which a leg meets the others. Runs turn legs round, but a centre is numbered after all ports.</summary>
    public static int CentreOf(Edge leg) => Math.Max(leg.From, leg.To);

    public bool TryOrientByDirections()
    {
        int inlets = 0, outlets = 0, inlet = 0, outlet = 0;
        for (var i = 0; i < legs.Length; i++)
        {
            var inwards = legs[i].To == CentreOf(legs[i]) ? legs[i].Sense : -legs[i].Sense;
            if (inwards > 0)
            {
                (inlets, inlet) = (inlets + 1, i);
            }
            else if (inwards < 0)
            {
                (outlets, outlet) = (outlets + 1, i);
            }
        }

        var known = inlets + outlets == legs.Length && (inlets == 1 || outlets == 1);
        Orient(!known ? 0 : inlets == 1 ? inlet : outlet);
        return known && (legs[0].Element.PressureDrop is null || legs[0].Element.Flow == Flow.Zero);
    }

    /// <summary>The place of the leg with most flow.</summary>
    public int Busiest(Func<Run, double> flowOf)
    {
        var (busiest, greatest) = (0, 0.0);
        for (var i = 0; i < legs.Length; i++)
        {
            if (legs[i].Run is { } run && Math.Abs(flowOf(run)) is var flow && flow > greatest)
            {
                (busiest, greatest) = (i, flow);
            }
        }

        return busiest;
    }

    public void Orient(int common)
    {
        Common = common;
        var element = legs[0].Element;
        var stated = element.PressureDrop is { } drop && element.Flow != Flow.Zero ? drop.Kilopascals : (double?)null;
        var through = stated is null && element.Zeta is null ? InLineByPosition(common) ?? WidestBut(common) : -1;
        for (var i = 0; i < legs.Length; i++)
        {
            legs[i].DropAtDesignFlow = i == common ? null : stated;
            legs[i].Resistance = i == common || stated is not null || bores[i] is not { } bore ? 0
                : PipeLaw.ResistanceOf(element.Zeta ?? (i == through ? FittingZeta.TeeRun(bore) : FittingZeta.TeeBranch(bore)), bore, legs[i].Fluid);
        }
    }

    /// <summary>The two ports of a tee's run are the pair furthest apart. It is −1 when the common leg is the branch, and null when positions do not show it.</summary>
    private int? InLineByPosition(int common)
    {
        if (legs.Length > MostPlacedLegs)
        {
            return null;
        }

        double widest = 0;
        for (var a = 1; a < legs.Length; a++)
        {
            for (var b = 0; b < a; b++)
            {
                widest = Math.Max(widest, Span(a, b));
            }
        }

        var through = legs.Length - 1;
        while (through >= 0 && !(Span(through, common) > 0.99 * widest))
        {
            through--;
        }

        return widest > 0 ? through : null;
    }

    private double Span(int a, int b) => legs[a].Port!.Position is { } p && legs[b].Port!.Position is { } q ? p.DistanceTo(q).Metres : 0;

    private int WidestBut(int common)
    {
        var widest = common == 0 ? 1 : 0;
        for (var i = widest + 1; i < legs.Length; i++)
        {
            widest = i != common && (bores[i]?.Metres ?? 0) > (bores[widest]?.Metres ?? 0) ? i : widest;
        }

        return widest;
    }
}
