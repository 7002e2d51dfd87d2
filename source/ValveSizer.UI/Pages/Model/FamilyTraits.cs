using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Quantities;

namespace ValveSizer.UI.Pages.Model;

/// <summary>What a family was taken for, as far as that decides which fields it is offered.</summary>
/// <param name="Kind">Null where nothing is known of it. It is then offered every field.</param>
/// <param name="Density">Of the fluid in it, for a flow that is typed by mass.</param>
internal sealed record FamilyTraits(ElementKind? Kind, Density Density)
{
    public ValveRole? Role { get; init; }

    public bool HasBuiltInValve { get; init; }

    /// <summary>It has ports enough for both supply and return to pass it.</summary>
    public bool HasTwoSides { get; init; }
}
