using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks.Topology;

namespace ValveSizer.Core.Networks;

/// <summary>Separates what the engine reads from an element's names from the names themselves.</summary>
public static class NamedFacts
{
    /// <summary>The network with each valve's role, series and size stated, no names, and for a type only the plain word for the element's shape.</summary>
    public static Network Stated(Network network, Catalog catalog)
    {
        var reader = new ValveReader(catalog);
        return network.Map(element =>
        {
            var bare = element with { Name = null, Type = Names.ShapeOf(element) };
            if (element.Kind != ElementKind.Valve)
            {
                return bare;
            }

            var site = reader.Read(element, keep: false, []);
            var (role, now) = (site.Role, site.Now);
            var data = element.Valve ?? ValveData.Empty;
            var installed = data.Designation is not null || data.Kvs is not null || data.Setting is not null;
            return bare with
            {
                Dn = element.Dn ?? now.Dn,
                Valve = data with
                {
                    Role = role,
                    Series = now.Series,
                    Designation = installed ? now.Product?.Designation : null,
                    Kvs = data.Kvs ?? (now.Product is null || data.Locked ? now.Kvs : null),
                },
            };
        });
    }
}
