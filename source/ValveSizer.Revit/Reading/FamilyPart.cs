namespace ValveSizer.Revit.Reading;

/// <summary>A family instance with its type and its parameters. Both passes of reading share it, so Revit is asked for each value once.</summary>
internal sealed record FamilyPart(FamilyTypeInfo Type, ParameterLookup Own, ParameterLookup OfType, FamilyRule Rule)
{
    public Inputs Inputs(string id, ParameterMap map, Action<Finding> report) => new(id, Own, OfType, map, report);

    /// <summary>Whether the add-in has written a product on it.</summary>
    public bool WasSized => Own.Find(OwnParameter.Designation.Reference) is not null;

    /// <summary>Whether what the add-in wrote describes a valve that is built into it.</summary>
    public bool WasSizedAsHost => Own.Find(OwnParameter.SizedType.Reference)?.Words?.Contains(FamilyTypeInfo.BuiltInMark) ?? false;
}
