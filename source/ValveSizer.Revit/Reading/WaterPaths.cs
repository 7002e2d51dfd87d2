namespace ValveSizer.Revit.Reading;

/// <summary>Which of a piece of equipment's connectors belong together.</summary>
internal static class WaterPaths
{
    /// <summary>Without the spare connectors of a radiator, or a drain that nobody drew, which would look like open ends.</summary>
    public static IReadOnlyList<Joint> InUse(IReadOnlyList<Joint> joints)
    {
        var connected = joints.Count(joint => joint.IsConnected);
        return connected < 2 || connected == joints.Count
            ? joints
            : [.. joints.Where(joint => joint.IsConnected || (connected > 2 && Linked(joint, joints) is { IsConnected: true }))];
    }

    /// <summary>
    /// The indices of the joints, path by path. Connectors are paired by the family's links, else by a flow
    /// that two of them share, else by their systems' temperatures. Null when they cannot all be paired.
    /// </summary>
    public static List<int[]>? Split(IReadOnlyList<Joint> joints, IReadOnlyList<Port> ports, IReadOnlyList<Flow?> flows)
    {
        var indices = Enumerable.Range(0, joints.Count).ToList();
        var paths = new List<int[]>();
        foreach (var index in Enumerable.Range(0, joints.Count))
        {
            if (indices.Contains(index)
                && Linked(joints[index], joints) is { } linked
                && indices.FindIndex(other => other != index && joints[other].Id == linked.Id) is >= 0 and var place)
            {
                Take([index, indices[place]]);
            }
        }

        TakePairs(index => flows[index] is { } flow ? Math.Round(flow.CubicMetresPerHour, 6) : null);
        TakePairs(index => Seasons.Of(joints[index].System?.Fluid?.Temperature, null));
        TakePairs(_ => true);
        return indices.Count == 0 ? paths : null;

        void Take(int[] path)
        {
            paths.Add(path);
            indices.RemoveAll(index => Array.IndexOf(path, index) >= 0);
        }

        void TakePairs(Func<int, object?> key)
        {
            foreach (var group in indices.GroupBy(key).Where(group => group.Key is not null).ToList())
            {
                if (group.ToArray() is [var first, var second] pair
                    && (ports[first].Direction != ports[second].Direction || ports[first].Direction == PortDirection.Both))
                {
                    Take(pair);
                }
            }
        }
    }

    private static Joint? Linked(Joint joint, IReadOnlyList<Joint> joints) =>
        joint.Connector.GetMEPConnectorInfo()?.LinkedConnector?.Id is { } id ? joints.FirstOrDefault(other => other.Id.Connector == id) : null;
}
