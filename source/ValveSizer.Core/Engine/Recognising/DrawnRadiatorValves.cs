using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>Where only a radiator's name says that it has a valve, and one is drawn in its branch, the two are the same valve.</summary>
internal static class DrawnRadiatorValves
{
    public static void PreferToImplied(Draft draft, List<int> judged, ModelRules rules)
    {
        var implied = judged.FindAll(number => IsOnlyImplied(draft[number], rules));
        if (implied.Count == 0)
        {
            return;
        }

        var branches = draft.Joined(number => draft[number].Kind != ElementKind.Terminal && draft.LivePortsOf(number).Count > 2);
        var withValve = new HashSet<int>(draft.Where(IsRadiatorValve).Select(branches.Find));
        foreach (var number in implied.Where(number => withValve.Contains(branches.Find(number))))
        {
            if (draft[number].Identity is { } identity)
            {
                draft[number] = draft[number] with { Identity = identity with { HasBuiltInValve = false } };
            }
        }
    }

    private static bool IsOnlyImplied(Element terminal, ModelRules rules) =>
        terminal is { Identity.HasBuiltInValve: true, Valve: null or { IsBuiltIn: false, Role: null, Series: null } }
        && rules.RuleFor(terminal.Name, terminal.Type) is { BuiltInValve: null, Role: null, Series: null };

    private static bool IsRadiatorValve(Element element) =>
        element.Kind == ElementKind.Valve && (element.Valve?.Role ?? element.Identity?.Role) is ValveRole.Radiator or ValveRole.Picv;
}
