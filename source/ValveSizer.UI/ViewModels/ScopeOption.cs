using ValveSizer.UI.Hosting;

namespace ValveSizer.UI.ViewModels;

/// <summary>A scope as the window offers it.</summary>
public sealed record ScopeOption(Scope Scope, string Label)
{
    public override string ToString() => Label;

    internal static IReadOnlyList<ScopeOption> For(ModelOverview model, Locale locale) =>
    [
        new(Scope.WholeModel, locale.Pick("Whole model", "Вся модель")),
        new(Scope.Selection, locale.Pick("Selected elements", "Выбранные элементы")),
        .. model.Systems.Select(name => new ScopeOption(Scope.OfSystem(name), locale.Pick("System: ", "Система: ") + name)),
    ];
}
