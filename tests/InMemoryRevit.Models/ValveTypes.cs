using Autodesk.Revit.DB;
using ValveSizer.Core;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using Part = ValveSizer.Core.Networks.Element;

namespace InMemoryRevit.Models;

/// <summary>The families and types of a network's valves.</summary>
internal sealed class ValveTypes(Func<string, FamilyBuilder> familyNamed, Catalog? catalog)
{
    private static readonly ParameterSpec Kvs = ParameterSpec.Number("Kvs");

    internal void LoadAll()
    {
        foreach (var series in catalog?.Series ?? [])
        {
            foreach (var product in series.Products)
            {
                Of(series, product);
            }
        }
    }

    internal FamilySymbol Of(Part part, double connectorDn)
    {
        var valve = part.Valve ?? ValveData.Empty;
        var series = catalog?.Find(valve.Series);
        var products = series?.Products.Where(product => valve.Designation is null ? product.Dn == part.Dn && (valve.Kvs is null || valve.Kvs == product.Kvs) : product.Designation == valve.Designation).ToList();
        if (products is [var only])
        {
            return Of(series!, only);
        }

        var family = series is not null ? $"{series.Maker} {series.Name}" : valve.Series ?? part.Name ?? (valve.Role is { } role ? $"{Keywords.Of(role)} valve" : "Valve");
        var kvs = valve.Kvs?.CubicMetresPerHour;
        var name = FormattableString.Invariant($"{valve.Designation ?? part.Type} DN{connectorDn}{(kvs is null ? "" : " Kvs ")}{kvs}").Trim();
        return familyNamed(family).Type(name, connectorDn).With(Kvs, kvs);
    }

    private FamilySymbol Of(Series series, Product product) => familyNamed($"{series.Maker} {series.Name}").Type(product.Designation, product.Dn).With(Kvs, product.Kvs?.CubicMetresPerHour);
}
