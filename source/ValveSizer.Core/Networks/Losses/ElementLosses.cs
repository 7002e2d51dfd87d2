using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Hydraulics;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Networks.Losses;

/// <summary>Gives every edge its law of loss: the model's own figure where there is one, else a calculated one.</summary>
internal sealed class ElementLosses(PipeGraph graph, Bores bores, SizingSettings settings)
{
    private readonly PipeLaws _pipeLaws = new();
    private readonly FittingLosses _fittings = new(bores);
    private readonly List<Element> _assumedBore = [];
    private readonly List<Element> _assumedRoughness = [];
    private readonly List<Element> _unknown = [];

    /// <summary>Junctions whose losses wait for the flows.</summary>
    public List<Junction> Unoriented { get; } = [];

    /// <summary>Whether some loss cannot be known before the design flows are.</summary>
    public bool NeedsFlows { get; private set; }

    public void Assign(List<Finding> findings)
    {
        for (var i = 0; i < graph.Edges.Length; i++)
        {
            var edge = graph.Edges[i];
            if (edge is { Kind: EdgeKind.Passive, Port: not null, Element.Kind: ElementKind.Fitting })
            {
                var legs = graph.EdgesOf(edge.Owner);
                AssignJunction(legs);
                i += legs.Length - 1;
            }
            else if (edge.Run is not null)
            {
                Assign(edge);
            }
        }

        findings.AddRange(LossFindings.Summarise(_assumedBore, _assumedRoughness, _unknown, settings));
    }

    /// <summary>A drop of 0 at a flow of 0 is what an uncalculated model holds, and says nothing.</summary>
    private static double? StatedDrop(Edge edge) => edge.Port is not null && edge.Kind is EdgeKind.Terminal or EdgeKind.Source
        ? (edge.Port.PressureDrop ?? (edge.Kind == EdgeKind.Terminal && Names.IsExchanger(edge.Element) ? edge.Element.PressureDrop : null))?.Kilopascals
        : edge.Element.PressureDrop is { Kilopascals: var drop } && !(drop == 0 && edge.Element.Flow == Flow.Zero) ? drop : null;

    private void Assign(Edge edge)
    {
        var element = edge.Element;
        switch (edge.Kind)
        {
            case EdgeKind.Source or EdgeKind.Pump:
                AssignDriver(edge);
                break;
            case EdgeKind.Valve:
                AssignValve(edge);
                break;
            case EdgeKind.Passive when element.Kind == ElementKind.Pipe:
                AssignPipe(edge);
                break;
            case EdgeKind.Passive when edge.Port is not null:
                break;
            case EdgeKind.Passive when element.Kind == ElementKind.Fitting || element.Zeta is not null:
                AssignFitting(edge);
                break;
            case EdgeKind.Terminal when element is { Length: not null, PressureDrop: null, Kvs: null }:
                AssignPipe(edge);
                break;
            default:
                if (!TryStated(edge, 1) && element.Identity?.Named.Article is Article.Strainer or Article.Meter)
                {
                    _unknown.Add(element);
                }

                break;
        }
    }

    private bool TryStated(Edge edge, double share)
    {
        if (StatedDrop(edge) is not { } drop || (drop == 0 && edge.Element.Kvs is not null))
        {
            return TryKvs(edge);
        }

        edge.LossOrigin = LossOrigin.Model;
        if ((edge.Demand ?? edge.StatedFlow) is { } flow && share == 1)
        {
            edge.Resistance = drop / (flow * flow);
        }
        else if (drop > 0)
        {
            edge.DropAtDesignFlow = share * drop;
            NeedsFlows = true;
        }

        return true;
    }

    private static bool TryKvs(Edge edge)
    {
        if (edge.Element.Kvs is not { CubicMetresPerHour: > 0 } kvs || edge.Port is not null)
        {
            return false;
        }

        (edge.Resistance, edge.LossOrigin) = (PipeLaw.ResistanceOf(kvs, edge.Fluid), LossOrigin.Calculated);
        return true;
    }

    /// <summary>A ball, gate, butterfly or globe valve that states no loss has that of its kind, at its nominal bore.</summary>
    private bool TryByBody(Edge edge, ValveSite site)
    {
        var size = site.Now.Dn ?? bores.PipeDnOf(edge);
        if (site is not { Role: ValveRole.ShutOff, Body: { } body } || size is not > 0)
        {
            return false;
        }

        var bore = Length.FromMillimetres(size.Value);
        (edge.Resistance, edge.LossOrigin) = (PipeLaw.ResistanceOf(FittingZeta.OpenValve(body, bore), bore, edge.Fluid), LossOrigin.Default);
        return true;
    }

    private void AssignDriver(Edge edge)
    {
        var held = edge.Element.Kind is ElementKind.Source or ElementKind.Pump ? edge.Element.AvailableDrop?.Kilopascals : null;
        edge.Head = edge.Element.PumpCurve is { Count: > 0 } curve ? HeadLaw.Curve(curve.Select(point => (point.Flow.CubicMetresPerHour, point.Head.Kilopascals)), held)
            : held is { } head ? HeadLaw.Constant(head)
            : null;

        // A stated head is what is left at the ports, and a pump's "drop" is its head, so neither is a loss.
        if (edge.Head is null && edge.Kind == EdgeKind.Source)
        {
            TryStated(edge, 1);
        }
    }

    /// <summary>A valve loses by its Kv. The drop that the model states for it counts only for a kept valve without one.</summary>
    private void AssignValve(Edge edge)
    {
        if (edge.Valve is not { } site || site.Edge != edge)
        {
            return;
        }

        if (site is { Kept: true, Role: ValveRole.Picv } && InstalledLimit(site) is var (flow, leastDrop))
        {
            site.Limit(flow, leastDrop);
        }
        else if (site.Standing is { } kv)
        {
            site.StandAt(kv);
        }
        else if ((site.Kept || site is { IsLeftOpen: true, NamedProduct: not null }) && !TryStated(edge, 1) && !TryByBody(edge, site) && site.Role is not null)
        {
            _unknown.Add(edge.Element);
        }
    }

    /// <summary>A pressure-independent valve holds the flow of its setting, else the flow that it states.</summary>
    private static (double Flow, double LeastDrop)? InstalledLimit(ValveSite site)
    {
        var range = site.Now.Product?.FlowRange;
        return ((site.Now.Setting is { } label ? range?.FlowAt(label)?.CubicMetresPerHour : null) ?? site.Data.FlowSet?.CubicMetresPerHour ?? site.Edge!.StatedFlow) is > 0 and var flow
            ? (flow, (range?.LeastDropAt(100 * flow / range.Nominal.CubicMetresPerHour) ?? site.Element.PressureDrop)?.Kilopascals ?? 0)
            : null;
    }

    private void AssignPipe(Edge edge)
    {
        var pipe = edge.Element;
        var share = edge.Port is null ? 1 : edge.Length;
        var length = pipe.Length ?? Span(pipe);
        var bore = pipe.InnerDiameter > Length.Zero ? pipe.InnerDiameter : bores.Assumed(pipe.Dn ?? pipe.Ports[0].Dn);

        // A tapped pipe carries several flows, so one stated drop cannot describe it.
        var calculable = length is not null && bore is not null;
        if ((edge.Port is null || !calculable) && TryStated(edge, share))
        {
            return;
        }

        if (!calculable)
        {
            _unknown.Add(pipe);
            return;
        }

        var assumedBore = bore != pipe.InnerDiameter;
        if (assumedBore)
        {
            _assumedBore.Add(pipe);
        }

        if (pipe.Roughness is null)
        {
            _assumedRoughness.Add(pipe);
        }

        edge.Pipe = _pipeLaws.Of(bore!.Value, pipe.Roughness ?? settings.FallbackRoughness, edge.Fluid);
        edge.Length = share * length!.Value.Metres;
        edge.LossOrigin = assumedBore || pipe.Roughness is null ? LossOrigin.Default : LossOrigin.Calculated;
    }

    private static Length? Span(Element pipe) => pipe.Ports.Max(a => pipe.Ports.Max(b => a.Position is { } p && b.Position is { } q && a.Id != b.Id ? p.DistanceTo(q) : (Length?)null));

    private void AssignFitting(Edge edge)
    {
        if (!TryStated(edge, 1))
        {
            _fittings.Assign(edge);
            NoteIfUnknown(edge);
        }
    }

    private void AssignJunction(Edge[] legs)
    {
        var stated = StatedDrop(legs[0]);
        if (_fittings.Assign(legs, stated) is { } junction && !junction.TryOrientByDirections())
        {
            Unoriented.Add(junction);
            NeedsFlows |= stated is not null;
        }

        NoteIfUnknown(legs[0]);
    }

    private void NoteIfUnknown(Edge edge)
    {
        if (edge.LossOrigin == LossOrigin.Unknown)
        {
            _unknown.Add(edge.Element);
        }
    }
}
