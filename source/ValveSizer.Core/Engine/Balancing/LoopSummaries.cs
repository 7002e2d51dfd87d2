using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>Describes a loop's index circuit, and the head that it needs.</summary>
internal static class LoopSummaries
{
    /// <summary>A head is given to this many decimals of a kPa, which hides the allowance for rounding in a calculated one.</summary>
    private const int HeadDecimals = 4;

    /// <summary>Null for a loop without a source or a pump.</summary>
    public static LoopSummary? Of(Loop loop, bool headIsCalculated)
    {
        var budget = loop.Budget;
        var circuit = budget.IndexCircuit();
        List<Part> drivers = [.. budget.FirstBranches.Concat(circuit).Distinct().SelectMany(branch => branch.Parts).Where(part => part.IsDriver)];
        if (drivers.Count == 0)
        {
            return null;
        }

        var tally = budget.WorstThrough(circuit[0]);
        var needed = tally.Heads + (headIsCalculated ? Math.Max(0, tally.Net) : tally.Net);
        return new LoopSummary(
            [.. drivers.Select(driver => driver.Element.Id).Distinct()],
            Flow.FromCubicMetresPerHour(budget.FirstBranches.Sum(branch => branch.Flow)),
            PressureDifference.FromKilopascals(Math.Round(needed, HeadDecimals)),
            headIsCalculated ? null : PressureDifference.FromKilopascals(tally.Heads),
            circuit.Find(branch => branch.HasTerminal)?.Terminal?.Element.Id,
            PointsRound(loop.Zones.Round(circuit), loop.Draft));
    }

    /// <summary>One point for each element, though a tee has two legs on the circuit.</summary>
    private static List<CircuitPoint> PointsRound(List<Passage> round, Balance balance)
    {
        var points = new List<CircuitPoint>();
        foreach (var (part, way) in round)
        {
            var (loss, origin) = (PressureDifference.FromKilopascals(way * balance.DropOf(part)), OriginOf(part, balance));
            if (points is [.., var last] && last.Id == part.Element.Id)
            {
                points[^1] = last with { Loss = last.Loss + loss, Origin = last.Origin == LossOrigin.Unknown ? origin : last.Origin };
            }
            else
            {
                points.Add(new CircuitPoint(part.Element.Id, part.Element.Kind, loss, origin));
            }
        }

        return points;
    }

    /// <summary>A valve that is still to be chosen has no law yet, but the drop that is reserved for it is known.</summary>
    private static LossOrigin OriginOf(Part part, Balance balance)
    {
        var origin = balance.LawOf(part).Origin;
        return origin == LossOrigin.Unknown && balance.DropOf(part) > Loop.LeastDrop ? LossOrigin.Calculated : origin;
    }
}
