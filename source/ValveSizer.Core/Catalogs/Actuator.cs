namespace ValveSizer.Core.Catalogs;

/// <summary>An electric actuator. A null figure is one that its source does not give.</summary>
public sealed record Actuator(string Name, Provenance Provenance)
{
    /// <summary>The code that ends a valve's designation.</summary>
    public string? Code { get; init; }

    public double? ForceNewtons { get; init; }

    /// <summary>The supply voltage.</summary>
    public int? Volts { get; init; }

    /// <summary>The speeds to which it can be set; none where they are not known.</summary>
    public IReadOnlyList<double> SpeedsMmPerMinute { get; init; } = [];

    /// <summary>It takes an open, stop and close signal.</summary>
    public bool? ThreePoint { get; init; }

    /// <summary>It takes a voltage or a current that stands for the position.</summary>
    public bool? Analogue { get; init; }

    /// <summary>It reports its position.</summary>
    public bool? PositionFeedback { get; init; }

    /// <summary>It moves to a safe position when the power fails.</summary>
    public bool? FailSafe { get; init; }

    /// <summary>The maker no longer lists it.</summary>
    public bool Discontinued { get; init; }
}

/// <summary>An actuator on one valve.</summary>
/// <param name="Actuator">The actuator.</param>
/// <param name="CloseOff">The drop that it closes a two-way or mixing valve against.</param>
/// <param name="DivertingCloseOff">The same for a diverting valve.</param>
public sealed record ActuatorFit(Actuator Actuator, PressureDifference? CloseOff, PressureDifference? DivertingCloseOff = null);
