using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>The pressure that height alone accounts for.</summary>
internal static class Heights
{
    private const double Gravity = 9.80665;

    /// <summary>How far an element's highest port lies above a source's inlet. Null when the model gives no height for one of them.</summary>
    public static Length? Above(Element element, Element source)
    {
        var inlet = source.Ports.FirstOrDefault(port => port is { Direction: PortDirection.In, IsAir: false })?.Position?.Z
            ?? source.Ports.Min(port => port.Position?.Z);
        return element.Ports.Max(port => port.Position?.Z) - inlet is { } metres ? Length.FromMetres(metres) : null;
    }

    /// <summary>p_static − ρ·g·h. Without a height, the part is taken at its source's level. Null when the source states no pressure.</summary>
    public static GaugePressure? StaticPressureAt(Part part, Element source)
    {
        var metres = Above(part.Element, source)?.Metres ?? 0;
        return source.StaticPressure - PressureDifference.FromPascals(part.Fluid.Density.KilogramsPerCubicMetre * Gravity * metres);
    }
}
