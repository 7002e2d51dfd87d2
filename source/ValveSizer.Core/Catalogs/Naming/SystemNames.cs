namespace ValveSizer.Core.Catalogs.Naming;

/// <summary>Reads what a piping system carries from its name.</summary>
internal static class SystemNames
{
    /// <summary>Revit lists an element's systems with commas between them. Parts that disagree give nothing.</summary>
    public static SystemService? ServiceOf(string systemName, UserWords user)
    {
        var parts = Array.ConvertAll(systemName.Split(','), part => Said(new PlainName(part), user));
        return parts.SelectMany(part => part).Distinct().ToList() is [var only] ? only : null;
    }

    private static List<SystemService> Said(PlainName name, UserWords user)
    {
        var hits = user.Services.Find(name) is { Count: > 0 } own ? own : BuiltInWords.Services.Find(name);
        var services = hits.Select(hit => hit.Meaning).OfType<SystemService>().ToList();

        // A "gas supply" is gas.
        return services.Contains(SystemService.Foreign) ? [SystemService.Foreign] : services;
    }
}
