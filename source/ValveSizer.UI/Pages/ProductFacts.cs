using ValveSizer.Core.Catalogs;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Pages;

/// <summary>The catalogue in the reader's words.</summary>
internal static class ProductFacts
{
    public static CatalogueRow Row(Series series, bool isOwn, Locale locale) =>
        new(
            series.Name,
            Wording.Line(
                series.Maker,
                series.Role.Label().ToString(locale),
                series.Products.Any(IsApproximate) ? "≈" : null,
                isOwn ? locale.Pick("your data", "ваши данные") : null));

    public static CatalogueRow Row(Product product, Locale locale)
    {
        var capacity = product.Kvs is { } kvs ? Text.Symbols($"Kvs {kvs}").ToString(locale) : null;
        var grade = (IsApproximate(product) ? "≈ " : "") + WeakestGrade(product).Label().ToString(locale);
        return new(product.Designation, Wording.Line(capacity, grade));
    }

    public static IReadOnlyList<Fact> Figures(Product product, Locale locale) => Fact.Known(
        locale,
        ("DN", "Ду", product.Dn),
        ("Kvs", "Kvs", product.Kvs),
        ("PN", "Ру", product.Pn?.Bar),
        ("Maximum temperature", "Наиб. температура", product.MaxTemperature),
        ("Maximum drop", "Наиб. перепад", product.MaxDrop),
        ("Cavitation factor Z", "Коэффициент Z", product.Z),
        ("FL", "FL", product.Fl),
        ("Rangeability", "Диапазон регулир.", product.Rangeability),
        ("Stroke", "Ход штока", product.Stroke),
        ("Nominal flow", "Номинальный расход", product.FlowRange?.Nominal),
        ("Minimum drop", "Наименьший перепад", product.FlowRange?.LeastDrop),
        ("Step of the dial", "Шаг шкалы", product.Curve?.DialStep),
        ("Springs", "Пружины", product.Springs.Count > 0
            ? Text.Join("; ", product.Springs.Select(spring => Text.Symbols($"{spring.Min} – {spring.Max}")))
            : null),
        ("Order code", "Код заказа", product.OrderCode));

    public static IReadOnlyList<Fact> Sources(Product product, Locale locale) => product.Curve is null || product.Curve.Provenance == product.Provenance
        ? Fact.Known(locale, ("Source", "Источник", Source(product.Provenance)))
        : Fact.Known(
            locale,
            ("Source of the figures", "Источник данных", Source(product.Provenance)),
            ("Source of the curve", "Источник кривой", Source(product.Curve.Provenance)));

    private static Grade WeakestGrade(Product product) =>
        product.Curve?.Provenance.Grade is { } curve && curve > product.Provenance.Grade ? curve : product.Provenance.Grade;

    private static bool IsApproximate(Product product) => product.Curve?.Provenance.Grade == Grade.Provisional;

    private static Text Source(Provenance provenance) => Text.Symbols($"{provenance.Grade.Label()}: {provenance.Citation}");
}
