using ValveSizer.Core.Fluids;
using ValveSizer.Core.Hydraulics;

namespace ValveSizer.Core.Networks.Losses;

/// <summary>Gives pipes of one bore, roughness and fluid one law, so that in series they collapse into one length.</summary>
internal sealed class PipeLaws
{
    private readonly Dictionary<int, Known> _byHash = [];

    public PipeLaw Of(Length bore, Length roughness, FluidState fluid)
    {
        var hash = (bore.Metres + roughness.Metres).GetHashCode();
        _byHash.TryGetValue(hash, out var first);
        for (var known = first; known is not null; known = known.Next)
        {
            if (known.Bore == bore.Metres && known.Roughness == roughness.Metres && ReferenceEquals(known.Fluid, fluid))
            {
                return known.Law;
            }
        }

        return (_byHash[hash] = new Known(bore.Metres, roughness.Metres, fluid, new PipeLaw(bore, roughness, fluid), first)).Law;
    }

    private sealed record Known(double Bore, double Roughness, FluidState Fluid, PipeLaw Law, Known? Next);
}
