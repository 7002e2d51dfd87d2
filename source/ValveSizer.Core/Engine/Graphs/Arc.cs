namespace ValveSizer.Core.Engine.Graphs;

/// <summary>Something that joins two numbered nodes.</summary>
internal abstract class Arc(int from, int to)
{
    public int From { get; protected set; } = from;

    public int To { get; protected set; } = to;

    public int Beyond(int node) => From == node ? To : From;
}
