using ValveSizer.Revit.Writing;

namespace ValveSizer.Revit;

/// <summary>
/// Colours valves by their written status, with view filters of the add-in's own. These follow later runs by
/// themselves, and leave the user's filters and element overrides alone. No transaction may be open.
/// </summary>
public static class StatusColours
{
    private static readonly Locale[] Languages = [Locale.English, Locale.Russian];

    // Green, amber, vermilion and blue that readers with a colour deficiency can tell apart.
    private static readonly (ValveStatus Status, byte Red, byte Green, byte Blue)[] Colours =
        [(ValveStatus.Ok, 0, 158, 115), (ValveStatus.Warning, 240, 190, 0), (ValveStatus.Error, 213, 60, 0), (ValveStatus.NotSized, 0, 114, 178)];

    /// <summary>Whether the view has the colours.</summary>
    public static bool AreOn(Document document, View view) => view.AreGraphicsOverridesAllowed() && Applied(document, view).Count > 0;

    /// <summary>One undo step. The value says whether the model changed.</summary>
    public static Result<bool> Apply(Document document, View view, Locale locale)
    {
        var categories = ViewChange.SizedCategories(document);
        if (categories.Count == 0)
        {
            return ViewChange.NothingSized;
        }

        if (Obstacle(document, view) is { } obstacle)
        {
            return new Failure(obstacle);
        }

        bool Covers(ParameterFilterElement filter) => categories.TrueForAll(filter.GetCategories().Contains);
        if (Applied(document, view).Count(Covers) >= Colours.Length)
        {
            return false;
        }

        return ViewChange.Commit(document, locale.Pick("Colour valves by status", "Раскраска клапанов по состоянию"), () =>
        {
            var solid = new FilteredElementCollector(document)
                .OfClass(typeof(FillPatternElement))
                .Cast<FillPatternElement>()
                .FirstOrDefault(pattern => pattern.GetFillPattern().IsSolidFill);
            foreach (var (status, red, green, blue) in Colours)
            {
                var filter = Find(document, status) ?? ParameterFilterElement.Create(document, NameOf(status, locale), categories, RuleFor(document, status));
                if (!Covers(filter))
                {
                    filter.SetCategories([.. filter.GetCategories().Union(categories)]);
                }

                if (!view.IsFilterApplied(filter.Id))
                {
                    var colour = new Color(red, green, blue);
                    var look = new OverrideGraphicSettings().SetProjectionLineColor(colour).SetSurfaceForegroundPatternColor(colour);
                    view.AddFilter(filter.Id);
                    view.SetFilterOverrides(filter.Id, solid is null ? look : look.SetSurfaceForegroundPatternId(solid.Id));
                }
            }

            return true;
        });
    }

    /// <summary>One undo step. The filters stay in the project, since other views may use them. The value says whether the model changed.</summary>
    public static Result<bool> Clear(Document document, View view, Locale locale)
    {
        if (!AreOn(document, view))
        {
            return false;
        }

        if (Obstacle(document, view) is { } obstacle)
        {
            return new Failure(obstacle);
        }

        return ViewChange.Commit(document, locale.Pick("Clear valve colours", "Сброс раскраски клапанов"), () =>
        {
            Applied(document, view).ForEach(filter => view.RemoveFilter(filter.Id));
            return true;
        });
    }

    private static Text? Obstacle(Document document, View view)
    {
        if (!view.AreGraphicsOverridesAllowed())
        {
            return Text.Plain(
                "This view cannot show colours. Open a plan, a section or a 3D view.",
                "Этот вид не поддерживает раскраску. Откройте план, разрез или 3D-вид.");
        }

        return document.GetElement(view.ViewTemplateId) is View template
            && !template.GetNonControlledTemplateParameterIds().Contains(new ElementId(BuiltInParameter.VIS_GRAPHICS_FILTERS))
            ? Text.Of(
                $"The view template '{template.Name}' controls this view's filters. Use a view without it, or leave filters out of the template.",
                $"Фильтрами этого вида управляет шаблон «{template.Name}». Откройте вид без шаблона или исключите фильтры из шаблона.")
            : null;
    }

    private static string NameOf(ValveStatus status, Locale locale) => "Valve Sizer - " + status.Label().ToString(locale);

    private static bool IsFor(Element filter, ValveStatus status) => Languages.Any(locale => filter.Name == NameOf(status, locale));

    private static ParameterFilterElement? Find(Document document, ValveStatus status) =>
        new FilteredElementCollector(document)
            .OfClass(typeof(ParameterFilterElement))
            .Cast<ParameterFilterElement>()
            .FirstOrDefault(filter => IsFor(filter, status));

    private static List<ParameterFilterElement> Applied(Document document, View view) =>
        [
            .. view.GetFilters()
                .Select(id => document.GetElement(id))
                .OfType<ParameterFilterElement>()
                .Where(filter => Colours.Any(colour => IsFor(filter, colour.Status))),
        ];

    // Colleagues write the status in their own language.
    private static LogicalOrFilter RuleFor(Document document, ValveStatus status)
    {
        var parameter = SharedParameterElement.Lookup(document, OwnParameter.Status.SharedGuid).Id;
        return new([.. Languages.Select(locale =>
            new ElementParameterFilter(ParameterFilterRuleFactory.CreateBeginsWithRule(parameter, status.Label().ToString(locale))))]);
    }
}
