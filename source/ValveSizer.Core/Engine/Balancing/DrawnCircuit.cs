using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Engine.Flows;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>A control valve, the terminals that it serves, and its way from the source's outlet to its inlet.</summary>
/// <param name="Control">The control valve.</param>
/// <param name="Terminals">What it serves.</param>
/// <param name="Path">Its way.</param>
/// <param name="Members">The valves that the substation method sizes.</param>
internal sealed record DrawnCircuit(ValveSite Control, List<Part> Terminals, List<Part> Path, List<ValveSite> Members)
{
    public ValveSite? Regulator => First(HeldPressure.Difference);

    public ValveSite? Reducing => First(HeldPressure.OutletLevel);

    public ValveSite? BackPressure => First(HeldPressure.InletLevel);

    /// <summary>The members on the way, in the order of flow.</summary>
    public IEnumerable<ValveSite> MembersOnPath => Path.Select(part => part.Site).OfType<ValveSite>().Where(Members.Contains);

    public int IndexOf(ValveSite site) => Path.IndexOf(site.Part);

    /// <summary>Where the stretch behind a valve begins: at that valve, or without one at the source's outlet.</summary>
    public int StartAt(ValveSite? site) => site is null ? 0 : IndexOf(site);

    /// <summary>Where the stretch before a valve ends: at that valve, or without one at the source's inlet.</summary>
    public int EndAt(ValveSite? site) => site is null ? Path.Count : IndexOf(site);

    private ValveSite? First(HeldPressure holds) => MembersOnPath.FirstOrDefault(site => site.Kind.Holds == holds);
}
