using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Sizing;

namespace ValveSizer.UI.Workflow;

/// <summary>The user's pins, by valve id. A set is never edited, since a plan on show may be reading it.</summary>
internal static class Pins
{
    /// <summary>The pins with this one on the valve, or with none.</summary>
    public static Dictionary<string, ValvePin> With(Dictionary<string, ValvePin> pins, string id, ValvePin? pin)
    {
        var edited = new Dictionary<string, ValvePin>(pins);
        edited.Remove(id);
        if (pin is not null)
        {
            edited[id] = pin;
        }

        return edited;
    }

    /// <summary>The pins with their products as this catalogue has them, since a curve may have been replaced meanwhile.</summary>
    public static Dictionary<string, ValvePin> In(Dictionary<string, ValvePin> pins, Catalog catalog) =>
        pins.ToDictionary(pair => pair.Key, pair => In(pair.Value, catalog));

    /// <summary>The valves that have another product or setting than their pin.</summary>
    public static List<string> NotTaken(Dictionary<string, ValvePin> pins, Plan plan) =>
        [.. plan.Valves.Where(valve => pins.TryGetValue(valve.Id, out var pin) && !Follows(valve, pin)).Select(valve => valve.Id)];

    private static ValvePin In(ValvePin pin, Catalog catalog)
    {
        if (pin.Product is not { } pinned)
        {
            return pin;
        }

        var current = catalog.Find(pinned.Series)?.Products.FirstOrDefault(product => product.Designation == pinned.Designation);
        return pin with { Product = current ?? pinned };
    }

    private static bool Follows(ValvePlan valve, ValvePin pin)
    {
        var hasProduct = pin.Product is null || pin.Product.Designation == valve.Product?.Designation;
        var hasSetting = pin.Setting is null || pin.Setting == valve.Setting?.Label;
        return hasProduct && hasSetting;
    }
}
