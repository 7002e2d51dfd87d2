using ValveSizer.Core.Networks;

namespace ValveSizer.Testing.Plants;

/// <summary>Spoils a plant in the ways that real models are spoilt.</summary>
internal sealed class PlantDamage(PlantDraft draft, Dice dice)
{
    /// <summary>Does one to three kinds of damage, and returns their names.</summary>
    public List<string> Inflict()
    {
        (string Name, Action Do)[] kinds =
        [
            ("missing flows", () => Spoil(Is(ElementKind.Terminal), element => element with { Flow = null, Load = null })),
            ("missing temperatures", () => Spoil(element => element.Load is not null, element => element with { ReturnTemperature = null })),
            ("missing drops", () => Spoil(Is(ElementKind.Terminal), element => element with { PressureDrop = null })),
            ("missing bores", () => Spoil(Is(ElementKind.Pipe), element => element with { InnerDiameter = null, Dn = dice.Chance(0.5) ? element.Dn : null })),
            ("missing lengths", () => Spoil(Is(ElementKind.Pipe), element => element with { Length = null, Roughness = null })),
            ("missing directions", () => Spoil(_ => true, element => WithDirections(element, _ => PortDirection.Both))),
            ("missing kinds", () => Spoil(element => element.Kind != ElementKind.Pipe, element => element with { IsKindOpen = true })),
            ("wrong stated flows", () => Spoil(Is(ElementKind.Pipe), element => element with { Flow = PlantParts.M3h(dice.Between(0, 2)) })),
            ("unknown roles", () => Spoil(Is(ElementKind.Valve), element => element with { Valve = ValveData.Empty })),
            ("reversed elements", Reverse),
            ("a cut connection", () => draft.Connections.RemoveAt(dice.Count(0, draft.Connections.Count - 1))),
            ("a short circuit", ShortCircuit),
        ];
        var chosen = Enumerable.Range(0, dice.Count(1, 3)).Select(_ => dice.OneOf(kinds)).ToList();
        chosen.ForEach(kind => kind.Do());
        return [.. chosen.Select(kind => kind.Name)];
    }

    private static Func<Element, bool> Is(ElementKind kind) => element => element.Kind == kind;

    private static Element WithDirections(Element element, Func<PortDirection, PortDirection> change) =>
        PlantDraft.WithPorts(element, (port, _) => port with { Direction = change(port.Direction) });

    /// <summary>Changes a few, many or all of the elements concerned.</summary>
    private void Spoil(Func<Element, bool> concerns, Func<Element, Element> change)
    {
        var share = dice.OneOf(0.15, 0.15, 0.4, 1);
        draft.Change(element => concerns(element) && dice.Chance(share), change);
    }

    private void Reverse() =>
        draft.Change(element => element.Kind != ElementKind.Fitting && dice.Chance(0.08), element => WithDirections(element, PlantDraft.Opposite));

    /// <summary>Joins two places in the pipework by a short pipe.</summary>
    private void ShortCircuit()
    {
        var id = $"short {draft.Elements.Count}";
        string[] ends = [$"{id}/0", $"{id}/1"];
        draft.Elements.Add(NetworkSketch.Pipe(id, 1, 21) with { Ports = [.. ends.Select(end => new Port(end))] });
        foreach (var end in ends)
        {
            var (joint, tee) = (dice.OneOf(draft.Connections), $"tee at {end}");
            draft.Connections.Remove(joint);
            draft.Elements.Add(new Element(tee, ElementKind.Fitting) { Zeta = 0, Ports = [new($"{tee}/0"), new($"{tee}/1"), new($"{tee}/2")] });
            draft.Connections.AddRange([new(joint.First, $"{tee}/0"), new(joint.Second, $"{tee}/1"), new(end, $"{tee}/2")]);
        }
    }
}
