using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Files.Mapping;

namespace ValveSizer.UI.Pages.Model;

/// <summary>What the Model page is made from.</summary>
/// <param name="Rules">As they are stored.</param>
/// <param name="Catalog">Offers the series.</param>
/// <param name="Loaded">The loaded families that are or may be valves, placed or not.</param>
internal sealed record ModelFacts(ModelRules Rules, Catalog Catalog, IReadOnlyList<ModelFamily> Loaded)
{
    public ModelSurvey Survey { get; init; } = ModelSurvey.Empty;

    /// <summary>Null when there is no plan. The rules can still be edited, since they may be the reason.</summary>
    public Network? Network { get; init; }
}
