using ValveSizer.Core.Fluids;

namespace ValveSizer.Core.Engine.Losses;

/// <summary>The properties of fluids at temperatures. Every terminal with a load asks, so each is worked out once.</summary>
internal sealed class FluidStates
{
    private readonly Dictionary<(Fluid, double), Result<FluidState>> _known = [];

    public Result<FluidState> At(Fluid fluid, Temperature temperature)
    {
        var key = (fluid, temperature.Celsius);
        return _known.TryGetValue(key, out var state) ? state : _known[key] = fluid.At(temperature);
    }
}
