namespace ValveSizer.Revit.Writing;

/// <summary>What the commands that show results in Revit's views have in common.</summary>
internal static class ViewChange
{
    public static Failure NothingSized { get; } = new(Text.Plain(
        "The model has no sizing results yet. Size the valves and apply first.",
        "В модели ещё нет результатов подбора. Сначала выполните подбор и запишите его."));

    /// <summary>The categories on which the status is an instance parameter.</summary>
    public static List<ElementId> SizedCategories(Document document) =>
        SharedParameterElement.Lookup(document, OwnParameter.Status.SharedGuid) is { } status
            && document.ParameterBindings.get_Item(status.GetDefinition()) is InstanceBinding binding
            ? [.. binding.Categories.Cast<Category>().Select(category => category.Id)]
            : [];

    /// <summary>One undo step, or the reason why the model is as it was.</summary>
    public static Result<T> Commit<T>(Document document, string name, Func<T> work)
    {
        try
        {
            T made = default!;
            var reason = Change.Commit(document, name, () =>
            {
                made = work();
                return null;
            });
            return reason is null ? made : new Failure(reason);
        }
        catch (RevitException exception)
        {
            return new Failure(Text.Of($"Revit rejected the change. {exception.Message}", $"Revit отклонил изменение. {exception.Message}"));
        }
    }
}
