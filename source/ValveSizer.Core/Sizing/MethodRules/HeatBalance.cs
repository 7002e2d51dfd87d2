using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>
/// The Kv of the liquid plus the Kv of half the steam that forms. Steam that enters counts in full. Its Kv is
/// G/√(1000·ρ″·Δp), in kg/h and bar, with Δp at most p1/2 and ρ″ at the end of that drop.
/// </summary>
internal sealed class HeatBalance(WaterInlet inlet) : Capacity
{
    public override Kv KvAt(PressureDifference drop)
    {
        var (_, liquid, steam) = At(drop);
        return Kv.FromCubicMetresPerHour(liquid + steam);
    }

    public override IEnumerable<CalculationStep> Steps(PressureDifference drop, Text source)
    {
        var (quality, liquid, steam) = At(drop);
        return
        [
            .. inlet.Steps(source),
            new(
                Text.Plain("Quality at the outlet", "Паросодержание за клапаном"),
                Text.Symbols($"x = (h1 − h′)/(h″ − h′)"),
                null,
                Text.Symbols($"{quality:0.0000}"),
                source),
            new(
                RequiredKv,
                Text.Plain("Kv of the liquid + Kv of half the steam that forms", "Kv по жидкости + Kv по половине образующегося пара"),
                Text.Symbols($"{liquid} + {steam}"),
                Text.Symbols($"{KvAt(drop)}"),
                source),
        ];
    }

    private (double Quality, double Liquid, double Steam) At(PressureDifference drop)
    {
        var quality = inlet.QualityAt(Saturation.At(inlet.Pressure - drop).OrThrow());
        var liquid = ValveFormulas.KvFor(((1 - inlet.Quality) * inlet.Flow).ToVolume(inlet.Liquid.Density), drop, inlet.Liquid.Density);
        var steamDrop = PressureDifference.FromBar(Math.Min(drop.Bar, inlet.Pressure.Bar / 2));
        var density = Saturation.At(inlet.Pressure - steamDrop).OrThrow().Steam.Density;
        var steam = ValveFormulas.KvFor(((inlet.Quality + quality) / 2 * inlet.Flow).ToVolume(density), steamDrop, density);
        return (quality, liquid.CubicMetresPerHour, steam.CubicMetresPerHour);
    }
}
