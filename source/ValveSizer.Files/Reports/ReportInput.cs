using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Localization;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;
using ValveSizer.Core.Substations;

namespace ValveSizer.Files.Reports;

/// <summary>A plan, and what it was made from.</summary>
public sealed record ReportInput(string Title, Plan Plan, Catalog Catalog, SizingSettings Settings, Locale Locale)
{
    /// <summary>Adds the network's size and its stated fluid to the assumptions.</summary>
    public Network? Network { get; init; }

    /// <summary>The stated fluid, in place of the network's.</summary>
    public Fluid? Fluid { get; init; }

    /// <summary>What writing the plan did. Where it carries the plan that was written, the report shows that one.</summary>
    public ApplyReport? Applied { get; init; }

    /// <summary>The plan is an <see cref="Core.NetworkSimulation.Audit"/>: nothing was chosen, and each valve's simulated figures are shown beside those of the design.</summary>
    public bool AsItStands { get; init; }

    /// <summary>The substation that the plan was made for, if any. The report then states its data.</summary>
    public Substation? Substation { get; init; }

    /// <summary>Where the tubes of a substation's regulators are connected.</summary>
    public IReadOnlyList<ImpulsePoint> ImpulsePoints { get; init; } = [];

    /// <summary>For one valve that was sized alone.</summary>
    public static ReportInput ForValve(string title, ValvePlan valve, Catalog catalog, SizingSettings settings, Locale locale) =>
        new(title, new Plan { Valves = [valve], Findings = valve.Findings }, catalog, settings, locale);

    /// <summary>For a substation, with its data and its impulse points.</summary>
    public static ReportInput ForSubstation(
        string title,
        Substation substation,
        SubstationPlan sized,
        Catalog catalog,
        SizingSettings settings,
        Locale locale) =>
        new(title, sized.Plan, catalog, settings, locale) { Substation = substation, ImpulsePoints = sized.ImpulsePoints };
}
