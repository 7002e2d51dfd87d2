namespace Autodesk.Revit.DB.Architecture;

public class Room : SpatialElement
{
    internal Room(Document document, string number, string name)
        : base(document, number, name, BuiltInCategory.OST_Rooms)
    {
    }
}
