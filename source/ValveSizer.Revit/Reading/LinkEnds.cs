namespace ValveSizer.Revit.Reading;

/// <summary>Finds the open ends that go on in a linked model. Connectors do not join across a link, so they are matched by place.</summary>
internal static class LinkEnds
{
    private static readonly double Reach = InternalUnits.Of(Length.FromMillimetres(50));

    public static IEnumerable<Finding> Find(IReadOnlyList<NetworkPart> parts)
    {
        var open = parts.Where(part => part.Joints.Count > 0 && (part.Element is MEPCurve || part.Joints.Any(joint => joint.IsConnected)))
            .SelectMany(part => (part.Element is MEPCurve ? part.Joints : WaterPaths.InUse(part.Joints))
                .Where(joint => !joint.IsConnected)
                .Select(joint => (Part: part, joint.Connector)))
            .ToList();
        if (open.Count == 0)
        {
            return [];
        }

        var links = new FilteredElementCollector(open[0].Part.Element.Document).OfClass(typeof(RevitLinkInstance)).Cast<RevitLinkInstance>().ToList();
        var ends = links.Count == 0 ? [] : open.Select(end => (end.Part.Id, Place: PlaceOf(end.Connector))).Where(end => end.Place is not null).ToList();
        var findings = new List<Finding>();
        var unloaded = new List<string>();
        foreach (var link in links)
        {
            if (link.GetLinkDocument() is not { } linked)
            {
                unloaded.Add(link.Name);
                continue;
            }

            var transform = link.GetTotalTransform();
            var theirs = OpenEnds(linked).Select(transform.OfPoint).ToList();
            var met = ends.Where(end => theirs.Exists(place => place.DistanceTo(end.Place!) <= Reach)).ToList();
            if (met.Count > 0)
            {
                findings.Add(ScopeFindings.RunsIntoLink([.. met.Select(end => end.Id).Distinct()], link.Name));
                ends.RemoveAll(met.Contains);
            }
        }

        if (unloaded.Count > 0 && ends.Count > 0)
        {
            var names = string.Join(", ", unloaded.OrderBy(name => name, StringComparer.Ordinal));
            findings.Add(ScopeFindings.LinkNotLoaded([.. ends.Select(end => end.Id).Distinct()], names));
        }

        return findings;
    }

    private static IEnumerable<XYZ> OpenEnds(Document linked) => new FilteredElementCollector(linked)
        .WherePasses(new ElementMulticategoryFilter(PartCollector.Categories))
        .WhereElementIsNotElementType()
        .Where(PartCollector.IsBuilt)
        .SelectMany(Connectors.Of)
        .Where(connector => !connector.IsConnected)
        .Select(PlaceOf)
        .OfType<XYZ>();

    private static XYZ? PlaceOf(Connector connector) => connector.ConnectorType == ConnectorType.End ? connector.Origin : null;
}
