using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Sizing;

/// <summary>
/// Decides whether an installed valve can stay. A valve that still meets the criteria is not replaced merely because another would be
/// a little better.
/// </summary>
internal sealed class InstalledValveKeeper(ValveSelector selector, SizingSettings settings)
{
    /// <summary>The installed valve as it is if that will do, else the same product at another setting, else the best choice.</summary>
    public Selection Select(ValveDuty duty)
    {
        var fresh = selector.Select(duty);
        if (duty.Kind.HasDial && AsSet(duty) is { } asSet && MayStay(asSet))
        {
            return asSet;
        }

        return Reset(duty) is { } reset && MayStay(reset) ? reset : fresh;

        bool MayStay(Selection installed) => duty.Rule.MayStay(new Replacement(duty, installed, fresh, selector.RoundingFor(duty)), settings);
    }

    /// <summary>The installed product at its installed setting, or null when the setting is unknown or a limit is broken.</summary>
    public Selection? AsSet(ValveDuty duty)
    {
        var now = duty.Now;
        if (now.Product is not { } product || selector.Select(duty, product) is not { } best)
        {
            return null;
        }

        var setting = InstalledSetting(duty, product);
        var kv = product.Curve is null ? now.Kv : setting?.Kv;
        if (kv is not { CubicMetresPerHour: > 0 } standing || (now.Kv is { } stated && !ChangeTest.Same(stated, standing)))
        {
            return null;
        }

        var drop = Math.Pow(best.KvSet.CubicMetresPerHour / standing.CubicMetresPerHour, 2) * best.Drop;
        return best with { Setting = setting, KvSet = standing, Drop = drop };
    }

    /// <summary>The installed product at its best setting, or null when a limit is broken.</summary>
    public Selection? Reset(ValveDuty duty) => duty.Now.Product is { } product ? selector.Select(duty, product) : null;

    /// <summary>The fraction by which a selection misses the design flow, either way.</summary>
    public static double FlowError(ValveDuty duty, Selection selection) =>
        Math.Abs(ValveFormulas.FlowError(duty.Drop, selection.Drop, duty.SectionDrop.GetValueOrDefault()));

    /// <summary>The step that the valve's label names, else the one that has its stated Kv.</summary>
    private static Setting? InstalledSetting(ValveDuty duty, Product product)
    {
        if (duty.Now.Setting is { } label && product.Curve?.Find(label) is { } labelled)
        {
            return labelled;
        }

        return duty.Now.Kv is { } stated ? product.Curve?.Steps.FirstOrDefault(step => ChangeTest.Same(step.Kv, stated)) : null;
    }
}
