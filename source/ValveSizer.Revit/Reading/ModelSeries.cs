namespace ValveSizer.Revit.Reading;

/// <summary>Makes a series of each valve family that belongs to none, from its types that state a DN and a Kvs.</summary>
internal static class ModelSeries
{
    public static Catalog From(IEnumerable<FamilyTypeInfo> types, Catalog known) => new(types
        .Where(type => IsCandidate(type) && known.Find(type.Family) is null)
        .GroupBy(type => type.Family)
        .Where(family => family.All(type => type.Role == family.First().Role))
        .OrderBy(family => family.Key, StringComparer.Ordinal)
        .Select(family => new Series(family.Key, "", family.First().Role!.Value, [.. family.OrderBy(type => type.Dn).ThenBy(type => type.Kvs).ThenBy(type => type.Name, StringComparer.Ordinal).Select(ProductOf)])));

    /// <summary>The type as a member of its family's series, which then counts as assigned to it.</summary>
    public static FamilyTypeInfo Join(FamilyTypeInfo type, Catalog added) => type.Series is null && added.Find(type.Family) is { } series
        ? type with { Series = series, Product = series.Products.FirstOrDefault(product => product.Designation == type.Name), Assigned = new(type.Assigned?.Role, series.Name) }
        : type;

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

    private static Product ProductOf(FamilyTypeInfo type) => new(type.Family, type.Name, Products.NominalSize(type.Dn!.Value), new Provenance(Grade.Secondary, type.Family)) { Kvs = type.Kvs };
}
