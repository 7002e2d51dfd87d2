using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>Decides whether a family with four or more ports keeps supply and return apart, or joins them.</summary>
internal static class CrossingJudge
{
    public static Identity Complete(Identity identity, Clues clues)
    {
        if (clues.LivePorts < Clues.PortsOfTwoPaths && clues.Pattern != ConnectorPattern.BothSidesPass && clues.Named.Article != Article.Manifold)
        {
            return identity;
        }

        var isKindStated = identity.Evidence is Evidence.Stated or Evidence.FamilyRule;
        if ((clues.Element.Crossing ?? clues.Rule.Crossing) is { } stated)
        {
            var keepsKind = identity.Kind == ElementKind.Source || (isKindStated && identity.Kind == ElementKind.Terminal);
            var byRule = clues.Element.Crossing is null;
            return identity with
            {
                Kind = keepsKind ? identity.Kind : ElementKind.Other,
                Crossing = stated,
                Evidence = byRule ? Evidence.FamilyRule : Evidence.Stated,
                Why = byRule ? Reasons.FamilyRule : Reasons.Stated,
                Doubt = null,
            };
        }

        return identity.Kind switch
        {
            ElementKind.Other or ElementKind.Fitting => OfPassivePart(identity, clues),
            ElementKind.Source when clues.Named.Article == Article.Tank => identity with { Crossing = Crossing.Joined },
            ElementKind.Valve when IsValveBlock(identity, clues) => identity with
            {
                Kind = ElementKind.Other,
                Role = null,
                Crossing = Crossing.Apart,
                Evidence = Evidence.Connectors,
                Why = Reasons.BothSidesPass,
                Doubt = identity.Role is null or ValveRole.ShutOff or ValveRole.Lockshield ? null : Reasons.ValveInBlock,
            },
            _ => identity,
        };
    }

    private static Identity OfPassivePart(Identity identity, Clues clues) => clues.Named.Article switch
    {
        Article.Manifold when clues.WaterPorts >= Clues.PortsOfTwoPaths => identity with
        {
            Kind = ElementKind.Other,
            Crossing = Crossing.Apart,
            Why = clues.WhyByNames,
        },
        Article.Header or Article.Shunt => identity with { Kind = ElementKind.Other, Crossing = Crossing.Joined, Why = clues.WhyByNames },
        Article.Tank => identity with
        {
            Kind = identity.Evidence is Evidence.Stated or Evidence.FamilyRule ? ElementKind.Other : ElementKind.Source,
            Crossing = Crossing.Joined,
            Why = clues.WhyByNames,
        },
        Article.HeatExchanger or Article.Fitting => identity,
        _ when clues.Pattern == ConnectorPattern.BothSidesPass || IsUnknownWithTwoPaths(identity.Evidence, clues) => identity with
        {
            Kind = ElementKind.Other,
            Crossing = Crossing.Apart,
            Evidence = Evidence.Connectors,
            Why = Reasons.BothSidesPass,
            IsCrossingAssumed = true,
        },
        _ => identity,
    };

    /// <summary>An H-block is often named, or classed, as a valve.</summary>
    private static bool IsValveBlock(Identity identity, Clues clues) =>
        identity.Role is not (ValveRole.ThreeWay or ValveRole.SixWay)
        && clues.Named.Article != Article.Shunt
        && clues.LivePorts >= Clues.PortsOfTwoPaths
        && (clues.Pattern == ConnectorPattern.BothSidesPass || clues.Named.Article == Article.Manifold);

    private static bool IsUnknownWithTwoPaths(Evidence evidence, Clues clues) =>
        evidence == Evidence.None && clues.LivePorts >= Clues.PortsOfTwoPaths;
}
