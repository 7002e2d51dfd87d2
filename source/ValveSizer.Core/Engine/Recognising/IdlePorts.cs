using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>Finds the ports that carry none of the circuit's water, so that they change nothing.</summary>
internal sealed class IdlePorts(Draft draft, PortSides sides)
{
    private const int PortsOfAThreeWayValve = 3;

    /// <summary>Pipework whose system is named as gas, condensate or the like.</summary>
    public void DropForeignSystems()
    {
        foreach (var number in draft.Where(element => IsInline(element) && sides.ServiceOf(element) == SystemService.Foreign))
        {
            DropPipework(number);
        }
    }

    /// <summary>A port of a valve or of equipment that leads only to a sensor, a vent, a vessel or a cap.</summary>
    public void DropCappedStubs()
    {
        foreach (var number in draft.Where(HasPortsToSpare))
        {
            var live = draft.LivePortsOf(number);
            var stubs = live.Count > 2 ? live.FindAll(EndsCapped) : [];
            if (live.Count - stubs.Count >= 2)
            {
                stubs.ForEach(draft.MakeIdle);
            }
        }
    }

    /// <summary>Unconnected ports beyond those that the element works with, and the outlet of a drain cock or a safety valve.</summary>
    public void DropSparePorts()
    {
        foreach (var number in draft.Where(element => HasPortsToSpare(element) || IsVented(element)))
        {
            var live = draft.LivePortsOf(number);
            if (live.Count >= PortsNeededBy(draft[number]))
            {
                draft.WaterPortsOf(number).Except(live).Where(port => !MayFeed(port, live)).ToList().ForEach(draft.MakeIdle);
            }
        }
    }

    /// <summary>
    /// A boiler's gas line or a fan coil's condensate drain, where nothing names it. It is pipework on neither side
    /// and without a pump, which only takes up the odd port of each piece of equipment that it touches.
    /// </summary>
    public void DropServiceLines()
    {
        var odd = draft.Where(element => IsEquipment(element) && element.Ports.Count > 2).FindAll(number => draft.LivePortsOf(number).Count % 2 == 1);
        if (odd.Count == 0)
        {
            return;
        }

        var lines = draft.Joined(number => IsEquipment(draft[number]));
        var members = draft.Where(element => !IsEquipment(element)).ToLookup(lines.Find);
        var oddOnes = new HashSet<int>(odd);
        var verdicts = new Dictionary<int, bool>();
        bool LeadsToServiceLine(int port)
        {
            var line = lines.Find(draft.Beyond(port));
            if (!verdicts.TryGetValue(line, out var isService))
            {
                verdicts[line] = isService = members.Contains(line) && members[line].All(member => MayBeService(member, oddOnes));
            }

            return isService && sides.StatedAt(port) is null;
        }

        var servicePortsOfEach = odd.Select(number => draft.LivePortsOf(number).FindAll(LeadsToServiceLine));
        var doubtless = servicePortsOfEach.Where(ports => ports.Count == 1).Select(ports => ports[0]).ToList();
        foreach (var line in doubtless.Select(port => lines.Find(draft.Beyond(port))).Distinct())
        {
            members[line].ToList().ForEach(DropPipework);
        }
    }

    private static bool IsEquipment(Element element) => PortSides.EndsPipework(element);

    private static bool IsInline(Element element) =>
        element.IsKindOpen
            ? element.Category is ElementCategory.Fitting or ElementCategory.Accessory
            : element.Kind is ElementKind.Pipe or ElementKind.Fitting;

    private static bool HasPortsToSpare(Element element)
    {
        var branchesByNature = element.IsKindOpen
            ? element.Category == ElementCategory.Fitting
            : element.Kind is ElementKind.Pipe or ElementKind.Fitting;
        return element.Ports.Count > 2 && !branchesByNature;
    }

    private static bool IsVented(Element element) =>
        element is { Kind: ElementKind.Other, Identity.Named.Article: Article.AuxiliaryValve or Article.Attachment };

    private static int PortsNeededBy(Element element) =>
        IsVented(element) ? 1
        : element.Kind == ElementKind.Valve && (element.Identity?.Role ?? element.Valve?.Role) is null or ValveRole.ThreeWay ? PortsOfAThreeWayValve
        : 2;

    /// <summary>A manifold that is not yet piped to its plant is fed at its open inlet and outlet.</summary>
    private bool MayFeed(int open, List<int> live)
    {
        var port = draft.PortAt(open);
        var facesPlant = port is { Side: PortSide.Supply, Direction: PortDirection.In } or { Side: PortSide.Return, Direction: PortDirection.Out };
        bool FacesTerminals(int other) => (draft.PortAt(other).Direction == PortDirection.Out) == (port.Side == PortSide.Supply);
        return facesPlant
            && draft[draft.OwnerOf(open)].Identity?.Crossing == Crossing.Apart
            && live.TrueForAll(other => sides.StatedAt(other) != port.Side || FacesTerminals(other))
            && live.TrueForAll(other => draft.PortAt(other).Direction != PortDirection.Both);
    }

    private bool MayBeService(int member, HashSet<int> oddEquipment) =>
        draft[member].Kind != ElementKind.Pump
        && draft.WaterPortsOf(member).TrueForAll(port => sides.StatedAt(port) is null)
        && draft.LivePortsOf(member).Select(draft.Beyond).All(next => !IsEquipment(draft[next]) || oddEquipment.Contains(next));

    /// <summary>Follows a port through parts with two ports, to see whether it ends in one that has no other.</summary>
    private bool EndsCapped(int start)
    {
        var port = start;
        for (var steps = 0; steps < draft.ElementCount && draft.PartnerOf(port) != Draft.None; steps++)
        {
            var entry = draft.PartnerOf(port);
            var onward = draft.WaterPortsOf(draft.OwnerOf(entry)).FindAll(other => other != entry);
            if (onward.Count != 1 || IsEquipment(draft[draft.OwnerOf(entry)]))
            {
                return onward.Count == 0;
            }

            port = onward[0];
        }

        return false;
    }

    private void DropPipework(int number)
    {
        foreach (var port in draft.WaterPortsOf(number))
        {
            draft.MakeIdle(port);
            if (draft.PartnerOf(port) is not Draft.None and var partner)
            {
                draft.MakeIdle(partner);
            }
        }
    }
}
