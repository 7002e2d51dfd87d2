using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>
/// Water that boils in the valve, taken as one fluid of the mean density between the inlet and the critical
/// pressure: Kv = 0.0099·G_m/√(ρ_avg·(p1 − p_cr)), with G_m in kg/h and absolute pressures in MPa.
/// </summary>
internal sealed class ReducedDensity : Capacity
{
    private const int MaxIterations = 60;
    private const double Convergence = 1e-10;
    private const double FirstGuessRatio = 0.5;

    /// <summary>Gives Kv in m³/h from kg/h, kg/m³ and MPa, as the method prints it.</summary>
    private const double UnitFactor = 0.0099;

    /// <summary>The isentropic exponent K at which the method changes from one fit for β to the other.</summary>
    private const double ChangeOfFit = 2.2;

    /// <summary>Densities this near to each other have no logarithmic mean but their own.</summary>
    private const double SameDensity = 1e-9;

    /// <summary>The gas constant of steam as the method rounds it, in J/(kg·K).</summary>
    private const double GasConstant = 8300.0 / 18;

    private readonly WaterInlet _inlet;
    private readonly double _exponent;

    private ReducedDensity(WaterInlet inlet, double ratio, double exponent)
    {
        _inlet = inlet;
        _exponent = exponent;
        CriticalRatio = ratio;
    }

    /// <summary>β = p_cr/p1.</summary>
    public double CriticalRatio { get; }

    public static Result<ReducedDensity> Of(WaterInlet inlet)
    {
        // β depends on the exponent K of the mixture at the critical pressure, and that pressure on β.
        var ratio = FirstGuessRatio;
        var before = 0.0;
        var exponent = 0.0;
        for (var i = 0; i < MaxIterations && Math.Abs(ratio - before) > Convergence; i++)
        {
            var pressure = AbsolutePressure.FromKilopascals(ratio * inlet.Pressure.Kilopascals);
            if (inlet.ObstacleAt(pressure) is { } obstacle)
            {
                return new Failure(obstacle);
            }

            exponent = ExponentAt(inlet, Saturation.At(pressure).OrThrow());
            before = ratio;
            ratio = CriticalRatioAt(exponent);
        }

        // The two fits differ by 0.003 at K = 2.2, where β can swing between them. The greater leaves the smaller drop.
        return new ReducedDensity(inlet, Math.Max(ratio, before), exponent);
    }

    public Throat At(PressureDifference drop)
    {
        var inlet = _inlet.Pressure;
        var vapour = _inlet.Vapour;
        var critical = AbsolutePressure.FromKilopascals(CriticalRatio * inlet.Kilopascals);
        var outlet = inlet - drop;
        var choked = outlet <= critical;
        var throat = choked ? critical : outlet;

        var quality = 0.0;
        var atInlet = _inlet.Density.KilogramsPerCubicMetre;
        var atThroat = atInlet;
        var mean = atInlet;
        if (vapour > throat)
        {
            var state = Saturation.At(throat).OrThrow();
            quality = _inlet.QualityAt(state);
            atThroat = WaterInlet.MixtureDensity(state, quality).KilogramsPerCubicMetre;

            // The water is liquid down to saturation and a mixture below it. Each counts by its share of the drop.
            var asLiquid = atInlet * (inlet - vapour).Kilopascals;
            var asMixture = LogarithmicMean(atInlet, atThroat) * (vapour - throat).Kilopascals;
            mean = (asLiquid + asMixture) / (inlet - throat).Kilopascals;
        }

        var kv = UnitFactor * _inlet.Flow.KilogramsPerHour / Math.Sqrt(mean * (inlet - throat).Megapascals);
        return new Throat(
            throat,
            choked,
            quality,
            Density.FromKilogramsPerCubicMetre(atThroat),
            Density.FromKilogramsPerCubicMetre(mean),
            Kv.FromCubicMetresPerHour(kv));
    }

    public override Kv KvAt(PressureDifference drop) => At(drop).Kv;

    public override IEnumerable<CalculationStep> Steps(PressureDifference drop, Text source)
    {
        var throat = At(drop);
        var sizingDrop = SizingSteps.Figure((_inlet.Pressure - throat.Pressure).Megapascals);
        return
        [
            .. _inlet.Steps(source),
            new(
                Text.Plain("Critical pressure ratio β", "Критическое отношение давлений β"),
                _exponent < ChangeOfFit
                    ? Text.Symbols($"β = {1.01604:0.#####} − {0.4837:0.####}·K + {0.097275:0.######}·K²")
                    : Text.Symbols($"β = {0.60852:0.#####} − {0.0857:0.####}·K"),
                Text.Symbols($"K = (c′·(1 − x) + cp″·x)/(cp″ − 8300/18) = {_exponent:0.####}"),
                Text.Symbols($"{CriticalRatio:0.000}"),
                source),
            new(
                Text.Plain("Pressure to size for p_cr", "Расчётное давление p_кр"),
                Text.Plain("the greater of β·p1 and p2", "большее из β·p1 и p2"),
                Text.Symbols($"{CriticalRatio:0.000}·{_inlet.Pressure}; {_inlet.Pressure - drop}"),
                throat.Choked
                    ? Text.Of($"{throat.Pressure}: choked", $"{throat.Pressure}: критическое течение")
                    : Text.Of($"{throat.Pressure}: not choked", $"{throat.Pressure}: докритическое течение"),
                source),
            new(
                Text.Plain("Quality and density there", "Паросодержание и плотность при нём"),
                Text.Symbols($"x = (h1 − h′)/(h″ − h′); ρ2 = 1/((1 − x)/ρ′ + x/ρ″)"),
                null,
                Text.Symbols($"x = {throat.Quality:0.0000}; ρ2 = {throat.Density}"),
                source),
            new(
                Text.Plain("Reduced density ρ_avg", "Приведённая плотность ρ_ср"),
                Text.Plain(
                    "ρ1 down to psat and (ρ1 − ρ2)/ln(ρ1/ρ2) below it, weighted by their drops",
                    "ρ1 до pнас и (ρ1 − ρ2)/ln(ρ1/ρ2) ниже него, с весами по перепадам"),
                null,
                Text.Symbols($"{throat.MeanDensity}"),
                source),
            new(
                RequiredKv,
                Text.Of(
                    $"Kv = {UnitFactor:0.####}·G_m/√(ρ_avg·(p1 − p_cr)), in kg/h and MPa",
                    $"Kv = {UnitFactor:0.####}·G_m/√(ρ_ср·(p1 − p_кр)), кг/ч и МПа"),
                Text.Symbols($"{UnitFactor:0.####}·{_inlet.Flow.KilogramsPerHour}/√({throat.MeanDensity.KilogramsPerCubicMetre}·{sizingDrop})"),
                Text.Symbols($"{throat.Kv}"),
                source),
        ];
    }

    /// <summary>K = (c′·(1 − x) + cp″·x)/(cp″ − R), after throttling to a saturation state.</summary>
    private static double ExponentAt(WaterInlet inlet, Saturation state)
    {
        var quality = inlet.QualityAt(state);
        var liquid = state.Liquid.SpecificHeat.JoulesPerKilogramKelvin;
        var steam = state.Steam.SpecificHeat.JoulesPerKilogramKelvin;
        return ((liquid * (1 - quality)) + (steam * quality)) / (steam - GasConstant);
    }

    /// <summary>The method's two fits of β to K.</summary>
    private static double CriticalRatioAt(double exponent) => exponent < ChangeOfFit
        ? 1.01604 - (0.4837 * exponent) + (0.097275 * exponent * exponent)
        : 0.60852 - (0.0857 * exponent);

    private static double LogarithmicMean(double first, double last) =>
        Math.Abs((first / last) - 1) < SameDensity ? first : (first - last) / Math.Log(first / last);

    /// <summary>The state at the pressure that governs the flow: the critical one, or the outlet's if that is higher.</summary>
    internal sealed record Throat(AbsolutePressure Pressure, bool Choked, double Quality, Density Density, Density MeanDensity, Kv Kv);
}
