using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>The Teplosila method's finding on a control valve or regulator that is too wide for its flow.</summary>
internal static class LowVelocityFinding
{
    /// <summary>Substation valves are made no smaller, so for this size the finding is only a note.</summary>
    private const int SmallestDn = 15;

    private static readonly Velocity LeastVelocity = Velocity.FromMetresPerSecond(1.5);

    /// <summary>Null where the velocity, which is that at this flow, is high enough.</summary>
    public static Finding? Of(ValveDuty duty, int dn, Velocity velocity, Flow flow) =>
        velocity < LeastVelocity ? LowVelocity(duty, dn, velocity, flow) : null;

    private static Finding LowVelocity(ValveDuty duty, int dn, Velocity velocity, Flow flow) => new(
        "low-velocity", dn > SmallestDn || flow < duty.Flow ? Severity.Warning : Severity.Info, [duty.Id],
        Text.Of(
            $"At {flow} the velocity in DN{dn} is {velocity}, under {LeastVelocity}: the valve is oversized and may hunt.",
            $"При расходе {flow} скорость в Ду{dn} равна {velocity}, что меньше {LeastVelocity}: клапан завышен, возможны автоколебания."),
        flow < duty.Flow
            ? Text.Plain(
                "That is the smallest circuit's flow alone. Give each circuit a regulator of its own.",
                "Это расход одного наименьшего контура. Установите отдельный регулятор на каждый контур.")
            : Text.Plain("Take a smaller size if there is one and noise allows.", "Примите меньший типоразмер, если он есть и допустим по шуму."));
}
