using ValveSizer.Core.Engine.Graphs;

namespace ValveSizer.Core.Engine.Flows;

/// <summary>A run that has been given a design flow.</summary>
internal interface IFlowingRun
{
    /// <summary>The design flow in m³/h, from its From to its To.</summary>
    double Flow { get; }

    bool HasTerminal { get; }

    /// <summary>The run of the source, or of the main pump where a block has no source.</summary>
    bool IsPlant { get; }

    /// <summary>It joins the supply side to the return side without a terminal.</summary>
    bool IsBypass { get; }
}

/// <summary>Finds the terminals whose flow passes a junction.</summary>
internal static class ServedTerminals
{
    /// <summary>The runs of the first terminals that the flow meets after the junction, or with <paramref name="downstream"/> false, before it.</summary>
    public static List<T> From<T>(Adjacency<T> runs, int junction, bool downstream)
        where T : Arc, IFlowingRun
    {
        bool LeadsOn(T run, int from) => (downstream ? run.From : run.To) == from && run is { Flow: > 0, IsBypass: false, IsPlant: false };
        var mains = runs.Spread([junction], (run, from) => LeadsOn(run, from) && !run.HasTerminal).Select(step => step.Node).Prepend(junction);
        return [.. mains.SelectMany(node => runs.At(node).Where(run => run.HasTerminal && LeadsOn(run, node)))];
    }
}
