using ValveSizer.Revit.Reading;

namespace ValveSizer.Revit.Writing;

/// <summary>
/// Gives a valve the type that was matched for it. That may be a type still to be made, or the present one at another
/// size, so ask <see cref="IsNeeded"/> and do not compare ids.
/// </summary>
internal static class TypeSwitch
{
    /// <summary>Whether the valve's type or size has still to change.</summary>
    public static bool IsNeeded(FamilyInstance instance, FamilyTypeInfo type) => Check(instance, type) is not null;

    /// <summary>Null when the valve has the type and its size, else what it lacks.</summary>
    public static Text? Check(FamilyInstance instance, FamilyTypeInfo type)
    {
        if (!Is(instance.Symbol, type))
        {
            return Text.Of($"Revit did not take the type '{type.FullName}'.", $"Revit не применил типоразмер «{type.FullName}».");
        }

        var wanted = type switch
        {
            { Resize: not null } => type.InstanceDn,
            { Original: not null } => type.Dn,
            _ => null,
        };
        return wanted is { } dn && !(SizeParameter.ConnectorDn(instance) is { } size && Products.IsSize((int)dn, size))
            ? Text.Of($"The connectors of '{type.FullName}' did not take the size DN{dn}.", $"Соединители «{type.FullName}» не приняли диаметр DN{dn}.")
            : null;
    }

    /// <summary>Null when done, else why the open transaction must be rolled back.</summary>
    public static Text? Apply(Document document, FamilyInstance instance, FamilyTypeInfo type)
    {
        if (instance.GroupId != ElementId.InvalidElementId)
        {
            return Text.Plain("It is in a group, where its type cannot be changed.", "Он входит в группу, где нельзя изменить типоразмер.");
        }

        var loaded = type.Original ?? type;
        if (document.GetElement(loaded.UniqueId) is not FamilySymbol symbol)
        {
            return Text.Of($"The type '{loaded.FullName}' is no longer in the model.", $"Типоразмера «{loaded.FullName}» больше нет в модели.");
        }

        if (type.Original is not null)
        {
            // An earlier valve may have made it, in this run.
            var made = symbol.Family.GetFamilySymbolIds().Select(id => (FamilySymbol)document.GetElement(id)).FirstOrDefault(other => Is(other, type));
            symbol = made ?? (FamilySymbol)symbol.Duplicate(type.Name);
            if (Describe(symbol, type, made is null) is { } reason)
            {
                return reason;
            }
        }

        if (!symbol.IsActive)
        {
            symbol.Activate();
            document.Regenerate();
        }

        if (instance.GetTypeId() != symbol.Id)
        {
            instance.ChangeTypeId(symbol.Id);
            document.Regenerate();
        }

        if (type is { Resize: { } mapped, InstanceDn: { } dn })
        {
            foreach (var size in SizeParameter.Of(instance, mapped))
            {
                OutputForm.OfSize(size.Parameter, dn * size.Share).Set(size.Parameter);
            }

            document.Regenerate();
        }

        return Check(instance, type);
    }

    private static bool Is(FamilySymbol symbol, FamilyTypeInfo type) =>
        type.Original is null ? symbol.UniqueId == type.UniqueId : symbol.Name == type.Name && symbol.FamilyName == type.Family;

    /// <summary>Gives a new type its DN and Kvs and reads them back. A type that exists is only read.</summary>
    private static Text? Describe(FamilySymbol symbol, FamilyTypeInfo type, bool isNew)
    {
        IEnumerable<(Parameter Target, string? Unit)> Targets(IEnumerable<ParameterReference>? references) => (references ?? [])
            .Where(reference => reference.Level != ParameterLevel.Instance)
            .SelectMany(reference => ParameterValue.All(symbol, reference).Select(parameter => (parameter, reference.Unit)));

        var kvs = type.Kvs?.CubicMetresPerHour;
        List<(Parameter Target, OutputForm Form)> figures =
        [
            .. Targets(type.Template?.Dn).Select(size => (size.Target, OutputForm.OfSize(size.Target, type.Dn))),
            .. Targets(type.Template?.Kvs).Select(capacity => (capacity.Target, OutputForm.OfKv(capacity.Target, kvs, capacity.Unit, Locale.English))),
        ];
        foreach (var (target, form) in figures.Where(figure => isNew && !figure.Target.IsReadOnly && figure.Form.Obstacle is null))
        {
            form.Set(target);
        }

        symbol.Document.Regenerate();
        return figures.Find(figure => figure.Form.Obstacle is not null || !figure.Form.IsIn(figure.Target)).Target?.Definition.Name is { } name
            ? Text.Of(
                $"The type '{type.FullName}' could not be made: its parameter '{name}' did not take the product's figure.",
                $"Не удалось создать типоразмер «{type.FullName}»: его параметр «{name}» не принял значение изделия.")
            : null;
    }
}
