using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Networks.Topology;

/// <summary>Works out what a valve is now. A building repeats a few products and settings thousands of times, so each is looked up once.</summary>
internal sealed class ValveReader(Catalog catalog)
{
    private static readonly Recognition Nothing = new(null, null, null, null);

    private readonly Dictionary<ProductQuery, Product?> _products = [];
    private readonly Dictionary<SettingQuery, Setting?> _settings = [];

    private ValveRecognizer Recognizer => field ??= new ValveRecognizer(catalog);

    public ValveSite Read(Element element, bool keep, List<Finding> findings)
    {
        var data = element.Valve ?? ValveData.Empty;
        var stated = string.IsNullOrWhiteSpace(data.Series) ? null : data.Series;
        var complete = data.Role is not null && stated is not null && element.Dn > 0;
        var named = complete || (element.Type is null && element.Name is null) ? Nothing : Recognizer.Recognize(element.Type, element.Name);

        // A name's series and size count only where they do not contradict what is stated.
        var series = stated is not null ? catalog.Find(stated) : data.Role is null || data.Role == named.Series?.Role ? named.Series : null;
        var dn = element.Dn > 0 ? (int)Math.Round(element.Dn.Value) : named.Dn;
        var namesAgree = (stated is null || series == named.Series) && (named.Dn ?? dn) == dn;
        var kvs = Positive(data.Kvs) ?? (namesAgree ? named.Kvs : null);
        var product = series is null ? null : Match(series, dn, kvs, data.Designation ?? (namesAgree ? named.Product?.Designation : null));
        var setting = string.IsNullOrWhiteSpace(data.Setting) ? null : data.Setting;
        var now = new InstalledValve(series?.Name ?? stated, data.Designation ?? product?.Designation, dn, kvs ?? product?.Kvs, Positive(data.Kv), setting) { Product = product, SetPoint = data.SetPoint };
        var role = data.Role ?? series?.Role ?? named.Role;
        var set = now.Kv ?? (setting is not null && product?.Curve is { } curve ? Find(curve, setting)?.Kv : null);
        if (set is null && setting is not null && (keep || data.Locked) && role is ValveRole.Balancing or ValveRole.Radiator)
        {
            findings.Add(TopologyFindings.UnknownSetting(element, setting));
        }

        if ((keep || data.Locked) && data.SetPoint is null && role is ValveRole.DpRegulator or ValveRole.PressureReducing or ValveRole.BackPressure)
        {
            findings.Add(TopologyFindings.UnknownSetPoint(element));
        }

        // A plain fitting-like valve of no known series stays when the model gives its loss.
        var described = now.Kvs is not null || set is not null || element.PressureDrop > PressureDifference.Zero;
        var stays = series is null && (role == ValveRole.Check || (role == ValveRole.ShutOff && described));
        var standing = set ?? now.Kvs ?? (product?.Curve?.Steps is [.., var open] ? open.Kv : null);
        var lossKnown = standing is not null || element.PressureDrop > PressureDifference.Zero;
        if (role is null && !(keep && lossKnown))
        {
            findings.Add(TopologyFindings.UnknownValve(element, lossKnown));
        }

        return new ValveSite(element, role, now) { Standing = standing, Kept = keep || data.Locked || role is null || stays };
    }

    private static Kv? Positive(Kv? kv) => kv?.CubicMetresPerHour > 0 ? kv : null;

    private Product? Match(Series series, int? dn, Kv? kvs, string? designation)
    {
        var query = new ProductQuery(series.Name, dn ?? -1, kvs?.CubicMetresPerHour ?? 0, designation);
        return _products.TryGetValue(query, out var product) ? product : _products[query] = series.Match(dn, kvs, designation);
    }

    private Setting? Find(SettingCurve curve, string label)
    {
        var query = new SettingQuery(curve, label);
        return _settings.TryGetValue(query, out var setting) ? setting : _settings[query] = curve.Find(label);
    }

    private sealed record ProductQuery(string Series, int Dn, double Kvs, string? Designation);

    private sealed record SettingQuery(SettingCurve Curve, string Label);
}
