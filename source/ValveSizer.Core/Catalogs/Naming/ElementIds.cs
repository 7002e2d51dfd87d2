namespace ValveSizer.Core.Catalogs.Naming;

/// <summary>The number that exports append to each element's name. Without it, all elements of a type share one answer.</summary>
internal static class ElementIds
{
    /// <summary>No size, Kvs or built-in series is as long.</summary>
    private const int ShortestId = 6;

    /// <summary>"Radiator" for "Radiator 1127530". An order code such as "013G036012" stays whole.</summary>
    public static string? Without(string? name)
    {
        if (name is null)
        {
            return null;
        }

        var start = name.Length;
        while (start > 0 && char.IsDigit(name[start - 1]))
        {
            start--;
        }

        return name.Length - start >= ShortestId && start > 0 && name[start - 1] is ' ' or ':' or '#' ? name[..(start - 1)] : name;
    }

    /// <summary>Whether a catalogue's or a user's word holds a number that <see cref="Without"/> could take for an id.</summary>
    public static bool MayBeIn(string word)
    {
        var digits = 0;
        for (var i = 0; i < word.Length && digits < ShortestId; i++)
        {
            digits = char.IsDigit(word[i]) ? digits + 1 : 0;
        }

        return digits == ShortestId;
    }
}
