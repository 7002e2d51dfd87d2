using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Substations;

/// <summary>Chooses a regulator's spring.</summary>
public static class SpringChoice
{
    /// <summary>
    /// The softest spring, which holds most closely, among those that leave room to adjust either way;
    /// failing that, the one that leaves most. Null when none covers the set point.
    /// </summary>
    public static Spring? For(Product product, PressureDifference setPoint) => RegulatorSprings.Best(product, setPoint);

    /// <summary>The name to order by: "RDT-1.1-40-16". Without a spring or a pattern, the product's own.</summary>
    public static string Designation(Product product, Spring? spring) => RegulatorSprings.Designation(product, spring);
}
