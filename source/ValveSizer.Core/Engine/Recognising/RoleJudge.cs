using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>Gives a valve its role, and a terminal the valve that is built into it.</summary>
internal static class RoleJudge
{
    private const int PortsOfAThreeWayValve = 3;

    public static Identity Complete(Identity identity, Clues clues) => identity.Kind switch
    {
        ElementKind.Valve => WithRole(identity, clues),
        ElementKind.Terminal => WithBuiltInValve(identity, clues),
        _ => identity,
    };

    private static Identity WithRole(Identity identity, Clues clues)
    {
        var own = clues.Element.Valve ?? ValveData.Empty;
        if (own.Role is not null)
        {
            return identity with { Role = own.Role };
        }

        // A stated series has a role of its own, which only the catalogue knows.
        if (own.Series is not null)
        {
            return identity;
        }

        if (clues.Rule is not { Role: null, Series: null })
        {
            return identity with { Role = clues.Rule.Role, Evidence = Evidence.FamilyRule, Why = Reasons.FamilyRule };
        }

        var named = clues.Named;
        if (clues.LivePorts == PortsOfAThreeWayValve && named is { Series: null, Role: null or ValveRole.Control, Article: null or Article.Valve })
        {
            return identity with { Role = ValveRole.ThreeWay, Evidence = Evidence.Connectors, Why = Reasons.ThreePorts };
        }

        return named.Role is null ? identity : identity with { Role = named.Role, Evidence = clues.EvidenceOfNames, Why = clues.WhyByNames };
    }

    private static Identity WithBuiltInValve(Identity identity, Clues clues)
    {
        var (own, rule) = (clues.Element.Valve, clues.Rule);
        var isStated = own is { IsBuiltIn: true } or { Role: not null } or { Series: not null } || (own is not null && !clues.Element.IsKindOpen);
        var isImplied = rule is not { Role: null, Series: null } || (clues.Element.IsKindOpen && clues.Named.HasBuiltInValve);
        return (rule.BuiltInValve ?? (isStated || isImplied)) ? identity with { HasBuiltInValve = true, Role = own?.Role ?? rule.Role } : identity;
    }
}
