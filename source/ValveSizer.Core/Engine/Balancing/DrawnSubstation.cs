using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Substations;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>What is known of a loop that is read as a substation.</summary>
/// <param name="loop">The loop.</param>
/// <param name="source">Its one source.</param>
/// <param name="members">The valves that the substation method sizes.</param>
internal sealed class DrawnSubstation(Loop loop, Part source, List<ValveSite> members)
{
    private readonly Dictionary<Part, HashSet<Part>> _served = [];

    public Part Source => source;

    public List<ValveSite> Members => members;

    /// <summary>The terminals whose flow passes a part.</summary>
    public HashSet<Part> Serves(Part part) => _served.TryGetValue(part, out var terminals) ? terminals : _served[part] = [.. loop.Draft.Design.ServedBy(part)];

    public PipeSide SideOf(ValveSite site) => loop.Draft.Design.IsOnSupply(site.Part) ? PipeSide.Supply : PipeSide.Return;

    /// <summary>A terminal's own temperatures, else the source's.</summary>
    public DesignTemperatures? TemperaturesOf(Part terminal)
    {
        var supply = terminal.Element.SupplyTemperature ?? source.Element.SupplyTemperature;
        var back = terminal.Element.ReturnTemperature ?? source.Element.ReturnTemperature;
        return supply is null || back is null ? null : new DesignTemperatures(supply.Value, back.Value);
    }

    /// <summary>In kPa. A member counts with nothing, and a valve that is sized afterwards with the least that it should get.</summary>
    public double LossOf(Part part) => part switch
    {
        { Site: { } site } when members.Contains(site) => 0,
        { Valve.Throttles: true } => loop.Settings.MeasuringDrop.Kilopascals,
        { Valve.Controls: true } => part.Site is null ? 0 : loop.Settings.FallbackControlDrop.Kilopascals,
        _ => loop.Draft.DropOf(part),
    };

    /// <summary>The loss of a range of a circuit's path.</summary>
    public PressureDifference LossAlong(DrawnCircuit circuit, int start, int end) =>
        PressureDifference.FromKilopascals(circuit.Path.Take(end).Skip(start).Sum(LossOf));
}
