using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>The last word on a checked valve: adds what its method reports, and withdraws a choice that the method cannot stand behind.</summary>
internal static class MethodReview
{
    /// <summary>A globe valve's usual FL, for a comparison where none is given.</summary>
    private const double TypicalFl = 0.9;

    /// <param name="sheet">The valve's demand and settings.</param>
    /// <param name="plan">The valve, with its steps and findings.</param>
    public static ValvePlan Apply(Worksheet sheet, ValvePlan plan)
    {
        var (demand, duty) = (sheet.Demand, sheet.Duty);
        var added = new Worksheet(demand, sheet.Settings);
        var boils = plan.Cavitation == CavitationVerdict.Flashes || duty.Quality is not null;
        if (!boils && demand.Refusal is null)
        {
            MethodRule.Of(duty.Method).Report(added, plan);
            NoteGlycol(added);
            return Extend(plan, added);
        }

        if (demand.Refusal is { } reason)
        {
            added.Findings.Add(MethodFindings.OutOfRange(duty, reason));
        }

        if (!boils)
        {
            return Extend(Withdraw(plan, added, keepKv: false), added);
        }

        var flashing = plan.Findings.FirstOrDefault(finding => finding.Code == "flashing");
        var covered = demand.Capacity is not null
            && !(plan.KvSet is { } kv && kv.CubicMetresPerHour < (1 - sheet.Settings.FlowTolerance) * demand.KvRequired.CubicMetresPerHour);
        var estimate = covered && duty.Method == SizingMethod.HeatBalance;
        var drop = !covered && plan.Drop is { } taken && (taken > demand.Drop || plan.Locked) ? taken : demand.Drop;
        var compared = duty with { Drop = drop, Fl = duty.Fl ?? plan.Product?.Fl, Dn = covered && !estimate ? plan.Dn : duty.Dn };
        plan = plan with { Cavitation = CavitationVerdict.Flashes, Findings = [.. plan.Findings.Where(finding => finding != flashing)] };
        plan = covered && !estimate ? plan : Withdraw(plan, added, keepKv: estimate);
        var figures = Compare(compared, added);
        added.Findings.Add(estimate ? MethodFindings.ComparisonOnly(duty, figures)
            : covered ? MethodFindings.SizedForFlashing(duty, figures)
            : MethodFindings.WithMethods(
                duty.Quality > 0 ? MethodFindings.TwoPhaseInlet(duty) : flashing ?? MethodFindings.TwoPhaseInlet(duty),
                figures));
        return Extend(plan, added);
    }

    /// <summary>A choice that was withdrawn changes nothing in the model, and has no runners-up.</summary>
    public static ValvePlan WithoutProposal(ValvePlan plan) =>
        plan.Product is null
            && plan.Findings.Any(finding => finding.Code is "outside-method-range" or "flashing" or "two-phase-inlet" or "comparison-only")
            ? plan with { Changed = false, Alternatives = [] }
            : plan;

    private static ValvePlan Extend(ValvePlan plan, Worksheet added) => added is { Steps.Count: 0, Findings.Count: 0 } ? plan : plan with
    {
        Steps = [.. plan.Steps, .. added.Steps],
        Findings = [.. added.Findings.Concat(plan.Findings).OrderByDescending(finding => finding.Severity)],
    };

    /// <summary>Leaves the duty without a product. A valve that is kept stays as it was checked.</summary>
    private static ValvePlan Withdraw(ValvePlan plan, Worksheet added, bool keepKv)
    {
        if (plan.Locked)
        {
            return plan with { KvRequired = keepKv ? plan.KvRequired : null };
        }

        SizingSteps.Given(added);
        if (keepKv)
        {
            SizingSteps.Required(added);
        }

        return new ValvePlan(plan.Id, plan.Role)
        {
            Method = plan.Method,
            Now = plan.Now,
            Duty = plan.Duty,
            Flow = plan.Flow,
            Drop = added.Demand is { HasDrop: true, IsLineSize: false } ? added.Demand.Drop : null,
            KvRequired = keepKv ? plan.KvRequired : null,
            Cavitation = plan.Cavitation == CavitationVerdict.Flashes ? CavitationVerdict.Flashes : CavitationVerdict.NotChecked,
        };
    }

    /// <summary>Adds a step for each of the two methods that size flashing water, and words both.</summary>
    private static Text Compare(ValveDuty duty, Worksheet added)
    {
        return Text.Join(" ", [Figure(SizingMethod.ReducedDensity), Figure(SizingMethod.Iec)]);

        Text Figure(SizingMethod method)
        {
            var rule = MethodRule.Of(method);
            var fl = duty.Fl ?? TypicalFl;
            var demand = rule.Read(duty with { Method = method, Role = Catalogs.ValveRole.Control, Fl = fl }, added.Settings);
            var figure = demand.Refusal is { } reason ? Text.Of($"does not apply. {reason}", $"неприменима. {reason}")
                : !demand.IsValid ? Text.Plain("needs the valve's drop.", "нужен перепад на клапане.")
                : method != SizingMethod.Iec ? Text.Symbols($"Kv {demand.KvRequired}.")
                : duty.Fl is null ? Text.Of($"Kv {demand.KvRequired}, if FL is {fl}.", $"Kv {demand.KvRequired}, если FL = {fl}.")
                : Text.Of($"Kv {demand.KvRequired} at FL {fl}.", $"Kv {demand.KvRequired} при FL = {fl}.");
            added.Step(Text.Of($"For comparison: {Keywords.Of(method)}", $"Для сравнения: {Keywords.Of(method)}"), null, null, figure, rule.Source);
            return Text.Of($"'{Keywords.Of(method)}': {figure}", $"«{Keywords.Of(method)}»: {figure}");
        }
    }

    private static void NoteGlycol(Worksheet added)
    {
        var duty = added.Duty;
        if (duty.Fluid.Fluid.Kind == FluidKind.Water || added.Demand.IsLineSize || added.Demand.Capacity is not null)
        {
            return;
        }

        if (MethodRule.Of(duty.Method).TakesNominalWater)
        {
            added.Findings.Add(GlycolFindings.MethodForWater(duty));
        }

        if (added.Settings.GlycolFactor)
        {
            added.Findings.Add(GlycolFactor.For(duty.Fluid.Fluid, added.Settings) is { } factor ? GlycolFindings.FactorUsed(duty, factor) : GlycolFindings.FactorNotUsed(duty));
        }
    }
}
