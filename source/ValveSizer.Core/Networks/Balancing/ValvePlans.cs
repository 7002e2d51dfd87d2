using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Networks.Balancing;

/// <summary>Turns what was decided for each valve into its plan.</summary>
internal sealed class ValvePlans(Layout layout, Duties duties, ValveSelector selector, SizingSettings settings)
{
    /// <param name="findings">The network's findings. Each valve takes those that begin with it.</param>
    public List<ValvePlan> Describe(List<Finding> findings)
    {
        var own = findings.Where(finding => finding.Elements.Count == 1).ToLookup(finding => finding.Elements[0]);
        var plans = layout.Valves.ConvertAll(site => PlanOf(site) is var plan ? plan with
        {
            Name = site.Element.Mark ?? site.Element.Name ?? site.Element.Type,
            System = site.Element.System,
            Location = site.Element.Location,
            IsBuiltIn = site.Data.IsBuiltIn,
            Findings = [.. own[site.Element.Id], .. plan.Findings, .. OnAssumedInsert(site, plan)],
        } : plan);
        var level = layout.Valves.Where(site => site is { Duty: not null, Edge: { } edge } && duties.Pressures?.ReferenceOf(edge) is not null && duties.Pressures.HeightOf(edge) is null).ToList();
        if (level.Count > 0)
        {
            findings.Add(BalancingFindings.AssumedHeight(level.ConvertAll(site => site.Element)));
        }

        return plans;
    }

    private static IEnumerable<Finding> OnAssumedInsert(ValveSite site, ValvePlan plan) =>
        site.IsAssumedInsert && plan.Product is { } insert ? [NamedProductFindings.AssumedInsert(plan.Id, insert.Series, plan.KvRequired)] : [];

    private ValvePlan PlanOf(ValveSite site)
    {
        var bare = new ValvePlan(site.Element.Id, site.Role) { Now = site.Now, Locked = site.Kept, Method = duties.MethodOf(site) };
        var kept = site.Kept ? bare with { Product = site.Now.Product, KvSet = site.Standing, StaysAsNamed = site is { Role: not null, Kind.StandsOpen: true } } : bare;
        var flow = site.Edge?.Run is { Flow: not 0 } run ? Flow.FromCubicMetresPerHour(Math.Abs(run.Flow)) : (Flow?)null;
        if (site.Role is null)
        {
            return kept with { Flow = flow };
        }

        if (site.Plan is { } whole)
        {
            return whole;
        }

        if (site is { Duty: { } duty, Selection: { } selection })
        {
            var last = duties.For(site, duty.Drop.Kilopascals);
            var section = site.BypassLeg is null ? duty.SectionDrop : PressureDifference.FromKilopascals(duties.Pressures!.VariableSection(site));
            var final = duty with { InletPressure = last.InletPressure, ShutDrop = last.ShutDrop, SectionDrop = section, BalancedDrop = last.BalancedDrop };
            return HookUps.Review(site, WithNetworkSteps(site, selector.Explain(final, selection)));
        }

        if (flow is not null && site.Kept)
        {
            var drop = site.Edge!.LossOrigin == LossOrigin.Unknown && !site.Throttles ? (PressureDifference?)null : PressureDifference.FromKilopascals(Math.Abs(site.Edge.DesignLoss));
            var rated = (site.Role == ValveRole.Picv ? (site.Now.Product?.FlowRange?.PercentAt(site.Now.Setting) is null ? null : default(Kv)) : site.Standing) is { } kv ? WithNetworkSteps(site, selector.Rate(duties.For(site, site.Throttles ? site.Edge.DesignLoss : 0), kv)) : kept with { Flow = flow, Drop = drop };
            return site.Throttles ? rated with { Drop = drop, SetPoint = site.Data.SetPoint } : rated;
        }

        return site.Edge?.Run is null or { Rule: FlowRule.Idle } && Alone(site) is { } alone ? alone
            : site.Kept || site.Edge?.Run is { IsBypass: true } ? kept
            : bare with { Flow = flow, Findings = [BalancingFindings.NotSized(site, WhyNot(site))] };
    }

    private static Text WhyNot(ValveSite site) =>
        site.Edge?.Run?.Terminal is { Demand: null } terminal ? Text.Of($"its terminal {terminal.Element.Mention()} has no flow", $"у его потребителя {terminal.Element.Mention()} нет расхода")
        : site.Edge is null && site.Element.Ports.Count > 3 ? Text.Plain("it has more than three ports", "у него больше трёх портов")
        : site.Edge?.Run is null or { Rule: FlowRule.Idle } ? Text.Plain("it is not on a circuit that can be calculated, and does not state both a flow and a drop of its own", "он не входит в кольцо, которое можно рассчитать, и у него не заданы собственные расход и перепад")
        : site.Edge.Run.Flow == 0 ? Text.Plain("no design flow passes it", "через него нет расчётного расхода")
        : Text.Plain("its loop cannot be balanced", "его контур не удалось увязать");

    private ValvePlan WithNetworkSteps(ValveSite site, ValvePlan plan)
    {
        CalculationStep?[] steps =
        [
            plan.Flow is { } flow ? BalancingSteps.Flow(duties.ServedBy(site), flow) : null,
            site.Data.Pin?.Drop is null ? site.DropStep : null,
            plan.Duty?.InletPressure is { } inlet ? BalancingSteps.InletPressure(site.Edge!, duties.Pressures!, inlet) : null,
        ];
        return plan.WithStepsBefore(steps.OfType<CalculationStep>());
    }

    /// <summary>A valve outside any circuit is sized from its own flow and drop.</summary>
    private ValvePlan? Alone(ValveSite site)
    {
        var element = site.Element;
        var lineSize = site.Kind.StandsOpen;
        if ((element.Flow > Flow.Zero ? element.Flow : element.Ports.Max(port => port.Flow)) is not { CubicMetresPerHour: > 0 } flow || !(element.PressureDrop > PressureDifference.Zero || lineSize || site.Role == ValveRole.Picv))
        {
            return null;
        }

        var fluid = element.Fluid ?? layout.Graph.Network.Fluid ?? Fluid.Water;
        var temperature = element.Fluid?.Temperature ?? element.SupplyTemperature ?? layout.Graph.Network.Fluid?.Temperature;
        var state = layout.Fluids.At(fluid, temperature ?? settings.FallbackTemperature);
        if (!state.Succeeded)
        {
            return new ValvePlan(element.Id, site.Role) { Now = site.Now, Flow = flow, Findings = [Losses.LossFindings.UnknownFluid(element, state.Error)] };
        }

        var duty = duties.Stated(site, flow, element.PressureDrop ?? default, state.Value) with
        {
            PipeDn = lineSize ? site.Now.Dn : null,
            InletPressure = temperature is null ? null : element.StaticPressure,
            ShutDrop = element.AvailableDrop,
        };
        var plan = !site.Kept ? selector.Explain(duty, new Chooser(selector, settings).SelectUnverified(site, duty)) : site.Standing is { } kv ? selector.Rate(duty, kv) : null;
        return temperature is null && plan is not null
            ? plan with { Findings = [.. plan.Findings, Losses.LossFindings.AssumedTemperature([element], settings.FallbackTemperature) with { Severity = Severity.Info }] }
            : plan;
    }
}
