using ValveSizer.Core.Catalogs.Naming;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>What the sides and directions of an element's ports say that it does.</summary>
internal enum ConnectorPattern
{
    /// <summary>It lies on one side only, or its sides are not known.</summary>
    None,

    /// <summary>The supply enters and the return leaves.</summary>
    Consumer,

    /// <summary>The supply leaves and the return enters.</summary>
    Producer,

    /// <summary>It has a supply and a return port, without directions.</summary>
    BetweenSides,

    /// <summary>Supply and return both pass through it.</summary>
    BothSidesPass,
}

internal static class ConnectorPatterns
{
    public static ConnectorPattern Of(IReadOnlyList<(PortSide? Side, PortDirection Direction)> ports)
    {
        var supplies = ports.Count(port => port.Side == PortSide.Supply);
        var returns = ports.Count(port => port.Side == PortSide.Return);

        // Half of an H-block looks like a source or a terminal, so a whole pair of ports on no known side leaves it open.
        var hidesAPath = ports.Count - supplies - returns >= 2 && supplies + returns < Clues.PortsOfTwoPaths;
        if (supplies == 0 || returns == 0 || hidesAPath)
        {
            return ConnectorPattern.None;
        }

        var consumes = ports.Contains((PortSide.Supply, PortDirection.In)) || ports.Contains((PortSide.Return, PortDirection.Out));
        var produces = ports.Contains((PortSide.Supply, PortDirection.Out)) || ports.Contains((PortSide.Return, PortDirection.In));
        var hasUndirected = ports.Any(port => port is { Side: not null, Direction: PortDirection.Both });
        if (supplies > 1 && returns > 1 && (hasUndirected || consumes == produces))
        {
            return ConnectorPattern.BothSidesPass;
        }

        return (consumes, produces) switch
        {
            (true, false) => ConnectorPattern.Consumer,
            (false, true) => ConnectorPattern.Producer,
            _ when supplies == returns => ConnectorPattern.BetweenSides,
            _ => ConnectorPattern.None,
        };
    }
}
