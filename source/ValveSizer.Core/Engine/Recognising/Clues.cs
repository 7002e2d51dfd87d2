using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>All that is known of one element before it is judged.</summary>
/// <param name="Element">The element.</param>
/// <param name="Rule">What the settings say of its family.</param>
/// <param name="Named">What its names say.</param>
/// <param name="Pattern">What its connectors say.</param>
/// <param name="WaterPorts">How many ports it has for water.</param>
/// <param name="LivePorts">How many of those lead somewhere.</param>
internal sealed record Clues(Element Element, FamilyRule Rule, Recognition Named, ConnectorPattern Pattern, int WaterPorts, int LivePorts)
{
    /// <summary>The fewest ports with which supply and return can both pass through.</summary>
    public const int PortsOfTwoPaths = 4;

    public bool HasLoad => Element.Load > Power.Zero || Rule.Load is not null;

    public bool HasHead => Element.AvailableDrop is not null || Rule.AvailableDrop is not null;

    public bool IsNamedTerminal => Named.Article is Article.Radiator or Article.Terminal;

    public Evidence EvidenceOfNames => Named.Series is not null || Named.UnlistedSeries is not null ? Evidence.Product : Evidence.Words;

    public Text WhyByNames => Named.Why ?? Text.Plain("its name", "по названию");

    public Identity As(ElementKind kind, Evidence evidence, Text why) => new(kind, evidence, why) { Named = Named };
}
