using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Plans;

/// <summary>The keys of the settings that would give a family what it lacks.</summary>
internal sealed record FamilyHint(string Family, IReadOnlyList<string> Keys);

/// <summary>The entries of the settings' families and systems that a model lacks. It names keys, and never guesses a value.</summary>
internal sealed record SettingsHint(IReadOnlyList<FamilyHint> Families, IReadOnlyList<string> Systems)
{
    public const string Kind = "kind";
    public const string Role = "role";
    public const string Series = "series";
    public const string Sides = "sides";
    public const string Load = "load_kw";
    public const string Drop = "pressure_drop_kpa";
    public const string Kvs = "kvs";

    public bool IsEmpty => Families.Count == 0 && Systems.Count == 0;

    /// <param name="plan">Its findings tell what is lacking.</param>
    /// <param name="network">What it was made from.</param>
    /// <param name="rules">What the settings say already.</param>
    public static SettingsHint Of(Plan plan, Network network, ModelRules rules)
    {
        var codesOf = plan.Findings.SelectMany(finding => finding.Elements.Select(id => (Id: id, finding.Code)))
            .ToLookup(one => one.Id, one => one.Code);
        bool LacksLoad(string id) =>
            codesOf[id].Contains("missing-flow")
            && network.Find(id) is { Load: null or { Kilowatts: 0 } } element
            && rules.RuleFor(element.Name, element.Type).Load is null;

        var families = plan.Survey.Families
            .Where(family => family.Name.Length > 0)
            .Select(family => new FamilyHint(
                family.Name,
                [.. KeysFor(family, [.. family.Elements.SelectMany(id => codesOf[id])], family.Elements.Any(LacksLoad))]))
            .Where(hint => hint.Keys.Count > 0);

        // A load that is yet to be given needs temperatures too.
        var systems = plan.Survey.Systems
            .Where(system => system.LackingTemperatures > 0 || (system.Temperatures is null && system.Terminals.Any(LacksLoad)))
            .Select(system => system.Name.Length > 0 ? system.Name : ModelRules.AnySystem);
        return new([.. families], [.. systems.Distinct()]);
    }

    private static IEnumerable<string> KeysFor(FamilySummary family, HashSet<string> codes, bool lacksLoad)
    {
        var terminal = family.Kind == ElementKind.Terminal;
        var doubted = codes.Contains("unrecognised-family") || codes.Contains("doubtful-kind");
        var lacksRole = codes.Contains("unknown-valve");
        var lacksLoss = codes.Contains("unknown-loss") && !doubted && !lacksRole;
        (string Key, bool Lacking)[] keys =
        [
            (Kind, doubted),
            (Role, lacksRole),
            (Series, codes.Contains("assumed-insert")),
            (Sides, codes.Contains("assumed-sides")),
            (Load, terminal && lacksLoad),
            (Drop, terminal && (codes.Contains("missing-drop") || family.DropFrom is null)),
            (Kvs, lacksLoss && family.Kind is ElementKind.Valve or ElementKind.Other),
        ];
        return keys.Where(one => one.Lacking).Select(one => one.Key);
    }
}
