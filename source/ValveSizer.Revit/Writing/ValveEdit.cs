using ValveSizer.Revit.Reading;
using ValveSizer.Revit.Storage;

namespace ValveSizer.Revit.Writing;

/// <summary>What writing one valve's plan comes to, as the model stands now.</summary>
/// <param name="Valve">The plan.</param>
/// <param name="Instance">Null when the valve is gone.</param>
/// <param name="Type">The type that it should end with.</param>
/// <param name="Values">What its parameters should hold.</param>
internal sealed record ValveEdit(ValvePlan Valve, FamilyInstance? Instance, FamilyTypeInfo Type, List<OutputValue> Values)
{
    public string Id => Valve.Id;

    public bool LacksType { get; private init; }

    public bool Switches { get; private init; }

    /// <summary>Whether someone gave it a third type after the model was read.</summary>
    public bool WasRetyped { get; private init; }

    public bool IsInGroup { get; private init; }

    /// <summary>Results that differ from the plan's, but that Revit keeps the same in every instance of the valve's group.</summary>
    public List<OutputValue> Omitted { get; private init; } = [];

    /// <summary>Whether there is anything to write.</summary>
    public bool IsPending { get; private init; } = true;

    public static ValveEdit For(Document document, ModelSnapshot snapshot, ValvePlan valve, Locale locale)
    {
        var placed = snapshot.Valves[valve.Id];
        var match = snapshot.TypeFor(valve);
        var type = match ?? placed.Type;
        if (snapshot.FindIn(document, valve.Id) is not FamilyInstance instance)
        {
            return new(valve, null, type, []);
        }

        var values = OutputValue.For(valve, type, snapshot, locale);
        var isInGroup = instance.GroupId != ElementId.InvalidElementId;
        var omitted = isInGroup ? values.FindAll(value => IsSharedByGroups(instance, value) && !value.IsHeldBy(instance)) : [];
        values.RemoveAll(omitted.Contains);
        var switches = TypeSwitch.IsNeeded(instance, type);
        return new(valve, instance, type, values)
        {
            LacksType = match is null,
            Switches = switches,
            WasRetyped = switches && instance.Symbol.UniqueId != placed.Type.UniqueId,
            IsInGroup = isInGroup,
            Omitted = omitted,
            IsPending = switches || !values.TrueForAll(value => value.IsHeldBy(instance)) || !ValveRecords.Planned(snapshot, valve).IsHeldBy(instance),
        };
    }

    /// <summary>Only a figure that merely informs may be left out. A fitter needs all the others.</summary>
    private static bool IsSharedByGroups(FamilyInstance instance, OutputValue value) =>
        value.Parameter.CanBeBlank && value.Target(instance)?.Definition is InternalDefinition { VariesAcrossGroups: false };
}
