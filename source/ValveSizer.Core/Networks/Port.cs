namespace ValveSizer.Core.Networks;

/// <summary>Which way flow passes a port, seen from its element.</summary>
public enum PortDirection
{
    Both,
    In,
    Out,
}

/// <summary>The pipe that a port belongs to.</summary>
public enum PortSide
{
    Supply,
    Return,
}

/// <summary>A point in the model, in metres. Z is up.</summary>
public readonly record struct Point(double X, double Y, double Z)
{
    public Length DistanceTo(Point other)
    {
        var (x, y, z) = (X - other.X, Y - other.Y, Z - other.Z);
        return Length.FromMetres(Math.Sqrt((x * x) + (y * y) + (z * z)));
    }
}

/// <summary>Where an element can be joined to another.</summary>
public sealed record Port(string Id, PortDirection Direction = PortDirection.Both)
{
    public double? Dn { get; init; }

    public PortSide? Side { get; init; }

    /// <summary>A port for gas, condensate or the like, or one that leads nowhere. It is not followed, and what it is joined to counts as capped.</summary>
    public bool IsIdle { get; init; }
    public Point? Position { get; init; }
    public Flow? Flow { get; init; }

    /// <summary>A port in the air domain, which is not followed.</summary>
    public bool IsAir { get; init; }

    /// <summary>
    /// On equipment with several water paths, the name that the ports of one path share.
    /// On a three-way valve, "A", "B" or "AB".
    /// </summary>
    public string? Path { get; init; }

    /// <summary>An outlet of a tank towards a circuit that has no other source.</summary>
    internal bool DrawsFromStore { get; init; }

    /// <summary>The loss of this port's path at its design flow, on equipment with several water paths.</summary>
    public PressureDifference? PressureDrop { get; init; }
}

/// <summary>Two ports that are joined, by their ids.</summary>
public readonly record struct Connection(string First, string Second);
