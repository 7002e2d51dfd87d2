using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Substations;

namespace ValveSizer.Cli.Output;

/// <summary>A substation's valves, what commissioning needs to know of them, and the findings.</summary>
internal static class SubstationView
{
    public static void Print(Page page, SubstationPlan sized, bool steps)
    {
        var valves = sized.Plan.Valves;
        ValvesView.Print(page, valves);
        page.Heading(Text.Plain("For commissioning", "Для наладки"));
        foreach (var valve in valves.Where(valve => valve.SetPoint is not null || valve.Actuator is not null))
        {
            page.Line(Text.Symbols($"{valve.Id}: {valve.Designation}"));
            foreach (var fact in Facts(valve).Concat(sized.ImpulsePoints.Where(point => point.Regulator == valve.Id).Select(Impulse)))
            {
                page.Line(fact, 2);
            }
        }

        page.Blank();
        foreach (var valve in valves.Where(_ => steps))
        {
            page.Heading(Text.Of($"Calculation of {valve.Id}", $"Расчёт клапана {valve.Id}"));
            StepsView.Print(page, valve.Steps);
        }

        FindingsView.PrintDigest(page, sized.Plan);
    }

    private static IEnumerable<Text> Facts(ValvePlan valve)
    {
        if (valve.SetPoint is { } setPoint)
        {
            var holdsDifference = ValveKind.Of(valve.Role).Holds == HeldPressure.Difference;
            ILocalizable held = holdsDifference ? setPoint : GaugePressure.FromKilopascals(setPoint.Kilopascals);
            yield return Text.Of($"set point: {held}", $"настройка: {held}");
        }

        if (valve.Spring is { } spring)
        {
            yield return Text.Of($"spring {spring.Code}: {spring.Min} to {spring.Max}", $"исполнение {spring.Code}: от {spring.Min} до {spring.Max}");
        }

        if (valve.Steps.FirstOrDefault(step => step.Title == SubstationSizer.ActuatorTitle) is { } actuator)
        {
            yield return Text.Of($"actuator: {actuator.Result}", $"электропривод: {actuator.Result}");
        }

        if (valve.CavitationLimit is { } limit)
        {
            yield return Text.Of($"cavitation begins at a drop of {limit}", $"кавитация начинается при перепаде {limit}");
        }
    }

    private static Text Impulse(ImpulsePoint point) => point.Pipe == PipeSide.Supply
        ? Text.Of($"impulse point on the supply: {point.Pressure}", $"точка отбора импульса на подаче: {point.Pressure}")
        : Text.Of($"impulse point on the return: {point.Pressure}", $"точка отбора импульса на обратном трубопроводе: {point.Pressure}");
}
