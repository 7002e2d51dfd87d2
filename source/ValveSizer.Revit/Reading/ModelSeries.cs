namespace ValveSizer.Revit.Reading;

/// <summary>Makes a series of each valve family that belongs to none, from its types that state a DN and a Kvs.</summary>
internal static class ModelSeries
{
    public static Catalog From(IEnumerable<FamilyTypeInfo> types, Catalog known) => new(types
        .Where(type => IsCandidate(type) && known.Find(type.Family) is null)
        .GroupBy(type => type.Family)
        .OrderBy(family => family.Key, StringComparer.Ordinal)
        .Select(SeriesOf)
        .OfType<Series>());

    /// <summary>The type as a member of its family's series, which then counts as assigned to it.</summary>
    public static FamilyTypeInfo Join(FamilyTypeInfo type, Catalog added)
    {
        if (type.Series is not null || added.Find(type.Family) is not { } series)
        {
            return type;
        }

        var product = series.Products.FirstOrDefault(one => one.Designation == type.Name);
        return type with { Series = series, Product = product, Assigned = new(type.Assigned?.Role, series.Name) };
    }

    /// <summary>Whether the type is a valve, or an accessory that the user may know to be one.</summary>
    public static bool MayBeValve(FamilyTypeInfo type) => type.Article switch
    {
        Article.Valve => true,
        Article.Radiator or Article.Terminal => false,
        null => type.Assigned is not null || type.Series is not null || type.HasValvePartType || type.Class == ElementCategory.Accessory,
        _ => type.Assigned is not null,
    };

    // A pressure-independent valve is chosen by its flow range, which a Kvs does not give.
    private static bool IsCandidate(FamilyTypeInfo type) =>
        type is { Series: null, Role: not null, Dn: not null, Kvs: not null }
        && !ValveKind.Of(type.Role).LimitsFlow
        && type.Assigned?.Series is null
        && MayBeValve(type);

    /// <summary>Null unless all the family's types have one role.</summary>
    private static Series? SeriesOf(IGrouping<string, FamilyTypeInfo> family)
    {
        if (family.Select(type => type.Role).Distinct().ToList() is not [{ } role])
        {
            return null;
        }

        var bySize = family.OrderBy(type => type.Dn).ThenBy(type => type.Kvs).ThenBy(type => type.Name, StringComparer.Ordinal);
        return new Series(family.Key, "", role, [.. bySize.Select(ProductOf).OfType<Product>()]);
    }

    private static Product? ProductOf(FamilyTypeInfo type) => type.Dn is { } size
        ? new(type.Family, type.Name, Products.NominalSize(size), new Provenance(Grade.Secondary, type.Family)) { Kvs = type.Kvs }
        : null;
}
