using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Substations;

/// <summary>How a controller drives an actuator.</summary>
public enum ControlSignal
{
    /// <summary>Open, stop and close, by two contacts.</summary>
    ThreePoint,

    /// <summary>A voltage or a current that stands for the position.</summary>
    Analogue,
}

/// <summary>What a project asks of its actuators.</summary>
public sealed record ActuatorNeeds
{
    public static ActuatorNeeds Default { get; } = new();

    public ControlSignal Signal { get; init; }

    /// <summary>The supply voltage.</summary>
    public int Volts { get; init; } = 230;

    /// <summary>It must move to a safe position when the power fails.</summary>
    public bool FailSafe { get; init; }

    /// <summary>This actuator and no other, by its code or name, even if it is discontinued.</summary>
    public string? Code { get; init; }
}

/// <summary>Chooses a control valve's actuator.</summary>
public static class ActuatorChoice
{
    /// <summary>
    /// The plainest, then the weakest, listed actuator that has the signal and the voltage and is known to close the valve
    /// against <paramref name="shutDrop"/>. One that is asked for by code is returned unchecked. Null when there is none.
    /// </summary>
    public static ActuatorFit? For(Product product, ActuatorNeeds needs, PressureDifference? shutDrop, bool diverts = false)
    {
        if (needs.Code is { } code)
        {
            return product.Actuators.FirstOrDefault(fit => Same(fit.Actuator.Code, code) || Same(fit.Actuator.Name, code));
        }

        return product.Actuators
            .Where(fit => !fit.Actuator.Discontinued && Suits(fit.Actuator, needs) && Closes(fit))
            .OrderBy(fit => FunctionCount(fit.Actuator))
            .ThenBy(fit => fit.Actuator.ForceNewtons ?? double.MaxValue)
            .FirstOrDefault();

        bool Closes(ActuatorFit fit) => shutDrop is null || (diverts ? fit.DivertingCloseOff : fit.CloseOff) >= shutDrop;
    }

    /// <summary>Whether the actuator is known to have the signal, the voltage and, if wanted, the safety function.</summary>
    public static bool Suits(Actuator actuator, ActuatorNeeds needs) =>
        (needs.Signal == ControlSignal.Analogue ? actuator.Analogue : actuator.ThreePoint) == true
            && actuator.Volts == needs.Volts
            && (!needs.FailSafe || actuator.FailSafe == true);

    /// <summary>The speed to set, in mm/min: the fastest for hot water, the slowest for heating. Null when the catalogue gives none.</summary>
    public static double? Speed(Actuator actuator, bool fast) =>
        fast ? actuator.SpeedsMmPerMinute.Max(speed => (double?)speed) : actuator.SpeedsMmPerMinute.Min(speed => (double?)speed);

    /// <summary>The name to order by: "TRV-40-25-101". Without an actuator's code, the product's own.</summary>
    public static string Designation(Product product, Actuator? actuator) => actuator?.Code is { } code
        ? $"{product.Designation}-{code}"
        : product.Designation;

    private static bool Same(string? listed, string asked) => string.Equals(listed, asked.Trim(), StringComparison.OrdinalIgnoreCase);

    private static int FunctionCount(Actuator actuator) =>
        new[] { actuator.ThreePoint, actuator.Analogue, actuator.PositionFeedback, actuator.FailSafe }.Count(has => has == true);
}
