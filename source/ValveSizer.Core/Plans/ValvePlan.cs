using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Plans;

public enum CavitationVerdict
{
    NotChecked,
    Ok,
    Cavitates,
    Flashes,
}

public enum ValveStatus
{
    Ok,
    Warning,
    Error,
    NotSized,
}

/// <summary>A valve as the input has it.</summary>
public sealed record InstalledValve(string? Series, string? Designation, int? Dn, Kv? Kvs, Kv? Kv, string? Setting)
{
    public static InstalledValve Unknown { get; } = new(null, null, null, null, null, null);

    /// <summary>The catalogue's product, where the figures single one out.</summary>
    public Product? Product { get; init; }

    /// <summary>What a regulator is set to hold, as in <see cref="ValvePlan.SetPoint"/>.</summary>
    public PressureDifference? SetPoint { get; init; }

    /// <summary>What a pressure-independent valve is set to, where the catalogue does not know its dial.</summary>
    public Flow? FlowSet { get; init; }

    /// <summary>The code of a regulator's spring, where the designation does not show it.</summary>
    public string? Spring { get; init; }

    /// <summary>The name or code of the actuator, where the designation does not show it.</summary>
    public string? Actuator { get; init; }
}

/// <summary>For one valve: what it is now, what it should be, and why. Null is what could not be found out.</summary>
public sealed record ValvePlan(string Id, ValveRole? Role)
{
    public string? Name { get; init; }
    public string? System { get; init; }
    public string? Location { get; init; }
    public SizingMethod Method { get; init; }
    public bool Locked { get; init; }

    /// <summary>The model names a product that the catalogue lacks. It stays, and is to be set to its Kv, its set point or its flow.</summary>
    public bool StaysAsNamed { get; init; }

    /// <summary>The valve is part of the terminal that has this id.</summary>
    public bool IsBuiltIn { get; init; }
    public InstalledValve Now { get; init; } = InstalledValve.Unknown;

    /// <summary>The proposed product; for a valve that is kept, the installed one if the catalogue knows it.</summary>
    public Product? Product { get; init; }

    public Setting? Setting { get; init; }

    /// <summary>The Kv at which the valve stands after sizing: that of its setting, else its Kvs. A pressure-independent valve has none.</summary>
    public Kv? KvSet { get; init; }

    public Flow? Flow { get; init; }

    /// <summary>The flow that a pressure-independent valve holds at its setting.</summary>
    public Flow? FlowSet { get; init; }

    /// <summary>The least drop at which a pressure-independent valve holds that flow.</summary>
    public PressureDifference? LeastDrop { get; init; }

    /// <summary>The drop at design flow and <see cref="KvSet"/>.</summary>
    public PressureDifference? Drop { get; init; }

    /// <summary>What the catalogue is searched for, the method's margin included.</summary>
    public Kv? KvRequired { get; init; }

    public Velocity? Velocity { get; init; }
    public double? Authority { get; init; }

    /// <summary>A control valve's share of its stroke, from 0 to 1, at design flow. Its step names the drop.</summary>
    public double? Opening { get; init; }

    /// <summary>The least flow that a control valve controls in its circuit.</summary>
    public Flow? LeastFlow { get; init; }

    /// <summary>Flow against opening in the valve's circuit; empty where it is not known.</summary>
    public IReadOnlyList<CharacteristicPoint> InstalledCharacteristic { get; init; } = [];

    public CavitationVerdict Cavitation { get; init; }
    public PressureDifference? CavitationLimit { get; init; }

    /// <summary>What a regulator is set to hold: a pressure difference, or for a pressure regulator the level above the atmosphere.</summary>
    public PressureDifference? SetPoint { get; init; }

    public Spring? Spring { get; init; }
    public Actuator? Actuator { get; init; }

    /// <summary>The name to order by, where a spring or an actuator adds to the product's.</summary>
    public string? FullDesignation { get; init; }

    /// <summary>How a valve that closes fares while the others close. Null when that was not simulated.</summary>
    public PartLoad? PartLoad { get; init; }

    /// <summary>The duty that the valve was sized for.</summary>
    public ValveDuty? Duty { get; init; }

    /// <summary>Whether the proposal differs from <see cref="Now"/>.</summary>
    public bool Changed { get; init; }

    /// <summary>The next best products, and why each was not chosen. They are searched for when first read.</summary>
    public IReadOnlyList<Alternative> Alternatives { get; init; } = [];

    /// <summary>They are worded when first read.</summary>
    public IReadOnlyList<CalculationStep> Steps { get; init; } = [];
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public string? Designation => FullDesignation ?? Product?.Designation ?? (Locked || StaysAsNamed ? Now.Designation : null);
    public string? Series => Product?.Series ?? Now.Series;
    public int? Dn => Product?.Dn ?? (Locked || StaysAsNamed ? Now.Dn : null);
    public Kv? Kvs => Product?.Kvs ?? (Locked || StaysAsNamed ? Now.Kvs : null);

    /// <summary>The weaker of the grades of the product and of its setting's curve.</summary>
    public Grade? Grade => Setting is not null && Product?.Curve?.Provenance.Grade is { } curve && curve > Product.Provenance.Grade ? curve : Product?.Provenance.Grade;

    public ValveStatus Status =>
        Findings.Any(finding => finding.Severity == Severity.Error) ? ValveStatus.Error
        : Product is null && KvSet is null && !StaysAsNamed ? ValveStatus.NotSized
        : Findings.Any(finding => finding.Severity == Severity.Warning) ? ValveStatus.Warning
        : ValveStatus.Ok;

    /// <summary>This plan with further steps ahead of its own, which stay unworded until they are read.</summary>
    public ValvePlan WithStepsBefore(IEnumerable<CalculationStep> first)
    {
        var own = Steps;
        return this with { Steps = new DeferredList<CalculationStep>(() => [.. first, .. own]) };
    }
}
