namespace ValveSizer.Revit.Storage;

/// <summary>Compares two readings of a model. Revit promises no order of elements or connectors, so order plays no part.</summary>
internal static class NetworkComparison
{
    public static bool Same(Network first, Network second) =>
        first.Fluid == second.Fluid
        && first.Elements.Count == second.Elements.Count
        && first.Elements.All(element => second.Find(element.Id) is { } other && Same(element, other))
        && Joints(first).SetEquals(Joints(second));

    private static bool Same(NetworkElement first, NetworkElement second) =>
        Figures(first) == Figures(second)
        && first.Identity?.Crossing == second.Identity?.Crossing
        && new HashSet<Port>(first.Ports).SetEquals(second.Ports)
        && (first.PumpCurve ?? []).SequenceEqual(second.PumpCurve ?? []);

    /// <summary>The element without its lists and texts, which compare by reference.</summary>
    private static NetworkElement Figures(NetworkElement element) =>
        element with { Ports = Array.Empty<Port>(), PumpCurve = null, Identity = null, FlowSource = null, DropSource = null };

    private static HashSet<(string, string)> Joints(Network network) =>
        [
            .. network.Connections.Select(joint =>
                string.CompareOrdinal(joint.First, joint.Second) < 0 ? (joint.First, joint.Second) : (joint.Second, joint.First)),
        ];
}
