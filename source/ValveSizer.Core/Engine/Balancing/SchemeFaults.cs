using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Engine.Topology;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Substations;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>Says why drawn circuits do not form a scheme that the substation method can size. Each gives null where they do.</summary>
internal sealed class SchemeFaults(DrawnSubstation drawn)
{
    public static Text NotOnAWay(ValveSite control)
    {
        return Text.Of(
            $"{control.Element.Mention()} is not on a way from the source through a terminal",
            $"{control.Element.Mention()} не лежит на пути от источника через потребителя");
    }

    public Text? Of(DrawnCircuit circuit) => TwoOfARole(circuit) ?? NotHeatingWater(circuit) ?? OutOfOrder(circuit);

    public Text? OfAll(List<DrawnCircuit> circuits)
    {
        if (circuits.Count == 0)
        {
            return Text.Plain(
                "it has no two-way control valve that uses the method",
                "в нём нет проходного регулирующего клапана, подбираемого по этой методике");
        }

        var controlled = new HashSet<Part>(circuits.SelectMany(circuit => circuit.Terminals));
        bool IsLoose(ValveSite site) => !drawn.Serves(site.Part).IsSubsetOf(controlled) || !circuits.Exists(circuit => circuit.IndexOf(site) >= 0);
        if (drawn.Members.Find(IsLoose) is { } loose)
        {
            return Text.Of(
                $"{loose.Element.Mention()} serves a terminal that has no control valve using the method",
                $"{loose.Element.Mention()} обслуживает потребителя без регулирующего клапана, подбираемого по этой методике");
        }

        if (drawn.Members.Find(site => site.Valve.IsKept && (site.Valve.Now.Kvs ?? site.Valve.Standing) is not { CubicMetresPerHour: > 0 }) is { } locked)
        {
            return Text.Of(
                $"{locked.Element.Mention()} is kept as it is, and its Kvs is not known",
                $"{locked.Element.Mention()} оставлен как есть, а его Kvs неизвестна");
        }

        return null;
    }

    /// <summary>A pressure regulator must guard either all circuits or those of one section.</summary>
    public Text? OfGuards(List<List<DrawnCircuit>> sections, ValveSite? commonReducing, ValveSite? commonBack)
    {
        bool GuardsASection(ValveSite site) => sections.Exists(section => drawn.Serves(site.Part).SetEquals(section.SelectMany(circuit => circuit.Terminals)));
        static bool HoldsALevel(ValveSite site) => site.Kind.Holds is HeldPressure.OutletLevel or HeldPressure.InletLevel;
        var own = drawn.Members.Where(site => HoldsALevel(site) && site != commonReducing && site != commonBack);
        if (own.FirstOrDefault(site => !GuardsASection(site)) is { } stray)
        {
            return Text.Of(
                $"{stray.Element.Mention()} serves neither all circuits nor those of one Δp regulator",
                $"{stray.Element.Mention()} обслуживает не все контуры и не контуры одного регулятора перепада");
        }

        return null;
    }

    private static Text? TwoOfARole(DrawnCircuit circuit)
    {
        if (circuit.MembersOnPath.GroupBy(site => site.Valve.Role).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            var names = twice.Select(site => site.Element).Mention();
            return Text.Of(
                $"{names} have one role and stand in series",
                $"{names} имеют одно назначение и стоят последовательно");
        }

        return null;
    }

    private Text? NotHeatingWater(DrawnCircuit circuit)
    {
        bool IsHeatingWater(Part terminal) =>
            drawn.TemperaturesOf(terminal) is var (supply, back) && supply > back && Fluid.Water.At(supply).Succeeded && Fluid.Water.At(back).Succeeded;
        if (circuit.Terminals.Find(terminal => !IsHeatingWater(terminal)) is { } cold)
        {
            return Text.Of(
                $"{cold.Element.Mention()} has no supply and return temperatures of heating water",
                $"у {cold.Element.Mention()} не заданы температуры подающей и обратной греющей воды");
        }

        return null;
    }

    /// <summary>The pressure regulators must stand outside the Δp regulator, and that outside the control valve and the terminal.</summary>
    private Text? OutOfOrder(DrawnCircuit circuit)
    {
        var name = circuit.Control.Element.Mention();
        var terminalAt = circuit.Path.FindIndex(part => part.Kind == EdgeKind.Terminal);
        List<int> inner = [.. new[] { circuit.Control, circuit.Regulator }.OfType<ValveSite>().Select(circuit.IndexOf), terminalAt];
        if (circuit.StartAt(circuit.Reducing) > inner.Min() || circuit.EndAt(circuit.BackPressure) < inner.Max())
        {
            return Text.Of(
                $"on the circuit of {name}, a pressure-reducing regulator does not come first or a back-pressure regulator last",
                $"в контуре клапана {name} регулятор «после себя» стоит не первым или регулятор «до себя» не последним");
        }

        if (circuit.Regulator is { } regulator && circuit.IndexOf(regulator) != (drawn.SideOf(regulator) == PipeSide.Supply ? inner.Min() : inner.Max()))
        {
            return Text.Of(
                $"{name} lies outside the section that {regulator.Element.Mention()} controls",
                $"{name} находится вне участка, регулируемого {regulator.Element.Mention()}");
        }

        return null;
    }
}
