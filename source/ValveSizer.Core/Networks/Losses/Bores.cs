using ValveSizer.Core.Networks.Topology;

namespace ValveSizer.Core.Networks.Losses;

/// <summary>Bores and nominal sizes, from whatever a model states. Sizes such as 18, 22 and 28 are outside diameters of thin-walled tube.</summary>
internal sealed class Bores(PipeGraph graph)
{
    private static readonly int[] Nominal = [6, 8, 10, 15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000];

    private bool? _usesThinTube;
    private double[]? _metresAt;

    /// <summary>15 is a size of both kinds; it is an outside diameter where the model has others.</summary>
    private bool UsesThinTube => _usesThinTube ??= graph.Network.Elements.Any(element => element is { Kind: ElementKind.Pipe, Dn: 12 or 18 or 22 or 28 or 35 or 42 or 54 });

    /// <summary>A bore for a size alone: a nominal size as it is, and an outside diameter less two walls of 4 %, at least 1.2 mm each.</summary>
    public Length? Assumed(double? size) => size switch
    {
        not > 3 => null,
        { } dn when IsNominal(dn) && !(dn == 15 && UsesThinTube) => Length.FromMillimetres(dn),
        { } outside => Length.FromMillimetres(outside - (2 * Math.Max(1.2, 0.04 * outside))),
    };

    /// <summary>The bore of a pipe that ends at the node; of several, that of the first.</summary>
    public Length? OfPipeAt(int node) => (_metresAt ??= MetresAtNodes())[node] is > 0 and var metres ? Length.FromMetres(metres) : null;

    /// <summary>The nominal size of the nearest pipe in series, past any reducers; else the valve's own.</summary>
    public int? PipeDnOf(Edge valve)
    {
        var edges = valve.Run?.Edges ?? [];
        var at = Array.IndexOf(edges, valve);
        for (var distance = 1; distance < edges.Length; distance++)
        {
            if (Math.Max(Of(at - distance) ?? 0, Of(at + distance) ?? 0) is > 0 and var size)
            {
                return size;
            }
        }

        return NominalOf(valve.Element.Ports.Max(port => port.Dn) ?? valve.Element.Dn, null);

        int? Of(int index) => index >= 0 && index < edges.Length && edges[index].Element is { Kind: ElementKind.Pipe } pipe ? NominalOf(pipe.Dn, pipe.InnerDiameter) : null;
    }

    private static bool IsNominal(double size) => Array.IndexOf(Nominal, (int)Math.Round(size)) >= 0;

    private double[] MetresAtNodes()
    {
        var metres = new double[graph.Adjacency.NodeCount];
        for (var element = graph.Network.Kinds.Length - 1; element >= 0; element--)
        {
            var (first, end) = graph.RangeOf(element);
            for (var i = first; i < end && graph.Network.Kinds[element] == ElementKind.Pipe; i++)
            {
                var edge = graph.Edges[i];
                metres[edge.From] = metres[edge.To] = (edge.Element.InnerDiameter is { Metres: > 0 } bore ? bore : Assumed(edge.Element.Dn))?.Metres ?? 0;
            }
        }

        return metres;
    }

    private int? NominalOf(double? size, Length? bore) =>
        size > 0 && IsNominal(size.Value) ? (int)Math.Round(size.Value)
        : (bore > Length.Zero ? bore : Assumed(size)) is { Millimetres: var inside } ? Nominal.OrderBy(dn => Math.Abs(Math.Log(dn / inside))).First()
        : null;
}
