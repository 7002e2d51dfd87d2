namespace ValveSizer.Revit.Reading;

/// <summary>Where an element is, for a fitter to find it. Each level, space and room is read once.</summary>
internal sealed class Places(Document document)
{
    /// <summary>FamilyInstance.Room, bound by name so that the add-in also compiles against an API without the architectural types.</summary>
    private static readonly Func<FamilyInstance, Element?>? Room =
        typeof(FamilyInstance).GetMethod("get_Room", Type.EmptyTypes)?.CreateDelegate(typeof(Func<FamilyInstance, Element?>)) as Func<FamilyInstance, Element?>;

    private readonly Dictionary<long, string?> _names = [];

    public string? LevelOf(Element element) => NameOf(element.LevelId);

    /// <summary>Revit finds a space or a room by geometry, in the project's last phase, so it is asked for valves only.</summary>
    public string? LevelAndRoomOf(Element element) =>
        string.Join(", ", new[] { LevelOf(element), RoomOf(element) }.Where(name => !string.IsNullOrWhiteSpace(name))) is { Length: > 0 } place ? place : null;

    private string? RoomOf(Element element)
    {
        try
        {
            return element is FamilyInstance instance && (instance.Space ?? Room?.Invoke(instance)) is { } room ? NameOf(room.Id) : null;
        }
        catch (RevitException)
        {
            // A valve is sized all the same without its room.
            return null;
        }
    }

    private string? NameOf(ElementId id)
    {
        if (!_names.TryGetValue(id.Value, out var name))
        {
            _names[id.Value] = name = document.GetElement(id)?.Name;
        }

        return name;
    }
}
