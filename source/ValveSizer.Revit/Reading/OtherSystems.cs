namespace ValveSizer.Revit.Reading;

/// <summary>Revit has no classification for gas, refrigerant or condensate, so they are found among the systems classified Other.</summary>
internal static class OtherSystems
{
    /// <summary>
    /// Those that carry no circulating water: by their names, or because they reach the heating and cooling systems
    /// only as the odd connector of equipment that has its own supply and return.
    /// </summary>
    public static HashSet<SystemInfo> Foreign(IEnumerable<NetworkPart> parts)
    {
        var foreign = new HashSet<SystemInfo>();
        var circulating = new HashSet<SystemInfo>();
        var branchedOff = new HashSet<SystemInfo>();
        foreach (var part in parts.Where(part => part.Joints.Any(joint => joint.System is { IsOther: true })))
        {
            List<SystemInfo> systems = [.. part.Joints.Select(joint => joint.System).OfType<SystemInfo>()];
            var others = systems.FindAll(system => system is { IsOther: true, Side: null, Service: Service.Hydronic });
            foreign.UnionWith(systems.Where(system => system is { IsOther: true, Service: Service.Foreign }));
            if (others.Count == 0 || (systems.Distinct().Count() == 1 && !IsEquipment(part)))
            {
                continue;
            }

            var hasOwnPair = systems.Exists(system => system.Side == PortSide.Supply) && systems.Exists(system => system.Side == PortSide.Return);
            if (hasOwnPair && others.Count == 1 && IsEquipment(part))
            {
                branchedOff.Add(others[0]);
            }
            else if (part.Joints.Count(joint => joint.IsConnected) > 1)
            {
                circulating.UnionWith(others);
            }
        }

        foreign.UnionWith(branchedOff.Except(circulating));
        return foreign;
    }

    private static bool IsEquipment(NetworkPart part) =>
        part.Element is FamilyInstance && FamilyTypes.ClassOf(part.Element.Category?.Id.Value ?? 0) == ElementCategory.Equipment;
}
