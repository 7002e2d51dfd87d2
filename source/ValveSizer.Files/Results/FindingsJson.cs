using ValveSizer.Core;
using ValveSizer.Core.Localization;
using ValveSizer.Core.Plans;
using ValveSizer.Files.Json;

namespace ValveSizer.Files.Results;

/// <summary>A plan's findings as one flat list: an entry for each cause, with its consequences after it.</summary>
internal static class FindingsJson
{
    public static IEnumerable<JsonMembers> Of(Plan plan, Locale locale) =>
        FindingDigest.Of(plan).Entries.SelectMany(entry => WithConsequences(entry, null, locale));

    private static IEnumerable<JsonMembers> WithConsequences(FindingEntry entry, FindingEntry? cause, Locale locale) =>
        entry.Consequences.SelectMany(consequence => WithConsequences(consequence, entry, locale)).Prepend(Entry(entry, cause, locale));

    private static JsonMembers Entry(FindingEntry entry, FindingEntry? cause, Locale locale) => new JsonMembers()
        .Add("code", entry.Code)
        .Add("severity", Keywords.Of(entry.OwnSeverity))
        .Add("elements", entry.Elements)
        .Add("message", entry.Message.ToString(locale))
        .Add("families", entry.Families.Select(family => new JsonMembers().Add("name", family.Name).Add("count", family.Count)))
        .Add("consequence_of", cause?.Code)
        .Add("gravest_severity", Keywords.Of(entry.Severity))
        .Add("details", entry.Details.Select(finding => new JsonMembers().Add("elements", finding.Elements).Add("message", finding.Message.ToString(locale))));
}
