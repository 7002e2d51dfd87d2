using Autodesk.Revit.DB;

namespace InMemoryRevit.Models;

/// <summary>The faults of real families. Each family has each fault with the chance <paramref name="Share"/>, the same for one seed.</summary>
public sealed record FamilyNoise(int Seed, double Share = 0.3)
{
    private static readonly PartType[] PartTypes = [PartType.Undefined, PartType.Normal, PartType.BreaksInto, PartType.ValveBreaksInto, PartType.Union];

    private static readonly BuiltInCategory[] Categories =
        [BuiltInCategory.OST_PipeFitting, BuiltInCategory.OST_PipeAccessory, BuiltInCategory.OST_MechanicalEquipment, BuiltInCategory.OST_GenericModel];

    internal PartType PartTypeOf(string family, PartType right) => Pick(family, "part type", PartTypes, right);

    internal BuiltInCategory CategoryOf(string family, BuiltInCategory right) => Pick(family, "category", Categories, right);

    /// <summary>A faulty family has no directions, has them swapped, or has only inlets.</summary>
    internal FlowDirectionType DirectionOf(string family, FlowDirectionType right)
    {
        var swapped = right switch { FlowDirectionType.In => FlowDirectionType.Out, FlowDirectionType.Out => FlowDirectionType.In, _ => right };
        return Pick(family, "direction", [FlowDirectionType.Bidirectional, swapped, FlowDirectionType.In], right);
    }

    private T Pick<T>(string family, string fault, T[] wrong, T right)
    {
        // FNV-1a, since the runtime's own hash differs from run to run.
        var hash = $"{Seed} {fault} {family}".Aggregate(2166136261u, (all, letter) => unchecked((all ^ letter) * 16777619u));
        var random = new Random((int)(hash >> 1));
        return random.NextDouble() < Share ? wrong[random.Next(wrong.Length)] : right;
    }
}
