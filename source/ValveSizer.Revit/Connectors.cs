using Autodesk.Revit.DB.Plumbing;

namespace ValveSizer.Revit;

/// <summary>The connectors through which water passes, without the logical, air and electrical ones.</summary>
internal static class Connectors
{
    public static IEnumerable<Connector> Of(Element element)
    {
        var manager = element switch
        {
            MEPCurve curve => curve.ConnectorManager,
            FamilyInstance instance => instance.MEPModel?.ConnectorManager,
            _ => null,
        };
        return manager is null ? [] : manager.Connectors.Cast<Connector>().Where(CarriesWater);
    }

    /// <summary>What a connector is joined to. Revit also lists the owner itself, its system and its insulation.</summary>
    public static IEnumerable<(Element Owner, Connector Connector)> Partners(Connector connector, long ownerId)
    {
        foreach (var other in connector.AllRefs.Cast<Connector>())
        {
            if (CarriesWater(other) && other.Owner is var owner and (FamilyInstance or Pipe or FlexPipe or MEPAnalyticalConnection)
                && owner.Id.Value != ownerId)
            {
                yield return (owner, other);
            }
        }
    }

    public static Length? Diameter(Connector connector) =>
        connector.Shape == ConnectorProfileType.Round && connector.Radius is > 0 and var radius ? InternalUnits.ToLength(2 * radius) : null;

    /// <summary>Null also where Revit throws because the connector has no system to give.</summary>
    public static MEPSystem? SystemOf(Connector connector)
    {
        try
        {
            return connector.MEPSystem;
        }
        catch (Autodesk.Revit.Exceptions.InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>Many getters throw where they do not apply, and Revit offers no way to ask first.</summary>
    public static T? IfKnown<T>(Func<T> getter) where T : struct
    {
        try
        {
            return getter();
        }
        catch (Autodesk.Revit.Exceptions.InvalidOperationException)
        {
            return null;
        }
    }

    private static bool CarriesWater(Connector connector) => (connector.ConnectorType & ConnectorType.Physical) != 0 && connector.Domain == Domain.DomainPiping;
}
