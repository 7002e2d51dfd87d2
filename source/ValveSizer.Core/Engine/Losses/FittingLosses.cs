using ValveSizer.Core.Engine.Topology;
using ValveSizer.Core.Hydraulics;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Engine.Losses;

/// <summary>The losses of fittings, by their own ζ or by that of their shape. One without any bore is left unknown.</summary>
internal sealed class FittingLosses(NetworkTopology topology, EdgeFluids fluids, Bores bores)
{
    /// <summary>Bores that differ by less are the same size in two materials, and make no reducer.</summary>
    private const double SameBore = 0.95;

    /// <summary>A building repeats a few names thousands of times, so each is read once.</summary>
    private readonly Dictionary<string, FittingShape> _shapes = [];

    /// <summary>A fitting with two ports.</summary>
    public LossLaw LawOf(Edge edge)
    {
        var fitting = edge.Element;
        var shape = ShapeOf(fitting);
        if (shape.HasFlag(FittingShape.Ideal))
        {
            return new LossLaw(0, OriginOf(fitting, shape));
        }

        if (EndsOf(edge) is not var (from, to, sense))
        {
            return default;
        }

        var (small, large) = from < to ? (from, to) : (to, from);
        var narrows = (from > to ? 1 : -1) * sense;
        var zeta = fitting.Zeta ?? DefaultZeta(shape, small, small / large, narrows);
        return new LossLaw(PipeLaw.ResistanceOf(zeta, small, fluids.Of(edge)), OriginOf(fitting, shape));
    }

    /// <summary>A fitting with three or more ports. The junction is null where it has no loss.</summary>
    /// <param name="legs">Its edges.</param>
    /// <param name="statedDrop">The drop that the model states for it.</param>
    public (Junction? Junction, LossOrigin Origin) JunctionOf(Edge[] legs, double? statedDrop)
    {
        var fitting = legs[0].Element;
        var shape = statedDrop switch
        {
            null => ShapeOf(fitting),
            0 => FittingShape.Ideal,
            _ => FittingShape.None,
        };
        var origin = statedDrop is null ? OriginOf(fitting, shape) : LossOrigin.Model;
        if (shape.HasFlag(FittingShape.Ideal))
        {
            return (null, origin);
        }

        var legBores = Array.ConvertAll(legs, leg => BoreAt(fitting, leg.From, leg.Port));
        for (var i = 0; i < legs.Length && statedDrop is null; i++)
        {
            origin = legBores[i] is null && topology.RunOf(legs[i]) is not null ? LossOrigin.Unknown : origin;
        }

        return (new Junction(legs, legBores, fluids.Of(legs[0]), origin), origin);
    }

    private static LossOrigin OriginOf(Element fitting, FittingShape shape) =>
        fitting.Zeta is null && !shape.HasFlag(FittingShape.Ideal) ? LossOrigin.Default : LossOrigin.Calculated;

    /// <summary>β is the ratio of the bores. Where it is not known whether the flow narrows (1) or widens (−1), the greater loss counts.</summary>
    private static double DefaultZeta(FittingShape shape, Length small, double beta, int narrows)
    {
        if (beta < SameBore || shape.HasFlag(FittingShape.Reducer))
        {
            return Math.Max(narrows >= 0 ? FittingZeta.Contraction(beta) : 0, narrows <= 0 ? FittingZeta.Expansion(beta) : 0);
        }

        return shape.HasFlag(FittingShape.Straight) ? FittingZeta.Coupling : FittingZeta.Elbow(small);
    }

    /// <summary>The bores at the two ends, from the pipes there, else from the ports' sizes; and which way the flow goes between them.</summary>
    private (Length From, Length To, int Sense)? EndsOf(Edge edge)
    {
        var fitting = edge.Element;
        var (from, to) = (BoreAt(fitting, edge.From, null), BoreAt(fitting, edge.To, null));
        if ((from is null || to is null) && fitting.Ports is [var first, var second]
            && bores.Assumed(first.Dn) is { } atFirst && bores.Assumed(second.Dn) is { } atSecond)
        {
            return (atFirst, atSecond, Joint.InwardsAt(first));
        }

        return (from ?? to) is { } a && (to ?? from) is { } b ? (a, b, edge.Sense) : null;
    }

    /// <summary>A stated ζ overrides the names.</summary>
    private FittingShape ShapeOf(Element fitting) => fitting.Zeta switch
    {
        null => ShapeIn(fitting.Type) | ShapeIn(fitting.Name),
        0 => FittingShape.Ideal,
        _ => FittingShape.None,
    };

    private FittingShape ShapeIn(string? name)
    {
        if (name is null)
        {
            return FittingShape.None;
        }

        return _shapes.TryGetValue(name, out var shape) ? shape : _shapes[name] = ShapeWords.FittingShapeIn(name);
    }

    /// <summary>A stated ζ refers to the fitting's own bore. Otherwise the pipe's is better known.</summary>
    private Length? BoreAt(Element fitting, int node, Port? port)
    {
        var ofPipe = bores.OfPipeAt(node);
        var usesOwn = fitting.InnerDiameter > Length.Zero && (fitting.Zeta is not null || ofPipe is null);
        return usesOwn ? fitting.InnerDiameter : ofPipe ?? bores.Assumed(port?.Dn ?? fitting.Dn);
    }
}
