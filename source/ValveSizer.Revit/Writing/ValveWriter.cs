using ValveSizer.Revit.Storage;

namespace ValveSizer.Revit.Writing;

/// <summary>Writes one valve wholly or not at all.</summary>
internal sealed class ValveWriter(Document document, ModelSnapshot snapshot, Locale locale, List<Finding> findings)
{
    /// <summary>Null when committed and read back, else why the valve is as it was.</summary>
    public Text? Write(ValvePlan valve)
    {
        try
        {
            return TryWrite(valve);
        }
        catch (RevitException exception)
        {
            return Text.Of($"Revit rejected the change. {exception.Message}", $"Revit отклонил изменение. {exception.Message}");
        }
    }

    /// <summary>The type, then the parameters, then the record. It stops at the first that fails, and says why.</summary>
    private Text? Apply(ValveEdit edit, FamilyInstance instance)
    {
        if (edit.Switches && TypeSwitch.Apply(document, instance, edit.Type) is { } notSwitched)
        {
            return notSwitched;
        }

        foreach (var value in edit.Values)
        {
            if (value.WriteTo(instance) is { } notSet)
            {
                return notSet;
            }
        }

        return ValveRecords.Planned(snapshot, edit.Valve).WriteTo(instance);
    }

    /// <summary>Null when the committed valve is what was asked for, else what Revit made of it.</summary>
    private Text? ReadBack(ValveEdit edit, string uniqueId, List<long> neighbours)
    {
        if (document.GetElement(uniqueId) is not FamilyInstance written)
        {
            return Text.Plain("Revit would have deleted the valve.", "Revit удалил бы клапан.");
        }

        if (TypeSwitch.Check(written, edit.Type) is { } lacking)
        {
            return lacking;
        }

        if (!Neighbours.Of(written).SequenceEqual(neighbours))
        {
            var type = edit.Type.FullName;
            return Text.Of($"The type '{type}' would have broken the valve's connections.", $"Типоразмер «{type}» нарушил бы соединения клапана.");
        }

        if (edit.Values.Find(value => !value.IsHeldBy(written)) is { } lost)
        {
            return Text.Of($"The parameter {lost.Name} did not keep its value.", $"Параметр {lost.Name} не сохранил значение.");
        }

        return edit.IsInGroup && written.GroupId == ElementId.InvalidElementId
            ? Text.Plain("Revit would have taken it out of its group.", "Revit исключил бы его из группы.")
            : null;
    }

    private Text? TryWrite(ValvePlan valve)
    {
        // Binding may have changed which parameters the valve has, so it is looked at again.
        var edit = ValveEdit.For(document, snapshot, valve, locale);
        if (edit.Instance is not { } instance)
        {
            return Text.Plain("It is no longer in the model.", "Его больше нет в модели.");
        }

        var uniqueId = instance.UniqueId;
        var warnings = new List<string>();
        var neighbours = Neighbours.Of(instance);
        var name = locale.Pick("Size valve ", "Подбор клапана ") + valve.Id;

        // Revit can still alter a valve while it commits, and only a group can take a committed transaction back.
        using var group = new TransactionGroup(document, name);
        group.Start();
        var reason = Change.Commit(document, name, () => Apply(edit, instance), warnings) ?? ReadBack(edit, uniqueId, neighbours);
        if (reason is not null)
        {
            group.RollBack();
            return reason;
        }

        var hasSizeStep = edit.Switches && Neighbours.HasSizeStep(instance);
        if (group.Assimilate() != TransactionStatus.Committed)
        {
            return Text.Plain("Revit rejected the change.", "Revit отклонил изменение.");
        }

        findings.AddRange(warnings.Select(warning => WriteFindings.RevitWarning(valve.Id, warning)));
        if (hasSizeStep)
        {
            findings.Add(WriteFindings.TransitionMissing(valve.Id));
        }

        findings.AddRange(OutputValue.Remarks(edit.Values, instance));
        if (edit.Omitted.Count > 0)
        {
            findings.Add(WriteFindings.SameInAllGroups(valve.Id, edit.Omitted.Select(value => value.Name)));
        }

        return null;
    }
}
