using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Topology;

internal static class BuiltInValve
{
    /// <summary>A terminal's valve as an element of its own. It has the terminal's id and place, and none of its figures.</summary>
    public static Element Of(Element terminal)
    {
        var data = terminal.Valve ?? ValveData.Empty;
        return new Element(terminal.Id, ElementKind.Valve)
        {
            Ports = [.. terminal.Ports.Select(port => port with { Flow = null, PressureDrop = null, Dn = null })],
            Name = terminal.Name,
            Type = terminal.Type,
            Mark = terminal.Mark,
            System = terminal.System,
            Location = terminal.Location,
            Fluid = terminal.Fluid,
            Dn = data.Dn,
            Valve = data with { IsBuiltIn = true, Role = data.Role ?? (data.Series is null && data.Name is null ? ValveRole.Radiator : null) },
        };
    }
}
