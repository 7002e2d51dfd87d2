using ValveSizer.Core.Engine.Topology;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>What may change about a valve that is being sized.</summary>
internal enum Freedom
{
    /// <summary>Nothing, as long as it meets the criteria.</summary>
    None,
    Setting,
    Full,
}

/// <summary>The freedom of every valve of a network.</summary>
internal sealed class Freedoms
{
    private readonly Freedom[] _byValve;

    private Freedoms(Freedom[] byValve) => _byValve = byValve;

    /// <summary>An installed valve starts as it is, unless the settings or a pin ask for a new choice.</summary>
    public static Freedoms AtStart(IReadOnlyList<Valve> valves, SizingSettings settings) =>
        new([.. valves.Select(valve => settings.KeepInstalled && valve is { IsInstalled: true, Data.Pin: null } ? Freedom.None : Freedom.Full)]);

    public Freedom Of(Valve valve) => _byValve[valve.Number];

    /// <summary>These freedoms with some raised. None is lowered.</summary>
    public Freedoms Raising(IEnumerable<(Valve Valve, Freedom Freedom)> raises)
    {
        Freedom[] raised = [.. _byValve];
        foreach (var (valve, freedom) in raises.Where(raise => raise.Freedom > raised[raise.Valve.Number]))
        {
            raised[valve.Number] = freedom;
        }

        return new Freedoms(raised);
    }
}
