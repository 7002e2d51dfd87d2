namespace ValveSizer.Revit.Storage;

internal static class StateFindings
{
    public static Finding EditedByHand(ValveCheck check) => new("edited-by-hand", Severity.Warning, [check.Id],
        Text.Of(
            $"The valve was edited by hand ({check.Cause}), so it counts as it is and is not written.",
            $"Клапан изменён вручную ({check.Cause}), поэтому он учтён как есть и не перезаписывается."),
        Text.Plain(
            "Tick VS_Locked to keep it, or size with 'Overwrite hand edits'.",
            "Включите VS_Locked, чтобы сохранить его, или выполните подбор с параметром «Заменять ручные правки»."));

    public static Finding NewerFormat(ValveCheck check) => new("newer-format", Severity.Warning, [check.Id],
        Text.Plain(
            "A newer version of Valve Sizer sized this valve, so it counts as it is and is not written.",
            "Клапан подобран более новой версией надстройки, поэтому он учтён как есть и не перезаписывается."),
        Text.Plain("Update the add-in.", "Обновите надстройку."));
}
