using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>Sizes one valve that is not part of a network.</summary>
public static class ValveCalculator
{
    /// <summary>Chooses a product and a setting, and checks them. A duty that cannot be met gives a plan whose findings say why.</summary>
    public static ValvePlan Size(ValveDuty duty, Catalog catalog, SizingSettings settings)
    {
        var selector = new ValveSelector(catalog, settings);
        var plan = selector.Explain(duty, selector.Select(duty));

        // A network or a substation reports these once for the whole, or at its least flow.
        Finding?[] own =
        [
            GlycolFindings.Freezing(duty.Id, duty.Fluid, null, settings),
            duty.Method == SizingMethod.Teplosila ? TeplosilaRule.LowVelocity(duty, plan) : null,
        ];
        return plan with { Findings = [.. plan.Findings.Concat(own.OfType<Finding>()).OrderByDescending(finding => finding.Severity)] };
    }
}
