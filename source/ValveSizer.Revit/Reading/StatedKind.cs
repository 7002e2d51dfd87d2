namespace ValveSizer.Revit.Reading;

/// <summary>Understands what a user types into VS_Kind, when it is not a keyword of the network file.</summary>
internal static class StatedKind
{
    private static readonly (string Stem, ElementKind Kind)[] RussianStems =
    [
        ("потребител", ElementKind.Terminal),
        ("источник", ElementKind.Source),
        ("насос", ElementKind.Pump),
        ("клапан", ElementKind.Valve),
        ("проч", ElementKind.Other),
    ];

    public static ElementKind? Of(string words, ValveRecognizer names)
    {
        foreach (var (stem, kind) in RussianStems)
        {
            if (!words.Contains(' ') && words.StartsWith(stem, StringComparison.OrdinalIgnoreCase))
            {
                return kind;
            }
        }

        return names.Recognize(words).Article switch
        {
            null => null,
            Article.Valve => ElementKind.Valve,
            Article.Radiator or Article.Terminal => ElementKind.Terminal,
            Article.Source => ElementKind.Source,
            Article.Pump => ElementKind.Pump,
            _ => ElementKind.Other,
        };
    }
}
