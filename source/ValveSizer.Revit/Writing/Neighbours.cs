namespace ValveSizer.Revit.Writing;

/// <summary>What a valve is joined to.</summary>
internal static class Neighbours
{
    /// <summary>Nominal sizes are whole millimetres.</summary>
    private const double SameSizeWithinMillimetres = 0.5;

    /// <summary>
    /// The ids at the far end of each connection, sorted. In-line fittings are passed through, because
    /// Revit adds and removes transitions when a size changes.
    /// </summary>
    public static List<long> Of(Element valve)
    {
        var id = valve.Id.Value;
        var partners = Connectors.Of(valve).SelectMany(connector => Connectors.Partners(connector, id));
        return [.. partners.Select(partner => FarEnd(partner.Owner, partner.Connector, id)).OrderBy(end => end)];
    }

    /// <summary>Whether a connector meets one of another size with no transition between them.</summary>
    public static bool HasSizeStep(Element valve)
    {
        var id = valve.Id.Value;
        return Connectors.Of(valve).Any(connector => Connectors.Diameter(connector) is { } size
            && Connectors.Partners(connector, id).Any(partner => HasOtherSize(partner.Connector, size)));
    }

    private static bool HasOtherSize(Connector connector, Length size) =>
        Connectors.Diameter(connector) is { } own && Math.Abs(own.Millimetres - size.Millimetres) > SameSizeWithinMillimetres;

    private static long FarEnd(Element element, Connector entry, long start)
    {
        var passed = new HashSet<long> { start };
        while (element.Category?.Id.Value == (long)BuiltInCategory.OST_PipeFitting && passed.Add(element.Id.Value))
        {
            var entryId = entry.Id;
            if (Connectors.Of(element).Where(connector => connector.Id != entryId).ToList() is not [var exit]
                || Connectors.Partners(exit, element.Id.Value).ToList() is not [var next])
            {
                break;
            }

            (element, entry) = next;
        }

        return element.Id.Value;
    }
}
