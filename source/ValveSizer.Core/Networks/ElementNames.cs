using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Networks;

internal static class ElementNames
{
    public static Recognition Nothing { get; } = new(null, null, null, null);

    /// <summary>What an element's names say, the most telling first. Its mark is never read.</summary>
    public static Recognition Read(this ValveRecognizer names, Element element) =>
        element is { Type: null, Name: null, Model: null, Manufacturer: null, Description: null }
            ? Nothing
            : names.Recognize(element.Type, element.Name, element.Model, element.Manufacturer, element.Description);
}
