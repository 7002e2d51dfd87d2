namespace ValveSizer.Revit.Writing;

/// <summary>Finds what would stop a valve from being written, without trying.</summary>
internal static class Obstacles
{
    /// <summary>Empty also for a valve that has nothing to write.</summary>
    public static List<WriteObstacle> Of(Document document, ValveEdit edit)
    {
        if (edit.Instance is not { } instance)
        {
            return [new(edit.Id, ObstacleKind.ChangedSinceReading, Text.Plain("It is no longer in the model.", "Его больше нет в модели."))];
        }

        if (!edit.IsPending)
        {
            return [];
        }

        WriteObstacle?[] found =
        [
            document.IsReadOnly || document.IsLinked ? new(edit.Id, ObstacleKind.ReadOnly, Text.Plain("The model is read-only.", "Модель доступна только для чтения.")) : null,
            edit.WasRetyped ? new(edit.Id, ObstacleKind.ChangedSinceReading, Text.Plain("Its type was changed after the model was read.", "Его типоразмер изменён после чтения модели.")) : null,
            document.IsWorkshared ? InCentral(document, edit.Id, instance) : null,

            // Another family brings its own parameters, which cannot be seen before the switch.
            .. edit.Switches && instance.Symbol.FamilyName != edit.Type.Family ? [] : edit.Values.Where(value => !value.IsHeldBy(instance)).Select(value => InParameter(edit.Id, instance, value)),
            edit is { IsInGroup: true, Switches: true }
                ? new(edit.Id, ObstacleKind.InGroup, Text.Of($"It is in a group, where its type cannot be changed to '{edit.Type.FullName}'.", $"Он входит в группу, где нельзя сменить типоразмер на «{edit.Type.FullName}».")) { BlocksAll = false }
                : null,
            edit.Switches && instance.SuperComponent is not null ? new(edit.Id, ObstacleKind.InGroup, Nested(edit.Type.FullName)) { BlocksAll = false } : null,
        ];
        return [.. found.OfType<WriteObstacle>()];
    }

    /// <summary>From Revit's cache, which a checkout refreshes. Revit checks a group out as a whole.</summary>
    public static WriteObstacle? InCentral(Document document, string id, FamilyInstance instance)
    {
        foreach (var element in new[] { instance.Id, instance.GroupId }.Where(element => element != ElementId.InvalidElementId))
        {
            if (WorksharingUtils.GetCheckoutStatus(document, element, out var owner) == CheckoutStatus.OwnedByOtherUser)
            {
                return new(id, ObstacleKind.OwnedByOther, element == instance.Id
                    ? Text.Of($"It is owned by {owner}.", $"Он занят пользователем {owner}.")
                    : Text.Of($"Its group is owned by {owner}.", $"Его группа занята пользователем {owner}."));
            }
        }

        return WorksharingUtils.GetModelUpdatesStatus(document, instance.Id) switch
        {
            ModelUpdatesStatus.UpdatedInCentral => new(id, ObstacleKind.ChangedInCentral, Text.Plain("It has changed in the central model: use Reload Latest.", "Он изменён в модели из хранилища: обновите модель до последней версии.")),
            ModelUpdatesStatus.DeletedInCentral => new(id, ObstacleKind.DeletedInCentral, Text.Plain("It was deleted in the central model: use Reload Latest.", "Он удалён в модели из хранилища: обновите модель до последней версии.")),
            _ => null,
        };
    }

    private static Text Nested(string type) => Text.Of(
        $"It is nested in another family, where its type cannot be changed to '{type}'.",
        $"Он вложен в другое семейство, где нельзя сменить типоразмер на «{type}».");

    private static WriteObstacle? InParameter(string id, FamilyInstance instance, OutputValue value)
    {
        // A parameter that is nowhere yet will be bound.
        var (name, target) = (value.Name, value.Target(instance) ?? instance.Symbol.get_Parameter(value.Parameter.SharedGuid));
        return target is null ? null
            : target.Element is ElementType ? new(id, ObstacleKind.SharedTypeParameter, Text.Of($"{name} is a type parameter, which all instances of the type share.", $"{name} — параметр типа, общий для всех экземпляров этого типоразмера."))
            : target.IsReadOnly ? new(id, ObstacleKind.ReadOnly, Text.Of($"The parameter {name} is read-only or set by a formula.", $"Параметр {name} доступен только для чтения или задан формулой."))
            : null;
    }
}
