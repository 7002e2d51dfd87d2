using ValveSizer.Revit.Reading;

namespace ValveSizer.Revit.Writing;

/// <summary>What a valve really is when its family type stays. The parameters may name a product whose type was never loaded.</summary>
internal static class Installed
{
    /// <summary>Whether the type stands for something else. A type that names no series and no Kvs stands for whatever the parameters say.</summary>
    public static bool Contradicts(FamilyTypeInfo type, Product? product)
    {
        if (product is null)
        {
            return false;
        }

        if (type.Product is { } named)
        {
            return named.Designation != product.Designation;
        }

        var hasOtherSeries = type.Series is { } series && series.Name != product.Series;
        var standsForOneSize = type.Series is not null || type.Kvs is not null;
        return hasOtherSeries || (standsForOneSize && !Products.Fits(product, type.Dn, type.Kvs));
    }

    /// <summary>The valve as it was read, unless its type says otherwise.</summary>
    public static NetworkElement AsRead(NetworkElement element, FamilyTypeInfo type, InstalledValve now) =>
        Contradicts(type, now.Product) || (type.Series is { } series && now.Product is null && series.Name != now.Series) ? OfType(element, type) : element;

    /// <summary>The type's own product, with no setting.</summary>
    public static NetworkElement OfType(NetworkElement element, FamilyTypeInfo type) => element with
    {
        Dn = type.IsHost ? element.Dn : type.Product?.Dn ?? type.Dn ?? element.Dn,
        Valve = (element.Valve ?? ValveData.Empty) with
        {
            Series = type.Series?.Name,
            Designation = type.Product?.Designation,
            Kvs = type.Product?.Kvs ?? type.Kvs,
            Kv = null,
            Setting = null,
        },
    };

    /// <summary>Locked so that it counts by its Kv; null when that is not known.</summary>
    public static NetworkElement? Locked(NetworkElement element, ValvePlan plan)
    {
        var valve = element.Valve ?? ValveData.Empty;
        var isKnown = ValveKind.Of(plan.Role) switch
        {
            { LimitsFlow: true } => plan.Now.Product?.FlowRange is not null && valve.Setting is { Length: > 0 },
            _ when valve.Kv is not null => true,
            _ when valve.Setting is { Length: > 0 } setting => plan.Now.Product?.Curve?.Find(setting) is not null,
            _ => valve.Kvs is not null,
        };
        var ownDrop = element.Kind == ElementKind.Valve ? null : element.PressureDrop;
        return isKnown ? element with { PressureDrop = ownDrop, Valve = valve with { Locked = true } } : null;
    }
}
