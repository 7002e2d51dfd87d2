using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Architecture;
using Autodesk.Revit.DB.Mechanical;
using Autodesk.Revit.DB.Plumbing;

namespace InMemoryRevit.Models;

/// <summary>Finishes the elements that a <see cref="ModelBuilder"/> made.</summary>
public static class ElementSetup
{
    /// <summary>Sets a parameter, first giving it to this element if it has none such. Null leaves it without a value.</summary>
    public static T With<T>(this T element, ParameterSpec parameter, object? value)
        where T : Element
    {
        var slot = element.Slots.FirstOrDefault(one => parameter.SharedGuid is null ? one.Info.Name == parameter.Name : one.Info.Guid == parameter.SharedGuid);
        return slot is null ? element.WithAnother(parameter, value) : element.After(() => element.Store(slot.Info, Internal.Value(slot.Info, parameter.Unit, value)));
    }

    /// <summary>Adds a parameter even when one has that name.</summary>
    public static T WithAnother<T>(this T element, ParameterSpec parameter, object? value)
        where T : Element
    {
        var slot = Internal.Slot(element.Doc, parameter);
        element.OwnSlots.Add(slot);
        return element.After(() => element.Store(slot.Info, Internal.Value(slot.Info, parameter.Unit, value)));
    }

    /// <summary>Sets a built-in parameter, in internal units unless a unit is named. One that the element lacks, or that Revit calculates, is put there read-only.</summary>
    public static T With<T>(this T element, BuiltInParameter id, object value, ForgeTypeId? unit = null)
        where T : Element
    {
        var slot = element.Slots.FirstOrDefault(one => one.Info.Id.Value == (long)id);
        if (slot is not { Formula: null })
        {
            var spec = value is string ? SpecTypeId.String.Text : unit is null ? SpecTypeId.Number : UnitTable.Specs.Keys.First(one => UnitUtils.IsMeasurableSpec(one) && UnitUtils.IsValidUnit(one, unit));
            slot = new Slot(slot?.Info ?? new ParameterInfo(new ElementId(id), id.ToString(), spec), true);
            element.OwnSlots.Add(slot);
        }

        return element.After(() => element.Store(slot.Info, Internal.Value(slot.Info, unit, value)));
    }

    public static T Marked<T>(this T element, string mark)
        where T : Element => element.With(BuiltInParameter.ALL_MODEL_MARK, mark);

    /// <summary>Puts the given connectors into a system, or all piping connectors when none is given.</summary>
    public static T InSystem<T>(this T element, PipingSystem system, params int[] connectors)
        where T : Element
    {
        foreach (var port in element.Ports.Where((one, index) => connectors.Length == 0 ? one.Domain == Domain.DomainPiping : connectors.Contains(index)))
        {
            port.System = system;
        }

        return element.After(element.Doc.History.Touch);
    }

    public static T OnLevel<T>(this T element, Level level)
        where T : Element => element.After(() => element.Storey = level);

    public static T InOption<T>(this T element, DesignOption option)
        where T : Element => element.After(() => element.Option = option);

    public static T InPhases<T>(this T element, Phase created, Phase? demolished = null)
        where T : Element => element.After(() => (element.Created, element.Demolished) = (created, demolished));

    public static FamilyInstance NestedIn(this FamilyInstance element, FamilyInstance host)
    {
        element.NestedIn = host;
        host.EverNested.Add(element);
        return element;
    }

    public static FamilyInstance InRoom(this FamilyInstance element, Room room) => element.After(() => element.InRoom = room);

    public static FamilyInstance InSpace(this FamilyInstance element, Space space) => element.After(() => element.InSpace = space);

    /// <summary>Without this, a system is well connected when none of its connectors is open.</summary>
    public static PipingSystem WellConnected(this PipingSystem system, bool isWellConnected = true) => system.After(() => system.StatedSound = isWellConnected);

    public static PipingSystem WithBaseEquipment(this PipingSystem system, FamilyInstance equipment) => system.After(() => system.Base = equipment);

    public static PipingSystem WithResults(this PipingSystem system, double flowM3h, double staticPressureKpa) =>
        system.After(() => (system.TotalFlow, system.StaticPressure) = (Internal.Flow(flowM3h), Internal.Pressure(staticPressureKpa)));

    /// <summary>Add the sections of the critical path in flow order.</summary>
    public static PipingSystem WithSection(this PipingSystem system, int number, double flowM3h, bool isCritical, params (Element Element, double DropKpa)[] members)
    {
        system.Sections.Add(new MEPSection(system, number, Internal.Flow(flowM3h), members.ToDictionary(member => member.Element.Key, member => Internal.Pressure(member.DropKpa))));
        return system.After(() => system.CriticalPath.AddRange(isCritical ? [number] : []));
    }

    /// <summary>The connector at this position, from 0, in the order in which the builder got them.</summary>
    public static Connector ConnectorAt(this Element element, int index) => new(element.Ports[index]);

    private static T After<T>(this T element, Action change)
    {
        change();
        return element;
    }
}
