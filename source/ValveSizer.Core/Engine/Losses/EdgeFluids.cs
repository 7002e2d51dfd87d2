using ValveSizer.Core.Engine.Topology;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Engine.Losses;

/// <summary>The fluid in every edge: the element's own, else that of what it is joined to, else the network's.</summary>
internal sealed class EdgeFluids
{
    private readonly PipeGraph _graph;
    private readonly SizingSettings _settings;
    private readonly FluidState[] _ofComponent;
    private readonly Dictionary<int, FluidState> _ofEdge = [];
    private readonly Temperature?[] _meanTemperature;
    private readonly bool[] _isUnusable;
    private readonly bool[] _isTemperatureAssumed;
    private readonly List<Element> _withoutTemperature = [];
    private readonly List<Finding> _findings = [];

    public EdgeFluids(PipeGraph graph, SizingSettings settings)
    {
        _graph = graph;
        _settings = settings;
        _meanTemperature = new Temperature?[graph.Components.Count];
        _isUnusable = new bool[graph.Components.Count];
        _isTemperatureAssumed = new bool[graph.Components.Count];

        List<Edge> withOwn = [.. graph.Edges.Where(edge => OwnFluid(edge) is not null)];
        var firstWithOwn = withOwn.ToLookup(edge => graph.ComponentOf(edge).Number);
        _ofComponent = [.. graph.Components.Select(component => StateIn(firstWithOwn[component.Number].FirstOrDefault() ?? component.First))];
        withOwn.ForEach(edge => _ofEdge[edge.Index] = StateIn(edge));
        if (_withoutTemperature.Count > 0)
        {
            _findings.Add(LossFindings.AssumedTemperature(_withoutTemperature, settings.FallbackTemperature));
        }
    }

    public FluidStates States { get; } = new();

    public IReadOnlyList<Finding> Findings => _findings;

    public FluidState Of(Edge edge) => _ofEdge.TryGetValue(edge.Index, out var own) ? own : _ofComponent[_graph.ComponentOf(edge).Number];

    /// <summary>False where the fluid's properties are unknown, so that nothing can be calculated.</summary>
    public bool IsUsable(Component component) => !_isUnusable[component.Number];

    /// <summary>Whether some of the fluid round this edge is at the settings' fallback temperature.</summary>
    public bool IsTemperatureAssumed(Edge edge) => _isTemperatureAssumed[_graph.ComponentOf(edge).Number];

    /// <summary>One finding for each network whose coldest stated temperature is near its fluid's freezing point.</summary>
    public IEnumerable<Finding> FreezingRisks()
    {
        Temperature? Coldest(Edge edge) => new[] { edge.Element.SupplyTemperature, edge.Element.ReturnTemperature, Of(edge).Temperature }.Min();
        foreach (var component in _graph.Components.Where(IsUsable))
        {
            var coldest = component.Terminals.Concat(component.Sources).OrderBy(Coldest).FirstOrDefault();
            if (coldest is not null && GlycolFindings.Freezing(coldest.Element.Id, Of(coldest), Coldest(coldest), _settings) is { } finding)
            {
                yield return finding;
            }
        }
    }

    /// <summary>The two sides of a heat exchanger may hold different fluids, so its own counts for neither.</summary>
    private static Fluid? OwnFluid(Edge edge) =>
        edge.Port is not null && edge.Element.Kind is not (ElementKind.Pipe or ElementKind.Fitting) ? null : edge.Element.Fluid;

    private FluidState StateIn(Edge edge)
    {
        var component = _graph.ComponentOf(edge);
        var fluid = OwnFluid(edge) ?? _graph.Network.Fluid ?? Fluid.Water;
        var temperature = fluid.Temperature ?? _graph.Network.Fluid?.Temperature ?? (_meanTemperature[component.Number] ??= MeanTemperatureOf(component));
        var state = States.At(fluid, temperature);
        if (state.Succeeded)
        {
            return state.Value;
        }

        if (IsUsable(component))
        {
            _isUnusable[component.Number] = true;
            _findings.Add(LossFindings.UnknownFluid(edge.Element, state.Error));
        }

        // Nothing is calculated for an unusable component; the stand-in only spares every reader a null check.
        return States.At(Fluid.Water, Temperature.FromCelsius(20)).OrThrow();
    }

    /// <summary>The mean of the terminals' and sources' supply and return temperatures, else the settings' fallback.</summary>
    private Temperature MeanTemperatureOf(Component component)
    {
        var ends = component.Terminals.Concat(component.Sources).ToList();
        var stated = ends.SelectMany(edge => new[] { edge.Element.SupplyTemperature, edge.Element.ReturnTemperature });
        if (stated.Average(temperature => temperature?.Celsius) is { } celsius)
        {
            return Temperature.FromCelsius(celsius);
        }

        _isTemperatureAssumed[component.Number] = true;
        if (ends.Count > 0)
        {
            _withoutTemperature.Add(ends[^1].Element);
        }

        return _settings.FallbackTemperature;
    }
}
