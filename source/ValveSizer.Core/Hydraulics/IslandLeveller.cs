namespace ValveSizer.Core.Hydraulics;

/// <summary>
/// An island is a part that only shut or limiting valves join to the rest. No law fixes its pressure, so rounding sends it anywhere.
/// This shifts each island as a whole to where its valves share the pressure that they withhold.
/// </summary>
internal sealed class IslandLeveller(Link[] links, LinkMatrix matrix, PressureField pressures)
{
    /// <summary>The weight of each valve round an island. All are alike, so they share evenly.</summary>
    private const double Yielding = 1;

    /// <summary>The weight of what must keep its pressure difference. Beside it, <see cref="Yielding"/> is lost in rounding.</summary>
    private const double Rigid = 1e30;

    /// <summary>Uses up the matrix. False, with nothing done, when there are no such valves.</summary>
    public bool Level()
    {
        if (Array.TrueForAll(links, link => link.FollowsItsLaw))
        {
            return false;
        }

        matrix.Clear();
        var shifts = new double[pressures.NodeCount];
        for (var index = 0; index < links.Length; index++)
        {
            var link = links[index];
            if (link.FollowsItsLaw)
            {
                matrix.AddAlong(index, Rigid);
                continue;
            }

            matrix.AddAlong(index, Yielding);
            if (link.ActiveRegulation is { } held)
            {
                matrix.AddBetween(held, Rigid);
            }

            var withheld = pressures.Across(link) - link.Loss(link.Flow);
            shifts[link.From] -= withheld;
            shifts[link.To] += withheld;
        }

        matrix.Solve(shifts);
        pressures.Add(shifts);
        return true;
    }
}
