using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>Chooses a product and a setting for one duty.</summary>
internal sealed class ValveSelector(Catalog catalog, SizingSettings settings)
{
    private readonly CandidateLists _lists = new(catalog, settings);

    private ProductSearch Search => field ??= new ProductSearch(_lists, settings);

    /// <summary>
    /// The best choice. Balancing calls this many times for each valve, so it builds no text. Where no Kv
    /// can be named (an unusable flow or drop, or an unknown shut-off valve), the Kv and the drop are zero.
    /// </summary>
    public Selection Select(ValveDuty duty)
    {
        var demand = Read(duty);
        if (!CanSize(demand))
        {
            return new Selection(default, null, null, default, PressureDifference.Zero);
        }

        if (NamedProductChoice.Applies(duty))
        {
            return NamedProductChoice.Select(demand, settings);
        }

        if (Search.Best(_lists.For(duty), demand) is { } choice)
        {
            return choice.ToSelection(demand);
        }

        var kv = demand.IsLineSize ? duty.Now.Kvs ?? default : demand.HasDrop ? demand.KvRequired : default;
        return new Selection(kv, null, null, kv, Demand.IsUsable(kv.CubicMetresPerHour) ? demand.DropAt(kv) : PressureDifference.Zero);
    }

    /// <summary>The best that one product of the duty's series offers, or null when it breaks a limit or is too small.</summary>
    public Selection? Select(ValveDuty duty, Product only)
    {
        var demand = Read(duty);
        foreach (var list in CanSize(demand) ? _lists.For(duty) : [])
        {
            if (Array.Find(list.Candidates, one => ReferenceEquals(one.Product, only)) is { } candidate)
            {
                return Search.Best([list with { Candidates = [candidate] }], demand)?.ToSelection(demand);
            }
        }

        return null;
    }

    /// <summary>Whether the method's rounding could end at a Kvs that is this multiple of the required Kv.</summary>
    public bool RoundsTo(ValveDuty duty, double ratio) => Read(duty).Rounding switch
    {
        Rounding.NextLarger => ratio >= 1 - Demand.Slack,
        Rounding.NextSmaller => ratio <= 1 + Demand.Slack,
        _ => true,
    };

    /// <summary>
    /// The drop of the most open choice that is allowed, or null when nothing can be chosen. It keeps as near to the preferred
    /// sizes as it can. For a pressure-independent valve it is the least drop of the smallest size that covers the flow.
    /// </summary>
    public PressureDifference? LeastDrop(ValveDuty duty)
    {
        if (duty.Pin?.Drop is not null)
        {
            return Select(duty).Drop;
        }

        var demand = Read(duty) with { Drop = PressureDifference.Zero };
        if (!demand.HasFlow || !demand.HasDensity)
        {
            return null;
        }

        if (NamedProductChoice.Applies(duty))
        {
            return NamedProductChoice.LeastDrop(demand, settings);
        }

        if (demand.IsLineSize || duty.Role == ValveRole.Picv)
        {
            return Search.Best(_lists.For(duty), demand)?.ToSelection(demand).Drop;
        }

        int? pipe = duty.PipeDn is { } dn ? NominalSizes.Rank(dn) : null;
        var (leastOutside, open) = (int.MaxValue, default(Kv));
        foreach (var list in _lists.For(duty))
        {
            foreach (var candidate in list.Candidates)
            {
                var outside = NominalSizes.Outside(candidate.Rank - pipe ?? 0, settings);
                if ((outside < leastOutside || (outside == leastOutside && candidate.Open > open)) && ProductLimits.Excluding(candidate.Product, demand, settings) == Limits.None)
                {
                    (leastOutside, open) = (outside, candidate.Open);
                }
            }
        }

        return leastOutside == int.MaxValue ? null : demand.DropAt(open);
    }

    /// <summary>The choice with its checks and findings. Most valves are never looked at, so steps and alternatives are made when first read.</summary>
    public ValvePlan Explain(ValveDuty duty, Selection selection) => Methods.MethodReview.WithoutProposal(Explain(duty, selection, withSteps: false) with
    {
        Steps = new DeferredList<CalculationStep>(() => Explain(duty, selection, withSteps: true).Steps),
        Alternatives = new DeferredList<Alternative>(() => Read(duty with { Pin = duty.Pin is { } pin ? new ValvePin { Drop = pin.Drop } : null }) is var demand && CanSize(demand) && !NamedProductChoice.Applies(duty) ? new AlternativeSearch(_lists, Search, settings, demand).Find(selection.Product) : []),
    });

    /// <summary>The checks, steps and findings for a valve that stays as it is, at the Kv at which it stands. A pressure-independent valve with a known setting needs no Kv.</summary>
    public ValvePlan Rate(ValveDuty duty, Kv standing) =>
        Rate(duty, standing, withSteps: false) with { Steps = new DeferredList<CalculationStep>(() => Rate(duty, standing, withSteps: true).Steps) };

    private ValvePlan Explain(ValveDuty duty, Selection selection, bool withSteps)
    {
        var demand = Read(duty);
        var plan = new ValvePlan(duty.Id, duty.Role) { Method = duty.Method, Now = duty.Now, Duty = duty, Flow = demand.HasFlow ? duty.Flow : null };
        if (!CanSize(demand))
        {
            return plan with { Findings = [SizingFindings.Unusable(demand)] };
        }

        // A Kv that no product offers is a wish, so it is not reported as set.
        var stands = selection.Product is not null || (demand.IsLineSize && selection.Drop > PressureDifference.Zero);
        var sheet = new Worksheet(demand, settings, withSteps);
        SizingSteps.Given(sheet);
        if (NamedProductChoice.Applies(duty))
        {
            return NamedProductChoice.Explain(sheet, plan, selection);
        }

        if (duty.Role == ValveRole.Picv)
        {
            new SelectionReview(catalog, _lists, sheet, () => WhatWouldFit(demand)).Review(selection);
            return ValveChecks.Run(sheet, PicvReview.Run(sheet, plan, selection), selection.Drop) with { Changed = ChangeTest.Differs(duty.Now, selection, catalog) };
        }

        SizingSteps.Required(sheet);
        new SelectionReview(catalog, _lists, sheet, () => WhatWouldFit(demand)).Review(selection);
        plan = plan with
        {
            KvRequired = demand.IsLineSize ? null : selection.KvRequired,
            Product = selection.Product,
            Setting = selection.Setting,
            KvSet = stands ? selection.KvSet : null,
            Drop = stands ? selection.Drop : demand.IsLineSize ? null : demand.Drop,
        };

        // A valve that modulates closes until it takes the duty's drop, however little it loses when open.
        var modulates = !demand.IsLineSize && selection.Setting is null && !duty.Kind.HasDial;
        plan = ValveChecks.Run(sheet, RegulatorReview.Run(sheet, plan), modulates && demand.Drop > selection.Drop ? demand.Drop : selection.Drop);
        return plan with { Changed = ChangeTest.Differs(duty.Now, selection, catalog) || ChangeTest.FittingsDiffer(duty.Now, plan) };
    }

    private ValvePlan Rate(ValveDuty duty, Kv standing, bool withSteps)
    {
        var demand = Read(duty);
        var product = duty.Now.Product;
        var plan = new ValvePlan(duty.Id, duty.Role) { Method = duty.Method, Now = duty.Now, Duty = duty, Locked = true, Product = product, Flow = demand.HasFlow ? duty.Flow : null };
        if (duty.Role == ValveRole.Picv && demand.HasFlow && demand.HasDensity && product?.FlowRange?.PercentAt(duty.Now.Setting) is { } percent)
        {
            var (held, page) = (PicvChoice.At(product, percent, demand), new Worksheet(demand, settings, withSteps));
            SizingSteps.Given(page);
            return ValveChecks.Run(page, PicvReview.Run(page, plan, held), held.Drop);
        }

        if (!Demand.IsUsable(standing.CubicMetresPerHour))
        {
            return plan with { Findings = [SizingFindings.UnusableKv(duty)] };
        }

        var setting = duty.Now.Setting is { } label ? product?.Curve?.Find(label) : null;
        plan = plan with { KvSet = standing, Setting = setting is not null && ChangeTest.Same(setting.Kv, standing) ? setting : null };
        if (!demand.HasFlow || !demand.HasDensity)
        {
            return plan with { Findings = [SizingFindings.Unusable(demand)] };
        }

        var sheet = new Worksheet(demand, settings, withSteps);
        var drop = demand.DropAt(standing);
        SizingSteps.Given(sheet);
        SizingSteps.Required(sheet);
        SizingSteps.Kept(sheet, standing);
        SizingSteps.Drop(sheet, standing);
        return ValveChecks.Run(sheet, RegulatorReview.Run(sheet, plan) with { Drop = drop, KvRequired = demand.HasDrop && !demand.IsLineSize ? demand.KvRequired : null }, drop);
    }

    /// <summary>A pressure-independent valve is chosen by its flow, so it needs no drop.</summary>
    private static bool CanSize(in Demand demand) =>
        demand.IsValid || (demand.Duty.Role == ValveRole.Picv && demand.HasFlow && demand.HasDensity && Math.Abs(demand.Drop.Kilopascals) <= Demand.Slack);

    private Demand Read(ValveDuty duty)
    {
        duty = duty.Pin?.Drop is { } pinned ? duty with { Drop = pinned, DropRule = DropRule.Target } : duty;
        var demand = MethodRule.Of(duty.Method).Read(duty, settings, trial => Search.Best(_lists.For(trial.Duty), trial));

        // A regulator that is too small cannot hold its set point at design flow, whatever rounding the settings ask of control valves.
        return duty.Role == ValveRole.Picv ? demand with { Drop = duty.Drop, Margin = 1 }
            : duty.Method == SizingMethod.Standard && RegulatorReview.IsRegulator(duty.Role) ? demand with { Rounding = Rounding.NextLarger }
            : demand;
    }

    private Product? WhatWouldFit(Demand demand) => Search.Outsiders(demand with { Duty = demand.Duty with { Pin = null } }).Select(choice => choice.Candidate.Product).FirstOrDefault();
}
