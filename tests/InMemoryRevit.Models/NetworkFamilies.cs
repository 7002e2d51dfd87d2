using Autodesk.Revit.DB;
using ValveSizer.Core.Networks;
using Part = ValveSizer.Core.Networks.Element;

namespace InMemoryRevit.Models;

/// <summary>The families and types of a network's elements.</summary>
internal sealed class NetworkFamilies
{
    private readonly ModelBuilder _builder;
    private readonly FamilyNoise? _noise;
    private readonly ValveTypes _valves;

    internal NetworkFamilies(ModelBuilder builder, FillOptions options)
    {
        (_builder, _noise) = (builder, options.Noise);
        _valves = new ValveTypes(name => Family(name, BuiltInCategory.OST_PipeAccessory, PartType.ValveBreaksInto), options.Catalog);
        if (options.LoadProductTypes)
        {
            _valves.LoadAll();
        }
    }

    /// <summary>Whether the element's name is that of a family, as in a network that came from a model. Elsewhere it is a label.</summary>
    internal static bool IsAsDrawn(Part part) =>
        part.IsKindOpen || part.Category is not null
            || part is { Kind: ElementKind.Other, Name: not null } or { Kind: ElementKind.Terminal, Name: not null, Valve: not null };

    internal FamilySymbol TypeOf(Part part, double dn)
    {
        var type = IsAsDrawn(part) ? AsDrawn(part) : ByKind(part, dn);
        (BuiltInParameter Id, string? Text)[] identity =
        [
            (BuiltInParameter.ALL_MODEL_MANUFACTURER, part.Manufacturer),
            (BuiltInParameter.ALL_MODEL_MODEL, part.Model),
            (BuiltInParameter.ALL_MODEL_DESCRIPTION, part.Description),
        ];
        foreach (var (id, text) in identity)
        {
            if (text is not null)
            {
                type.With(id, text);
            }
        }

        return type;
    }

    internal FamilySymbol NestedType(string name, double? dn) =>
        Family(name, BuiltInCategory.OST_PipeAccessory, PartType.Normal).Type(dn is null ? "Standard" : FormattableString.Invariant($"DN{dn}"));

    private static PartType ShapeOf(Part part) =>
        part.Ports.Count switch { 1 => PartType.Cap, 2 => PartType.Elbow, 3 => PartType.Tee, 4 => PartType.Cross, _ => PartType.MultiPort };

    /// <summary>Revit has no parameter for how the sides cross, so only a name can tell it.</summary>
    private static string OtherName(Part part) => part.Crossing switch { Crossing.Apart => "Manifold", Crossing.Joined => "Low-loss header", _ => "Component" };

    private FamilySymbol AsDrawn(Part part)
    {
        var category = (part.Category, part.Kind) switch
        {
            (ElementCategory.Fitting, _) or (null, ElementKind.Fitting) => BuiltInCategory.OST_PipeFitting,
            (ElementCategory.Accessory, _) or (null, ElementKind.Valve) => BuiltInCategory.OST_PipeAccessory,
            (null, ElementKind.Other) when part.Ports.Count <= 2 && part.Ports.Select(port => port.Side).Distinct().Count() <= 1
                => BuiltInCategory.OST_PipeAccessory,
            _ => BuiltInCategory.OST_MechanicalEquipment,
        };
        var partType = part.HasValvePartType ? PartType.ValveBreaksInto : category == BuiltInCategory.OST_PipeFitting ? ShapeOf(part) : PartType.Normal;
        return Family(part.Name ?? OtherName(part), category, partType).Type(part.Type ?? "Standard");
    }

    private FamilySymbol ByKind(Part part, double dn) => part.Kind switch
    {
        ElementKind.Valve => _valves.Of(part, dn),
        ElementKind.Fitting => Family(part.Name ?? ShapeOf(part).ToString(), BuiltInCategory.OST_PipeFitting, ShapeOf(part)).Type(part.Type ?? "Standard"),
        ElementKind.Other => Family(OtherName(part), BuiltInCategory.OST_PipeAccessory, PartType.Normal).Type(part.Type ?? "Standard"),
        _ => Family(part.Kind.ToString(), BuiltInCategory.OST_MechanicalEquipment, PartType.Normal).Type(part.Type ?? "Standard"),
    };

    private FamilyBuilder Family(string name, BuiltInCategory category, PartType part) =>
        _builder.Family(name, _noise?.CategoryOf(name, category) ?? category).WithPartType(_noise?.PartTypeOf(name, part) ?? part);
}
