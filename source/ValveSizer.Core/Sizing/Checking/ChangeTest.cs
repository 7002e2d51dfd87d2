using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>Tells whether a proposal differs from the valve that is installed.</summary>
internal static class ChangeTest
{
    /// <summary>A little more than the most that three significant digits can round away.</summary>
    private const double WritingError = 0.0051;

    /// <summary>Without a product nothing is proposed. What is not known of the installed valve counts as different.</summary>
    public static bool Differs(InstalledValve now, Selection selection, Catalog catalog) =>
        selection.Product is { } product && !(SameProduct(now, product, catalog) && SamePosition(now, selection, product));

    /// <summary>Whether a set point, spring or actuator is proposed that the installed valve is not known to have.</summary>
    public static bool FittingsDiffer(InstalledValve now, ValvePlan plan)
    {
        if (plan.Product is null)
        {
            return false;
        }

        // Where the installed fitting is not stated, the designation decides, if it shows the fitting at all.
        var designationAgrees = plan.FullDesignation is null || SameName(now.Designation, plan.FullDesignation);
        var springDiffers = plan.Spring is { } spring && !Has(now.Spring, spring.Code);
        var actuatorDiffers = plan.Actuator is { } actuator && !Has(now.Actuator, actuator.Name) && !Has(now.Actuator, actuator.Code);
        return SetPointDiffers(now, plan) || springDiffers || actuatorDiffers;

        bool Has(string? installed, string? proposed) => installed is null ? designationAgrees : SameName(installed, proposed);
    }

    public static bool SetPointDiffers(InstalledValve now, ValvePlan plan) =>
        plan.SetPoint is { } point && !(now.SetPoint is { } held && Same(held.Kilopascals, point.Kilopascals));

    /// <summary>Equal when written with three significant digits.</summary>
    public static bool Same(Kv a, Kv b) => Same(a.CubicMetresPerHour, b.CubicMetresPerHour);

    public static bool Same(double a, double b) => Math.Abs(a - b) <= WritingError * Math.Max(a, b);

    private static bool SameName(string? a, string? b) =>
        a is not null && b is not null && string.Equals(Bare(a), Bare(b), StringComparison.OrdinalIgnoreCase);

    private static string Bare(string name) => name.Replace(" ", "").Replace(',', '.');

    private static bool SameProduct(InstalledValve now, Product product, Catalog catalog)
    {
        var series = catalog.Find(now.Series ?? now.Product?.Series);
        var dn = now.Dn ?? now.Product?.Dn;
        if (series is null || !string.Equals(series.Name, product.Series, StringComparison.OrdinalIgnoreCase) || dn != product.Dn)
        {
            return false;
        }

        if (product.Kvs is null)
        {
            return (now.Product ?? series.Match(product.Dn, null, now.Designation))?.Designation == product.Designation;
        }

        return (Stated(now.Kvs) ?? now.Product?.Kvs) is { } kvs && product.Kvs is { } proposed
            ? Same(kvs, proposed)
            : series.Products.All(other => other.Dn != product.Dn || other.Kvs == product.Kvs);
    }

    private static bool SamePosition(InstalledValve now, Selection selection, Product product)
    {
        if (product.FlowRange is { } range && selection.FlowSet is { } flow)
        {
            return range.FlowAt(now.Setting) == flow;
        }

        var kv = Stated(now.Kv);
        if (kv is { } stated && !Same(stated, selection.KvSet))
        {
            return false;
        }

        if (selection.Setting is not { } setting)
        {
            return kv is not null || selection.KvSet == product.Kvs;
        }

        if (now.Setting?.Trim() is not { Length: > 0 } label)
        {
            return kv is not null;
        }

        // The mark of an estimate has to go once the maker's table is known.
        return product.Curve?.Find(label) is { } found && Same(found.Kv, setting.Kv) && (setting.Approximate || label[0] != '≈');
    }

    private static Kv? Stated(Kv? kv) => kv?.CubicMetresPerHour > 0 ? kv : null;
}
