using ValveSizer.Core.Hydraulics;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks.Losses;

/// <summary>The losses of fittings, by their own ζ or by that of their shape. One without any bore is left unknown.</summary>
internal sealed class FittingLosses(Bores bores)
{
    private readonly Dictionary<string, FittingShape> _shapes = [];

    public void Assign(Edge edge)
    {
        var fitting = edge.Element;
        var shape = ShapeOf(fitting);
        edge.LossOrigin = OriginOf(fitting, shape);
        if ((shape & FittingShape.Ideal) != 0)
        {
            return;
        }

        var (from, to) = (BoreAt(fitting, edge.From, null), BoreAt(fitting, edge.To, null));
        var sense = edge.Sense;
        if ((from is null || to is null) && fitting.Ports is [var first, var second] && bores.Assumed(first.Dn) is { } atFirst && bores.Assumed(second.Dn) is { } atSecond)
        {
            (from, to, sense) = (atFirst, atSecond, PortTable.InwardsAt(first));
        }

        if ((from ?? to) is not { } a || (to ?? from) is not { } b)
        {
            edge.LossOrigin = LossOrigin.Unknown;
            return;
        }

        var small = a < b ? a : b;
        edge.Resistance = PipeLaw.ResistanceOf(fitting.Zeta ?? DefaultZeta(shape, small, small / (a < b ? b : a), (a > b ? 1 : -1) * sense), small, edge.Fluid);
    }

    /// <summary>Gives the legs their origin. The result is null for a junction without loss, and otherwise has yet to be oriented.</summary>
    /// <param name="legs">The junction's edges.</param>
    /// <param name="stated">The drop that the model states for it.</param>
    public Junction? Assign(Edge[] legs, double? stated)
    {
        var fitting = legs[0].Element;
        var shape = stated is null ? ShapeOf(fitting) : stated == 0 ? FittingShape.Ideal : FittingShape.None;
        var origin = stated is null ? OriginOf(fitting, shape) : LossOrigin.Model;
        var legBores = (shape & FittingShape.Ideal) != 0 ? null : new Length?[legs.Length];
        for (var i = 0; i < legBores?.Length; i++)
        {
            legBores[i] = BoreAt(fitting, legs[i].Beyond(Junction.CentreOf(legs[i])), legs[i].Port);
            origin = stated is null && legBores[i] is null && legs[i].Run is not null ? LossOrigin.Unknown : origin;
        }

        foreach (var leg in legs)
        {
            leg.LossOrigin = origin;
        }

        return legBores is null ? null : new Junction(legs, legBores);
    }

    private static LossOrigin OriginOf(Element fitting, FittingShape shape) => fitting.Zeta is null && (shape & FittingShape.Ideal) == 0 ? LossOrigin.Default : LossOrigin.Calculated;

    /// <summary>β is the ratio of the bores. Where it is not known whether the flow narrows (1) or widens (−1), the greater loss counts.</summary>
    private static double DefaultZeta(FittingShape shape, Length small, double beta, int narrows) =>
        beta < 0.95 || (shape & FittingShape.Reducer) != 0 ? Math.Max(narrows >= 0 ? FittingZeta.Contraction(beta) : 0, narrows <= 0 ? FittingZeta.Expansion(beta) : 0)
        : (shape & FittingShape.Straight) != 0 ? FittingZeta.Coupling
        : FittingZeta.Elbow(small);

    /// <summary>A stated ζ overrides the names.</summary>
    private FittingShape ShapeOf(Element fitting) => fitting.Zeta is { } zeta ? (zeta == 0 ? FittingShape.Ideal : FittingShape.None) : ShapeIn(fitting.Type) | ShapeIn(fitting.Name);

    /// <summary>A building repeats a few names thousands of times, so each is read once.</summary>
    private FittingShape ShapeIn(string? name) => name is null ? FittingShape.None : _shapes.TryGetValue(name, out var shape) ? shape : _shapes[name] = Names.FittingShapeIn(name);

    private Length? BoreAt(Element fitting, int node, Port? port) =>
        fitting.InnerDiameter is { Metres: > 0 } own && (fitting.Zeta is not null || bores.OfPipeAt(node) is null) ? own
        : bores.OfPipeAt(node) ?? bores.Assumed(port?.Dn ?? fitting.Dn);
}
