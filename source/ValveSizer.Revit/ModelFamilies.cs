using ValveSizer.Files.Settings;
using ValveSizer.Revit.Reading;

namespace ValveSizer.Revit;

/// <summary>The families to which a role and a series can be assigned.</summary>
public static class ModelFamilies
{
    /// <summary>The loaded valves and the accessories that may be valves, by name. Without settings, role and series are what the model itself says.</summary>
    public static IReadOnlyList<ModelFamily> List(Document document, ProjectSettings? settings = null)
    {
        settings ??= ProjectSettings.Default;
        var types = new FamilyTypes(document, settings.BuildCatalog(), settings);
        var placed = new FilteredElementCollector(document)
            .WherePasses(new ElementMulticategoryFilter([.. FamilyTypes.Categories]))
            .OfClass(typeof(FamilyInstance))
            .Select(instance => types.Of(instance.GetTypeId()).Info.Family)
            .ToLookup(family => family);
        return [.. types.In(FamilyTypes.Categories.Select(category => (long)category))
            .GroupBy(type => type.Family)
            .Where(family => family.Any(ModelSeries.MayBeValve))
            .OrderBy(family => family.Key, StringComparer.OrdinalIgnoreCase)
            .Select(family => new ModelFamily(family.Key, Common(family.Select(type => type.Role)), Common(family.Select(SeriesOf)))
            {
                TypeCount = family.Count(),
                PlacedCount = placed[family.Key].Count(),
            })];
    }

    private static string? SeriesOf(FamilyTypeInfo type) => type.Series?.Name ?? type.Assigned?.Series;

    private static T? Common<T>(IEnumerable<T> values) => values.Distinct().ToList() is [var only] ? only : default;
}
