using ValveSizer.Core.Engine.Graphs;

namespace ValveSizer.Core.Engine.Topology;

/// <summary>An edge as it is passed along a run, which may be against the way that it was built.</summary>
/// <param name="Edge">The edge.</param>
/// <param name="From">The node at which it is entered.</param>
/// <param name="To">The node at which it is left.</param>
/// <param name="Sense">1 when the element is built to pass flow this way, −1 for the reverse, 0 when that is not known.</param>
internal readonly record struct Step(Edge Edge, int From, int To, int Sense)
{
    public static Step Along(Edge edge) => new(edge, edge.From, edge.To, edge.Sense);

    public Step Reversed() => new(Edge, To, From, -Sense);
}

/// <summary>Edges in series between two junctions. Which way it points is arbitrary.</summary>
internal sealed class Run(Step[] steps, int from, int to) : Arc(from, to)
{
    public Step[] Steps { get; } = steps;

    public bool HasDriver => Array.Exists(Steps, step => step.Edge.IsDriver);
}
