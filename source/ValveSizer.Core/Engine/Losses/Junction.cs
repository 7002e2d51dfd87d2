using ValveSizer.Core.Engine.Topology;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Hydraulics;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Engine.Losses;

/// <summary>
/// A fitting with three or more legs, each from its port to the centre. Its loss lies in each leg except the common one,
/// at that leg's own flow. Port directions show the common leg; without them it is the one with most flow.
/// </summary>
internal sealed class Junction(Edge[] legs, Length?[] bores, FluidState fluid, LossOrigin origin)
{
    /// <summary>Beyond a cross, positions do not show which legs are in line.</summary>
    private const int MostPlacedLegs = 4;

    /// <summary>Two ports are in line when they are as far apart as any two, to within this share.</summary>
    private const double InLine = 0.99;
    private const int NoLeg = -1;

    /// <summary>The drop that the model states. At a flow of 0 it is an uncalculated model's.</summary>
    private double? StatedDrop => Fitting.Flow == Flow.Zero ? null : Fitting.PressureDrop?.Kilopascals;

    private Element Fitting => legs[0].Element;

    /// <summary>The one inlet among outlets, or the one outlet among inlets. Null where the directions do not single one out.</summary>
    public int? CommonByDirections()
    {
        var inlets = legs.Count(leg => leg.Sense > 0);
        var outlets = legs.Count(leg => leg.Sense < 0);
        if (inlets + outlets < legs.Length || (inlets != 1 && outlets != 1))
        {
            return null;
        }

        return Array.FindIndex(legs, leg => inlets == 1 ? leg.Sense > 0 : leg.Sense < 0);
    }

    /// <summary>Whether only the flows can show how the loss is shared. A stated drop holds at design flow, so it waits for them too.</summary>
    public bool WaitsForFlows => StatedDrop is not null || CommonByDirections() is null;

    /// <summary>The leg with most flow; of equal ones the first.</summary>
    public int CommonByFlows(Func<Edge, double> flowOf)
    {
        var common = 0;
        for (var i = 1; i < legs.Length; i++)
        {
            common = Math.Abs(flowOf(legs[i])) > Math.Abs(flowOf(legs[common])) ? i : common;
        }

        return common;
    }

    /// <summary>Puts each leg's law in its place among the laws of all edges.</summary>
    public void WriteLaws(int common, LossLaw[] laws)
    {
        var stated = StatedDrop;
        var through = stated is null && Fitting.Zeta is null ? InLineByPosition(common) ?? WidestBut(common) : NoLeg;
        for (var i = 0; i < legs.Length; i++)
        {
            var isCommon = i == common;
            var resistance = isCommon || stated is not null ? 0 : ResistanceOf(i, isThrough: i == through);
            laws[legs[i].Index] = new LossLaw(resistance, origin) { DropAtDesignFlow = isCommon ? null : stated };
        }
    }

    private double ResistanceOf(int leg, bool isThrough)
    {
        if (bores[leg] is not { } bore)
        {
            return 0;
        }

        var zeta = Fitting.Zeta ?? (isThrough ? FittingZeta.TeeRun(bore) : FittingZeta.TeeBranch(bore));
        return PipeLaw.ResistanceOf(zeta, bore, fluid);
    }

    /// <summary>The leg across from the common one: <see cref="NoLeg"/> when the common leg is the branch, and null when positions do not show it.</summary>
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
                widest = Math.Max(widest, Span(legs[a], legs[b]));
            }
        }

        return widest > 0 ? Array.FindLastIndex(legs, leg => Span(leg, legs[common]) > InLine * widest) : null;
    }

    private static double Span(Edge a, Edge b) => a.Port?.Position is { } from && b.Port?.Position is { } to ? from.DistanceTo(to).Metres : 0;

    private int WidestBut(int common)
    {
        var widest = common == 0 ? 1 : 0;
        for (var i = widest + 1; i < legs.Length; i++)
        {
            if (i != common && (bores[i]?.Metres ?? 0) > (bores[widest]?.Metres ?? 0))
            {
                widest = i;
            }
        }

        return widest;
    }
}
