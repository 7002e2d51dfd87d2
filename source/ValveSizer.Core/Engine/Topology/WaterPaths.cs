using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Topology;

/// <summary>One of several separate paths through a piece of equipment.</summary>
internal sealed record WaterPath(Joint Inlet, Joint Outlet)
{
    /// <summary>One port that carries the path's flow and drop, whichever of the two states them.</summary>
    public Port Stating => Inlet.Port with
    {
        Flow = Inlet.Port.Flow > Flow.Zero ? Inlet.Port.Flow : Outlet.Port.Flow,
        PressureDrop = Inlet.Port.PressureDrop > PressureDifference.Zero ? Inlet.Port.PressureDrop : Outlet.Port.PressureDrop,
    };
}

internal static class WaterPaths
{
    /// <summary>Pairs ports by their path names; else the first inlet with the first outlet, and so on. Null when they do not pair up.</summary>
    public static List<WaterPath>? Pair(List<Joint> joints)
    {
        if (joints.Count % 2 != 0)
        {
            return null;
        }

        if (joints.TrueForAll(joint => joint.Port.Path is not null))
        {
            var named = joints.GroupBy(joint => joint.Port.Path).ToList();
            return named.TrueForAll(path => path.Count() == 2) ? [.. named.Select(path => new WaterPath(path.First(), path.Last()))] : null;
        }

        var inlets = joints.FindAll(joint => joint.Port.Direction == PortDirection.In);
        var outlets = joints.FindAll(joint => joint.Port.Direction == PortDirection.Out);
        return inlets.Count * 2 == joints.Count && outlets.Count == inlets.Count
            ? [.. inlets.Zip(outlets, (inlet, outlet) => new WaterPath(inlet, outlet))]
            : [.. Enumerable.Range(0, joints.Count / 2).Select(i => new WaterPath(joints[2 * i], joints[(2 * i) + 1]))];
    }
}
