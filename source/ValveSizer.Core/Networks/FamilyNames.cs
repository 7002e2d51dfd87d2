namespace ValveSizer.Core.Networks;

/// <summary>The family that an element belongs to.</summary>
internal static class FamilyNames
{
    /// <summary>Its name, else its type; empty when it has neither.</summary>
    public static string Of(Element element) => (WithoutInstance(element.Name) ?? element.Type ?? "").Trim();

    /// <summary>An IFC export names each instance "family:type:number".</summary>
    public static string? WithoutInstance(string? name)
    {
        var last = name?.LastIndexOf(':') ?? -1;
        if (name is null || last <= 0 || name.IndexOf(':') == last || last == name.Length - 1 || !name.Skip(last + 1).All(char.IsDigit))
        {
            return name;
        }

        return name[..name.IndexOf(':')];
    }
}
