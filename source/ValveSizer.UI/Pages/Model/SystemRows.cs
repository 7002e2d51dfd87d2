using ValveSizer.Core.Networks;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Pages.Model;

/// <summary>The rows for design temperatures: one for all systems, one for each system with terminals, and one for each other rule.</summary>
internal sealed class SystemRows(ModelFacts facts, Locale locale)
{
    public IEnumerable<ModelRow> All()
    {
        // Terminals that are in no system can be reached only by the entry for all systems.
        var named = facts.Survey.Systems.Where(system => system.Name.Trim() is not ("" or ModelRules.AnySystem)).ToList();
        var listed = new HashSet<RowKey>(named.Select(system => system.Name).Append(ModelRules.AnySystem).Select(RowKey.OfSystem));
        var others = facts.Rules.Systems.Keys.Where(name => !listed.Contains(RowKey.OfSystem(name)));
        return [AllSystems(), .. named.Select(Surveyed), .. others.Select(OnlyRuled)];
    }

    private ModelRow AllSystems()
    {
        var systems = facts.Survey.Systems;
        var whole = new SystemSummary(ModelRules.AnySystem, [.. systems.SelectMany(system => system.Terminals).Distinct()])
        {
            Temperatures = Stored(ModelRules.AnySystem),
            LackingTemperatures = systems.Sum(system => system.LackingTemperatures),
        };
        var why = Text.Plain("for systems that have none of their own", "для систем, у которых нет своих температур");
        return Row(whole, Text.Plain("All systems", "Все системы"), why);
    }

    private ModelRow Surveyed(SystemSummary system)
    {
        var why = system.Temperatures is null ? null : Text.Plain("those of most of its terminals", "так рассчитано большинство потребителей");
        return Row(system, Title(system.Name), why);
    }

    private ModelRow OnlyRuled(string name)
    {
        var why = Text.Plain("a system type, or a system in which no terminal was read", "тип системы или система без прочитанных потребителей");
        return Row(new SystemSummary(name, []) { Temperatures = Stored(name) }, Title(name), facts.Network is null ? null : why);
    }

    private static Text Title(string system) => Text.Of($"System {system}", $"Система {system}");

    private ModelRow Row(SystemSummary system, Text title, Text? why)
    {
        var temperatures = system.Temperatures is { } design
            ? Text.Symbols($"{design.Supply} / {design.Return}")
            : Text.Plain("no design temperatures", "расчётные температуры не заданы");
        var lacking = system.LackingTemperatures;
        var missing = Text.Of($"design temperatures; terminals: {lacking}", $"расчётные температуры; потребителей: {lacking}");
        return new ModelRow(RowKey.OfSystem(system.Name), title.ToString(locale))
        {
            Elements = system.Terminals,
            Count = system.Terminals.Count == 0 ? Wording.Unknown : Wording.Count(system.Terminals.Count, locale),
            TakenFor = temperatures.ToString(locale),
            Why = why?.ToString(locale) ?? "",
            Missing = lacking > 0 ? missing.ToString(locale) : "",
            HasRule = Stored(system.Name) is not null,
            NewForm = () => new SystemRuleForm(locale, system.Name, Stored(system.Name)),
        };
    }

    private DesignTemperatures? Stored(string system) => facts.Rules.Systems.TryGetValue(system.Trim(), out var design) ? design : null;
}
