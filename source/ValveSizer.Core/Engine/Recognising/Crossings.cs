using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>Gives the ports of manifolds, headers, tanks and equipment with several circuits what the graph needs: a side, and a circuit.</summary>
internal sealed class Crossings(Draft draft, PortSides sides)
{
    private PortSide?[] Found => field ??= sides.Infer();

    public List<Finding> Settle()
    {
        new PortCircuits(draft, () => Found).Assign();

        var crossed = draft.Where(element => element is { Kind: ElementKind.Other, Identity.Crossing: not null });
        var unsided = crossed.FindAll(LacksSides);
        while (unsided.Count > 0 && (unsided.Sum(ByDirections) > 0 || unsided.Exists(ByLoops)))
        {
            unsided = unsided.FindAll(LacksSides);
        }

        crossed.Except(unsided).ToList().ForEach(MarkSides);
        crossed.ForEach(DropNeedlessAssumption);
        bool KeepsTwoPathsApart(int number) =>
            draft[number].Identity?.Crossing == Crossing.Apart && draft.LivePortsOf(number).Count >= Clues.PortsOfTwoPaths;
        var notCrossable = unsided.Where(KeepsTwoPathsApart);
        return [.. notCrossable.Select(number => draft[number]).GroupBy(FamilyNames.Of).Select(family => RecognitionFindings.SidesUnknown([.. family]))];
    }

    /// <summary>What was taken for a manifold only by the number of its ports is none, if they prove not to be on both sides.</summary>
    private void DropNeedlessAssumption(int number)
    {
        var found = draft.LivePortsOf(number).ConvertAll(SideOf);
        if (draft[number].Identity is { IsCrossingAssumed: true } identity && !(found.Contains(PortSide.Supply) && found.Contains(PortSide.Return)))
        {
            var unrecognised = identity with { Crossing = null, IsCrossingAssumed = false, Evidence = Evidence.None, Why = Reasons.NothingTells };
            draft[number] = draft[number] with { Identity = unrecognised };
        }
    }

    private bool LacksSides(int number) => draft.LivePortsOf(number).Exists(port => SideOf(port) is null);

    private PortSide? SideOf(int port) => draft.PortAt(port).Side ?? Found[port];

    private void MarkSides(int number) => draft.WaterPortsOf(number).ForEach(port => draft.Change(port, old => old with { Side = SideOf(port) }));

    /// <summary>Once the ports towards the plant are known, the supply leaves by the others; and the other way round. Returns how many were found.</summary>
    private int ByDirections(int number)
    {
        var ports = draft.LivePortsOf(number).FindAll(port => draft.PortAt(port).Direction != PortDirection.Both);
        bool Enters(int port) => draft.PortAt(port).Direction == PortDirection.In;
        var known = ports.FindAll(port => SideOf(port) is not null);
        var unknown = ports.FindAll(port => SideOf(port) is null);
        var plantIsKnown = known.Exists(port => Enters(port) == (SideOf(port) == PortSide.Supply));
        if (!plantIsKnown && (known.Count == 0 || unknown.Count != 2))
        {
            return 0;
        }

        unknown.ForEach(port => Found[port] = Enters(port) == plantIsKnown ? PortSide.Return : PortSide.Supply);
        sides.Spread(Found, unknown);
        return unknown.Count;
    }

    /// <summary>Two ports that lead to the same equipment are the two ends of one loop. With no direction anywhere, either may be its supply.</summary>
    private bool ByLoops(int number)
    {
        var unsidedPorts = draft.LivePortsOf(number).Where(port => SideOf(port) is null);
        var loop = unsidedPorts.GroupBy(NearestEquipment).FirstOrDefault(ends => ends.Key != Draft.None && ends.Count() == 2);
        if (loop is null)
        {
            return false;
        }

        var (supply, back) = (loop.First(), loop.Last());
        (Found[supply], Found[back]) = (PortSide.Supply, PortSide.Return);
        sides.Spread(Found, [supply, back]);
        return true;
    }

    private int NearestEquipment(int start)
    {
        var seen = new HashSet<int> { draft.Beyond(start) };
        var waiting = new Queue<int>(seen);
        while (waiting.Count > 0)
        {
            var number = waiting.Dequeue();
            if (PortSides.EndsPipework(draft[number]))
            {
                return number;
            }

            var onward = draft.LivePortsOf(number).Where(port => port != draft.PartnerOf(start)).Select(draft.Beyond);
            onward.Where(seen.Add).ToList().ForEach(waiting.Enqueue);
        }

        return Draft.None;
    }
}
