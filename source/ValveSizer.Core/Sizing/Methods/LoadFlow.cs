using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing.Methods;

/// <summary>The flow that carries a heat load, as each method calculates it.</summary>
public static class LoadFlow
{
    /// <summary>3.6/4.187: the t/h of water that carry 1 kW when cooled by 1 K.</summary>
    private const double HandbookFactor = 0.86;

    /// <summary>Two temperatures nearer than this are one temperature, written twice.</summary>
    private const double LeastSpreadKelvin = 0.01;

    /// <summary>The density by which a method turns a mass flow into a volume flow.</summary>
    public static Density DensityOf(SizingMethod method, FluidState fluid) => MethodRule.Of(method).WaterOrTrueDensity(fluid);

    /// <summary>
    /// The published shortcuts hold for water. Otherwise G = Q/(cp·Δt·ρ), with cp at the mean temperature and ρ that of <paramref
    /// name="fluid"/>.
    /// </summary>
    public static Result<(Flow Flow, CalculationStep Step)> Of(
        SizingMethod method,
        Power load,
        Temperature supply,
        Temperature back,
        FluidState fluid)
    {
        var spread = TemperatureDifference.FromKelvin(Math.Abs((supply - back).Kelvin));
        if (!(spread.Kelvin >= LeastSpreadKelvin))
        {
            return new Failure(Text.Plain("The supply and return temperatures must differ.", "Температуры подачи и обратки должны различаться."));
        }

        var mean = fluid.Fluid.At(Temperature.FromCelsius((supply.Celsius + back.Celsius) / 2));
        if (!mean.Succeeded)
        {
            return new Failure(mean.Error);
        }

        var heat = mean.Value.SpecificHeat;
        var tonnes = MassFlow.FromTonnesPerHour(HandbookFactor * load.Kilowatts / spread.Kelvin);
        var (mass, formula, numbers) = (fluid.Fluid.Kind == FluidKind.Water ? method : SizingMethod.Standard) switch
        {
            SizingMethod.Eso => (
                MassFlow.FromTonnesPerHour(1000 * load.GigacaloriesPerHour / spread.Kelvin),
                Text.Plain("G = 1000·Q/Δt, with Q in Gcal/h", "G = 1000·Q/Δt, где Q в Гкал/ч"),
                Text.Symbols($"1000·{load.GigacaloriesPerHour:0.######}/{spread.Kelvin}")),
            SizingMethod.Teplosila => (
                tonnes,
                Text.Of($"G = {HandbookFactor}·Q/Δt, with Q in kW", $"G = {HandbookFactor}·Q/Δt, где Q в кВт"),
                Text.Symbols($"{HandbookFactor}·{load.Kilowatts}/{spread.Kelvin}")),
            SizingMethod.Coil => (
                tonnes,
                Text.Plain("G = 860·Q/(Δt·ρ), with Q in kW", "G = 860·Q/(Δt·ρ), где Q в кВт"),
                Text.Symbols($"860·{load.Kilowatts}/({spread.Kelvin}·{fluid.Density.KilogramsPerCubicMetre})")),
            _ => (
                MassFlow.FromKilogramsPerSecond(load.Kilowatts / (heat.KilojoulesPerKilogramKelvin * spread.Kelvin)),
                Text.Symbols($"G = 3600·Q / (cp·Δt·ρ)"),
                Text.Symbols($"3600 · {load} / ({heat} · {spread} · {fluid.Density})")),
        };
        var flow = mass.ToVolume(DensityOf(method, fluid));
        return (
            flow,
            new CalculationStep(
                Text.Plain("Flow from the load", "Расход по нагрузке"),
                formula,
                numbers,
                Text.Symbols($"{flow}"),
                MethodRule.Of(method).Source));
    }
}
