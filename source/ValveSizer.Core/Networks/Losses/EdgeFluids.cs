using ValveSizer.Core.Fluids;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;
using ValveSizer.Core.Sizing.Methods;

namespace ValveSizer.Core.Networks.Losses;

/// <summary>Gives every edge its fluid: the element's own, else that of what it is joined to, else the network's.</summary>
internal sealed class EdgeFluids(PipeGraph graph, SizingSettings settings, List<Finding> findings)
{
    private readonly Dictionary<Query, Result<FluidState>> _states = [];
    private readonly Dictionary<Component, Temperature> _temperatures = [];
    private readonly List<Element> _withoutTemperature = [];

    public void Assign()
    {
        var withOwn = graph.Network.HasOwnFluids ? Array.FindAll(graph.Edges, edge => OwnFluid(edge) is not null) : [];
        var firstWithOwn = new Dictionary<Component, Edge>();
        for (var i = withOwn.Length - 1; i >= 0; i--)
        {
            firstWithOwn[withOwn[i].Component] = withOwn[i];
        }

        foreach (var component in graph.Components)
        {
            component.Fluid = firstWithOwn.TryGetValue(component, out var first) ? StateOf(OwnFluid(first)!, component, first) : StateOf(graph.Network.Fluid ?? Fluid.Water, component, component.First);
        }

        foreach (var edge in withOwn)
        {
            edge.Fluid = StateOf(OwnFluid(edge)!, edge.Component, edge);
        }

        if (_withoutTemperature.Count > 0)
        {
            findings.Add(LossFindings.AssumedTemperature(_withoutTemperature, settings.FallbackTemperature));
        }
    }

    /// <summary>One finding for each network whose coldest stated temperature is near its fluid's freezing point.</summary>
    public IEnumerable<Finding> FreezingRisks() => graph.Components.Where(component => !component.IsUnusable)
        .Select(component => component.Terminals.Concat(component.Sources)
            .Select(edge => (Edge: edge, Coldest: new[] { edge.Element.SupplyTemperature, edge.Element.ReturnTemperature, edge.Fluid.Temperature }.Min()))
            .OrderBy(end => end.Coldest)
            .Select(end => GlycolFindings.Freezing(end.Edge.Element.Id, end.Edge.Fluid, end.Coldest, settings))
            .FirstOrDefault())
        .OfType<Finding>();

    public Result<FluidState> At(Fluid fluid, Temperature temperature)
    {
        var query = new Query(fluid, temperature.Celsius);
        return _states.TryGetValue(query, out var state) ? state : _states[query] = fluid.At(temperature);
    }

    /// <summary>The two sides of a heat exchanger may hold different fluids, so its own counts for neither.</summary>
    private static Fluid? OwnFluid(Edge edge) => edge.Port is not null && edge.Element.Kind is not (ElementKind.Pipe or ElementKind.Fitting) ? null : edge.Element.Fluid;

    private FluidState StateOf(Fluid fluid, Component component, Edge edge)
    {
        var state = At(fluid, fluid.Temperature ?? graph.Network.Fluid?.Temperature ?? TemperatureOf(component));
        if (state.Succeeded)
        {
            return state.Value;
        }

        if (!component.IsUnusable)
        {
            component.IsUnusable = true;
            findings.Add(LossFindings.UnknownFluid(edge.Element, state.Error));
        }

        // Nothing is calculated for an unusable component; the stand-in only spares every reader a null check.
        return At(Fluid.Water, Temperature.FromCelsius(20)).OrThrow();
    }

    /// <summary>The mean of the terminals' supply and return temperatures.</summary>
    private Temperature TemperatureOf(Component component)
    {
        if (!_temperatures.TryGetValue(component, out var temperature))
        {
            var ends = component.Terminals.Concat(component.Sources).ToList();
            var mean = ends.SelectMany(edge => new[] { edge.Element.SupplyTemperature, edge.Element.ReturnTemperature }).Average(stated => stated?.Celsius);
            _temperatures[component] = temperature = mean is { } celsius ? Temperature.FromCelsius(celsius) : settings.FallbackTemperature;
            component.TemperatureAssumed = mean is null;
            if (mean is null && ends.Count > 0)
            {
                _withoutTemperature.Add(ends[^1].Element);
            }
        }

        return temperature;
    }

    private sealed record Query(Fluid Fluid, double Celsius)
    {
        /// <summary>Every terminal with a load asks, and a fluid's own hash is slow.</summary>
        public override int GetHashCode() => (Celsius + Fluid.Percent).GetHashCode();
    }
}
