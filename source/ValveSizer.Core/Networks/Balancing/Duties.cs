using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Networks.Flows;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Networks.Balancing;

/// <summary>Describes a valve's place in the network as a duty.</summary>
internal sealed class Duties(Layout layout, SizingSettings settings)
{
    private readonly Dictionary<ValveSite, ValveDuty> _duties = [];
    private readonly Dictionary<ValveSite, List<Run>> _served = [];
    private readonly Dictionary<(Component, bool Supply), Temperature?> _hottest = [];

    /// <summary>From an earlier pass; null in the first.</summary>
    public NodePressures? Pressures { get; set; }

    /// <summary>Δp0 for each valve, from an earlier pass.</summary>
    public Dictionary<ValveSite, double> ShutDrops { get; } = [];

    /// <summary>What each control valve takes at design flow once the loop is balanced.</summary>
    public Dictionary<ValveSite, double> BalancedDrops { get; } = [];

    /// <summary>Empty for a shut-off or check valve on a main: nothing depends on it, and a long main with many would be walked once for each.</summary>
    public List<Run> ServedBy(ValveSite site) => _served.TryGetValue(site, out var runs) ? runs
        : _served[site] = site is { Role: not null, Kind.StandsOpen: true, Edge.Run.Terminal: null } ? [] : Served.By(site.Edge!, layout.Circuits, layout.Sides);

    /// <summary>A duty from what the valve itself states.</summary>
    public ValveDuty Stated(ValveSite site, Flow flow, PressureDifference drop, FluidState fluid) => new(site.Element.Id, site.Role!.Value, flow, drop, fluid)
    {
        Method = MethodOf(site),
        Series = site.Now.Series,
        Dn = site.Data is { KeepsSize: true } or { IsBuiltIn: true, Dn: not null } ? site.Now.Dn : null,
        Now = site.Now,
        IsLeftOpen = site.IsLeftOpen,
        NamedProduct = site.NamedProduct,
        HookUp = site.Data.HookUp,
        OnOff = site.Data.OnOff,
        SetPoint = site.Data.SetPoint,
        Fl = site.Data.Fl,
        Pin = site.Data.Pin,
        Quality = site.Data.Quality,
    };

    public ValveDuty For(ValveSite site, double drop, DropRule rule = DropRule.Target)
    {
        var edge = site.Edge!;
        if (!_duties.TryGetValue(site, out var duty))
        {
            _duties[site] = duty = Describe(site);
        }

        return duty with
        {
            Flow = Flow.FromCubicMetresPerHour(Math.Abs(edge.Run!.Flow)),
            Drop = PressureDifference.FromKilopascals(drop),
            DropRule = rule,
            SectionDrop = SectionDropOf(site, duty),
            SetPoint = site.SetPoint is { } held ? PressureDifference.FromKilopascals(held) : null,
            InletPressure = edge.Component.TemperatureAssumed ? null : Pressures?.InletOf(edge),
            BalancedDrop = BalancedDrops.TryGetValue(site, out var balanced) ? PressureDifference.FromKilopascals(balanced) : null,
            ShutDrop = ShutDrops.TryGetValue(site, out var shut) ? PressureDifference.FromKilopascals(shut) : null,
        };
    }

    /// <summary>The valve's own method, else that of its system or of its terminal's, else the project's.</summary>
    public SizingMethod MethodOf(ValveSite site)
    {
        if (site.Data.Method is not null || settings.SystemMethods.Count == 0)
        {
            return site.Data.Method ?? settings.Method;
        }

        var terminals = site.Edge?.Run is { Flow: not 0 } ? ServedBy(site).Select(run => run.Terminal!.Element.System) : [];
        return terminals.Prepend(site.Element.System).OfType<string>()
            .SelectMany(systems => systems.Split(',').Prepend(systems))
            .SelectMany(system => settings.SystemMethods.Where(pair => string.Equals(pair.Key.Trim(), system.Trim(), StringComparison.OrdinalIgnoreCase)))
            .Select(pair => (SizingMethod?)pair.Value)
            .FirstOrDefault() ?? settings.Method;
    }

    /// <summary>For a hand-set valve, the rest of its run. For a control valve, the terminal and pipework that follow its flow.</summary>
    private PressureDifference SectionDropOf(ValveSite site, ValveDuty duty)
    {
        var run = site.Edge!.Run!;
        double sum = 0;
        if (site.Role is not (ValveRole.Control or ValveRole.ThreeWay))
        {
            foreach (var edge in run.Edges)
            {
                sum += edge == site.Edge ? 0 : edge.DesignLoss;
            }

            return PressureDifference.FromKilopascals(sum);
        }

        var hasTerminal = duty.HookUp is HookUp.Injection or HookUp.Mixing or HookUp.MixingWithBypass;
        foreach (var edge in (run.Terminal is null ? layout.Flows.BranchOf(run) : [run]).SelectMany(one => one.Edges))
        {
            sum += edge.Valve is { Kind.StandsOpen: false } ? 0 : edge.DesignLoss;
            hasTerminal |= edge.Kind == EdgeKind.Terminal;
        }

        return PressureDifference.FromKilopascals(sum) + (hasTerminal ? default : duty.TerminalDrop.GetValueOrDefault());
    }

    private ValveDuty Describe(ValveSite site)
    {
        var served = ServedBy(site).ConvertAll(run => run.Terminal!);
        var terminalDrop = served.Max(edge => edge.DesignLoss > 0 ? edge.DesignLoss : (double?)null);
        return Stated(site, default, default, FluidAt(site.Edge!, served)) with
        {
            PipeDn = site.Data.IsBuiltIn ? null : layout.Bores.PipeDnOf(site.Edge!),
            TerminalDrop = terminalDrop is { } drop ? PressureDifference.FromKilopascals(drop) : null,
            HookUp = site.Data.HookUp ?? HookUps.Of(site, layout),
            Diverts = HookUps.Diverts(site),
            ServesFanCoil = MethodOf(site) == SizingMethod.Coil && served is [var only] && Names.IsFanCoil(only.Element),
        };
    }

    /// <summary>
    /// Ratings and cavitation are checked at the hottest temperature that the model states for the valve's side.
    /// The density stays that of the network, so that sizing and simulation agree.
    /// </summary>
    private FluidState FluidAt(Edge edge, List<Edge> served)
    {
        var supply = layout.Sides.IsSupply(edge);
        var component = edge.Component;
        Temperature? Hottest(List<Edge> terminals) => terminals.Concat(edge.Run!.Pump is null ? component.Sources : []).Max(end => supply ? end.Element.SupplyTemperature : end.Element.ReturnTemperature);
        var hottest = served.Count > 0 ? Hottest(served)
            : _hottest.TryGetValue((component, supply), out var known) ? known
            : _hottest[(component, supply)] = Hottest(component.Terminals);
        return hottest is { } temperature && temperature > edge.Fluid.Temperature && layout.Fluids.At(Fluid.Water, temperature).Value is { } hot
            ? edge.Fluid with { Temperature = temperature, VapourPressure = hot.VapourPressure, DensityTemperature = edge.Fluid.Temperature }
            : edge.Fluid;
    }
}
