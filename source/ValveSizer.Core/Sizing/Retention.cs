using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Sizing;

/// <summary>Decides whether an installed valve can stay. A valve that still meets the criteria is not replaced merely because another would be a little better.</summary>
internal sealed class Retention(ValveSelector selector, SizingSettings settings)
{
    /// <summary>A regulator modulates over a wide range, so it may be two steps of Kvs larger than needed.</summary>
    private const double RegulatorReach = KvsChoice.LadderStep * KvsChoice.LadderStep;

    /// <summary>The installed product at its installed setting, or null when the setting is unknown or a limit is broken.</summary>
    public Selection? AsSet(ValveDuty duty)
    {
        if (duty.Now is not { Product: { } product } now || selector.Select(duty, product) is not { } best)
        {
            return null;
        }

        var setting = now.Setting is { } label ? product.Curve?.Find(label) : null;
        setting ??= now.Kv is { } stated ? product.Curve?.Steps.FirstOrDefault(step => ChangeTest.Same(step.Kv, stated)) : null;
        var kv = setting?.Kv ?? (product.Curve is null ? now.Kv : null);
        return kv is { CubicMetresPerHour: > 0 } standing && !(now.Kv is { } other && !ChangeTest.Same(other, standing))
            ? best with { Setting = setting, KvSet = standing, Drop = Math.Pow(best.KvSet.CubicMetresPerHour / standing.CubicMetresPerHour, 2) * best.Drop }
            : null;
    }

    /// <summary>The installed product at its best setting, or null when a limit is broken.</summary>
    public Selection? Reset(ValveDuty duty) => duty.Now.Product is { } product ? selector.Select(duty, product) : null;

    /// <summary>The installed valve as it is if that will do, else the same product at another setting, else the best choice.</summary>
    public Selection Select(ValveDuty duty)
    {
        var fresh = selector.Select(duty);
        if (duty.Kind.HasDial)
        {
            var allowed = Math.Max(settings.FlowTolerance, FlowError(duty, fresh)) + Demand.Slack;
            return new[] { AsSet(duty), Reset(duty) }.FirstOrDefault(kept => kept is not null && FlowError(duty, kept) <= allowed) ?? fresh;
        }

        return Reset(duty) is { } same && (StillServes(duty, same) || (same.KvSet == fresh.KvSet && same.FlowSet == fresh.FlowSet)) ? same : fresh;
    }

    public static double FlowError(ValveDuty duty, Selection selection) => Math.Abs(ValveFormulas.FlowError(duty.Drop, selection.Drop, duty.SectionDrop.GetValueOrDefault()));

    private bool StillServes(ValveDuty duty, Selection same)
    {
        var ratio = same.KvSet.CubicMetresPerHour / same.KvRequired.CubicMetresPerHour;
        var shut = duty.Role == ValveRole.ThreeWay ? same.Drop + duty.SectionDrop : duty.ShutDrop;
        return duty.Role switch
        {
            _ when duty.Kind.StandsOpen => true,
            ValveRole.Picv => duty.Drop == PressureDifference.Zero || !(same.LeastDrop > duty.Drop),
            ValveRole.Control or ValveRole.ThreeWay => ratio >= 1 / KvsChoice.LadderStep && !SelectionReview.IsOversized(same.KvSet, same.KvRequired)
                && selector.RoundsTo(duty, ratio) && !(same.Drop < settings.MinAuthority * shut),
            _ => ratio <= RegulatorReach && !RegulatorReview.LacksSpring(same.Product!, duty),
        };
    }
}
