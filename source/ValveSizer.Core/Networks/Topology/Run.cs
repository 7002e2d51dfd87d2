namespace ValveSizer.Core.Networks.Topology;

/// <summary>What decides a run's design flow.</summary>
internal enum FlowRule
{
    /// <summary>No source or pump can drive flow through it, or its terminal's flow is missing.</summary>
    Idle,

    /// <summary>The mass balance of the terminals.</summary>
    Continuity,

    /// <summary>A terminal's demand, or a flow that the model states.</summary>
    Prescribed,

    /// <summary>The resistances of a ring.</summary>
    Ring,

    /// <summary>An open bypass between two pumped circuits, which carries the difference of their flows.</summary>
    Decoupler,

    /// <summary>A bypass of known resistance, which passes what the pressure across it drives.</summary>
    Leak,

    /// <summary>A bypass that is shut at design flow.</summary>
    Shut,

    /// <summary>A bypass with nothing to stop it. The design leaves it out; the simulation does not.</summary>
    ShortCircuit,
}

/// <summary>Edges in series between two junctions, all pointing the same way. Its junctions are numbered within its block; see <see cref="CircuitGraph"/>.</summary>
internal sealed class Run(Edge[] edges, int from, int to) : Arc(from, to)
{
    public Edge[] Edges { get; } = edges;

    /// <summary>Its place in <see cref="CircuitGraph.Runs"/>, or −1 when it is on no circuit.</summary>
    public int Number { get; set; } = -1;

    public FlowRule Rule { get; set; }

    /// <summary>The design flow.</summary>
    public double Flow { get; set; }

    public Edge? Terminal { get; private set; }

    /// <summary>Its terminal has no flow to go by.</summary>
    public bool LacksDemand { get; private set; }

    public Edge? Source { get; private set; }

    public Edge? Pump { get; private set; }

    public Edge? Driver => Source ?? Pump;

    /// <summary>The run of the source, or of the main pump where a block has no source.</summary>
    public bool IsPlant { get; set; }

    /// <summary>It joins the supply side to the return side without a terminal.</summary>
    public bool IsBypass { get; set; }

    /// <summary>A bypass behind which the terminals have a pump of their own.</summary>
    public bool HasPumpBehind { get; set; }

    public IEnumerable<ValveSite> Valves => Edges.Where(edge => edge.Valve?.Edge == edge).Select(edge => edge.Valve!);

    /// <summary>The element by which a user would best know the run.</summary>
    public Element Landmark => (Driver ?? Terminal ?? Array.Find(Edges, edge => edge.Valve is not null) ?? Array.Find(Edges, edge => edge.Element.Kind != ElementKind.Fitting) ?? Edges[0]).Element;

    /// <summary>The way that the model's directions point: that of the terminal or driver, else of most edges.</summary>
    public int Sense => (Terminal ?? Driver)?.Sense is { } own and not 0 ? own : Math.Sign(Edges.Sum(edge => edge.Sense));

    public void Classify()
    {
        foreach (var edge in Edges)
        {
            edge.Run = this;
            if (edge.Kind == EdgeKind.Terminal && (Terminal is null || (edge.Demand ?? 0) > (Terminal.Demand ?? 0)))
            {
                Terminal = edge;
            }

            if (edge.IsDriver)
            {
                Source ??= edge.Kind == EdgeKind.Source ? edge : null;
                Pump ??= edge.Kind == EdgeKind.Pump ? edge : null;
            }
        }

        LacksDemand = Terminal is { Demand: null };
    }

    public void Reverse()
    {
        (From, To, Flow) = (To, From, -Flow);
        Array.Reverse(Edges);
        foreach (var edge in Edges)
        {
            edge.Reverse();
        }
    }

    /// <summary>Losses less heads, at design flow.</summary>
    public double NetLoss()
    {
        double sum = 0;
        foreach (var edge in Edges)
        {
            sum += edge.DesignLoss - edge.DesignHead;
        }

        return sum;
    }
}
