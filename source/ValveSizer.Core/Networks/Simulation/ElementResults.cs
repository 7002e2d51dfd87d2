using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks.Simulation;

/// <summary>Spreads a solution over the elements.</summary>
internal sealed class ElementResults
{
    private readonly Layout _layout;
    private readonly Simulator? _simulator;

    /// <summary>The components in which something drives a flow; null when that is all of them.</summary>
    private readonly HashSet<Component>? _driven;

    private ElementResults(Layout layout, Simulator? simulator)
    {
        (_layout, _simulator) = (layout, simulator);
        var driven = new HashSet<Component>(layout.Circuits.Blocks
            .Where(block => block.Exists(run => Math.Abs(simulator?.FlowOf(run) ?? 0) > 1e-9 || run.Driver?.Head is not null))
            .Select(block => block[0].Edges[0].Component));
        _driven = driven.Count == layout.Graph.Components.Count ? null : driven;
    }

    /// <summary>Every figure is worked out here and now. Only the records that hold them wait until the list is read.</summary>
    /// <param name="layout">The network.</param>
    /// <param name="simulator">Null when there is no solution, which leaves every simulated figure unknown.</param>
    public static IReadOnlyList<ElementResult> Of(Layout layout, Simulator? simulator)
    {
        var (elements, figures) = (layout.Graph.Network.ElementArray, new ElementResults(layout, simulator).AllFigures());
        return new DeferredList<ElementResult>(() => [.. elements.Select((element, i) => figures[i].For(element))]);
    }

    private Figures[] AllFigures()
    {
        var figures = new Figures[_layout.Graph.Network.ElementArray.Length];
        Alongside.Share(figures.Length, (first, end) =>
        {
            for (var i = first; i < end; i++)
            {
                figures[i] = FiguresOf(i);
            }
        });
        return figures;
    }

    private Figures FiguresOf(int element)
    {
        var graph = _layout.Graph;
        var (first, end) = graph.RangeOf(element);
        Edge? main = null;
        double flow = double.NaN, drop = double.NaN, design = 0;
        for (var i = first; i < end; i++)
        {
            var edge = graph.Edges[i];
            main = main is null || (main.Kind != EdgeKind.Terminal && edge.Kind == EdgeKind.Terminal) || edge.Valve?.Edge == edge ? edge : main;
            design = _layout.HasDesignFlows && edge.Run is { Rule: not FlowRule.Idle } run ? Math.Max(design, Math.Abs(run.Flow)) : design;
            if (FlowOf(edge) is not { } through || (main.Kind == EdgeKind.Terminal && edge != main) || (through == 0 && edge == edge.Valve?.BypassLeg))
            {
                continue;
            }

            var (passing, lost) = Shown(edge, Math.Abs(through) < 1e-7 ? 0 : through);
            var replaces = double.IsNaN(flow) || edge.Kind == EdgeKind.Terminal;
            flow = replaces ? passing : Math.Max(flow, passing);
            drop = replaces ? lost : graph.Network.Kinds[element] == ElementKind.Pipe ? drop + lost : Math.Max(drop, lost);
        }

        var lossOrigin = main?.LossOrigin ?? LossOrigin.Unknown;
        return main?.Demand is { } demand ? new Figures(flow, drop, demand, main.DemandOrigin, lossOrigin)
            : design > 0 ? new Figures(flow, drop, design, FlowOrigin.Network, lossOrigin)
            : new Figures(flow, drop, double.NaN, FlowOrigin.Unknown, lossOrigin);
    }

    /// <summary>A dead end carries nothing. A terminal that is cut off, or has no flow to go by, is unknown.</summary>
    private double? FlowOf(Edge edge) =>
        _simulator is null || _driven?.Contains(edge.Component) == false || edge.Run is { LacksDemand: true } ? null
        : edge.Run is null ? 0
        : _simulator.FlowOf(edge.Run) ?? 0;

    /// <summary>Flows are sizes, except that a terminal or driver with its flow the wrong way shows a negative one.</summary>
    private (double Flow, double Drop) Shown(Edge edge, double flow)
    {
        if (edge.Kind == EdgeKind.Passive)
        {
            return (Math.Abs(flow), Math.Abs(edge.Loss(flow)));
        }

        var directed = edge.Kind == EdgeKind.Valve || edge.Sense == 0 ? Math.Abs(flow) : edge.Sense * flow;
        return (directed, edge.IsDriver && (edge.Head is not null || edge.DesignHead > 0) ? edge.Head?.At(directed) ?? edge.DesignHead : Math.Abs(_simulator!.DropAcross(edge)));
    }

    /// <summary>In m³/h and kPa, with NaN for what is unknown.</summary>
    private readonly record struct Figures(double Passing, double Drop, double Design, FlowOrigin FlowOrigin, LossOrigin LossOrigin)
    {
        public ElementResult For(Element element) => new(element.Id, element.Kind, Known(Passing), double.IsNaN(Drop) ? null : PressureDifference.FromKilopascals(Drop))
        {
            DesignFlow = Known(Design),
            FlowOrigin = FlowOrigin,
            LossOrigin = LossOrigin,
        };

        private static Flow? Known(double flow) => double.IsNaN(flow) ? null : Flow.FromCubicMetresPerHour(flow);
    }
}
