using ValveSizer.Core.Engine.Topology;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Flows;

internal static class Landmarks
{
    /// <summary>The element by which a user would best know a run: its driver, its terminal, a valve, or anything but a fitting.</summary>
    public static Element Of(Edge? driver, Edge? terminal, IEnumerable<Edge> edges) =>
        (driver ?? terminal ?? edges.OrderBy(edge => edge.Kind != EdgeKind.Valve).ThenBy(edge => edge.Element.Kind == ElementKind.Fitting).First()).Element;
}
