using System.Globalization;
using System.Runtime.CompilerServices;
using Newtonsoft.Json.Linq;
using ValveSizer.Core.Sizing;
using ValveSizer.Files.Settings;

namespace ValveSizer.Revit.Storage;

/// <summary>Short forms of the settings and of a product, to tell later whether they changed.</summary>
internal static class Fingerprints
{
    private static readonly ConditionalWeakTable<SizingSettings, Dictionary<string, string>> Known = new();

    /// <summary>
    /// Defaults are left out, so that a setting added by a later version outdates nothing. The method is recorded for each
    /// valve, and the model's rules show in the role, series and duty of just those valves that they concern.
    /// </summary>
    public static IReadOnlyDictionary<string, string> Of(SizingSettings settings) => Known.GetValue(settings, _ =>
    {
        var standard = SizingSettings.Default;
        var defaults = Members(standard);
        var general = settings with
        {
            Method = standard.Method,
            SystemMethods = standard.SystemMethods,
            KeepInstalled = standard.KeepInstalled,
            Model = standard.Model,
        };
        return Members(general)
            .Where(member => !defaults.TryGetValue(member.Key, out var usual) || usual != member.Value)
            .ToDictionary(member => member.Key, member => member.Value);
    });

    public static string Of(Product product) => Of(product, product.Curve?.DialStep);

    /// <summary>The digest that the product had while the catalogue knew only the rows of its table, and no step of its dial.</summary>
    public static string WithoutDialStep(Product product) => Of(product, dialStep: null);

    private static string Of(Product product, double? dialStep)
    {
        double?[] figures =
        [
            product.Dn, product.Kvs?.CubicMetresPerHour, product.BypassKvs?.CubicMetresPerHour, product.Pn?.Kilopascals, product.MaxTemperature?.Celsius,
            product.MaxDrop?.Kilopascals, product.MaxDivertingDrop?.Kilopascals, product.Z, product.Fl, product.Rangeability,
            product.FlowRange?.Nominal.CubicMetresPerHour, product.FlowRange?.MinPercent, product.FlowRange?.MaxPercent,
            product.FlowRange?.LeastDrop.Kilopascals,
            dialStep, .. (product.Curve?.Points ?? []).Select(point => (double?)point.Kv.CubicMetresPerHour),
        ];
        var words = figures.Select(figure => figure?.ToString("G8", CultureInfo.InvariantCulture))
            .Concat((product.Curve?.Points ?? []).Select(point => point.ToString()));

        // FNV-1a, which unlike GetHashCode is the same in every process.
        const ulong OffsetBasis = 14695981039346656037;
        const ulong Prime = 1099511628211;
        var print = string.Join("|", words).Aggregate(OffsetBasis, (hash, letter) => unchecked((hash ^ letter) * Prime));
        return print.ToString("x16", CultureInfo.InvariantCulture);
    }

    private static Dictionary<string, string> Members(SizingSettings settings)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        SettingsFile.Write(settings, text);
        return JObject.Parse(text.ToString()).Properties().ToDictionary(member => member.Name, member => StoredJson.Write(member.Value));
    }
}
