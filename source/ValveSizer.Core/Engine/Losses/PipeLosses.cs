using ValveSizer.Core.Engine.Topology;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Hydraulics;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Engine.Losses;

/// <summary>The losses of pipes. Pipes of one bore, roughness and fluid share one law, so that in series they collapse into one length.</summary>
internal sealed class PipeLosses(Bores bores, SizingSettings settings)
{
    private readonly Dictionary<(double Bore, double Roughness), List<(FluidState Fluid, PipeLaw Law)>> _laws = [];

    /// <summary>The pipes whose bore was taken from their size.</summary>
    public List<Element> AssumedBore { get; } = [];

    public List<Element> AssumedRoughness { get; } = [];

    public bool CanCalculate(Element pipe) => LengthOf(pipe) is not null && BoreOf(pipe) is not null;

    /// <summary>Null without a length or a bore.</summary>
    public LossLaw? Calculate(Edge edge, FluidState fluid)
    {
        var pipe = edge.Element;
        if (LengthOf(pipe) is not { } length || BoreOf(pipe) is not { } bore)
        {
            return null;
        }

        var isBoreAssumed = bore != pipe.InnerDiameter;
        if (isBoreAssumed)
        {
            AssumedBore.Add(pipe);
        }

        if (pipe.Roughness is null)
        {
            AssumedRoughness.Add(pipe);
        }

        return new LossLaw(0, isBoreAssumed || pipe.Roughness is null ? LossOrigin.Default : LossOrigin.Calculated)
        {
            Pipe = LawOf(bore, pipe.Roughness ?? settings.FallbackRoughness, fluid),
            Metres = edge.Share * length.Metres,
        };
    }

    /// <summary>The stated length, else the distance between the two ports that are furthest apart.</summary>
    private static Length? LengthOf(Element pipe) => pipe.Length ?? pipe.Ports.Max(a => pipe.Ports.Max(b => Between(a, b)));

    private static Length? Between(Port a, Port b) => a.Id != b.Id && a.Position is { } from && b.Position is { } to ? from.DistanceTo(to) : null;

    private Length? BoreOf(Element pipe) => pipe.InnerDiameter > Length.Zero ? pipe.InnerDiameter : bores.Assumed(pipe.Dn ?? pipe.Ports[0].Dn);

    private PipeLaw LawOf(Length bore, Length roughness, FluidState fluid)
    {
        var key = (bore.Metres, roughness.Metres);
        if (!_laws.TryGetValue(key, out var byFluid))
        {
            _laws[key] = byFluid = [];
        }

        foreach (var known in byFluid)
        {
            if (ReferenceEquals(known.Fluid, fluid))
            {
                return known.Law;
            }
        }

        byFluid.Add((fluid, new PipeLaw(bore, roughness, fluid)));
        return byFluid[^1].Law;
    }
}
