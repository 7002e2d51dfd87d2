using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Localization;
using ValveSizer.Core.Plans;

namespace ValveSizer.Files.Tables;

/// <summary>Whether a curve can be that of its product: it rises, and it ends near the Kvs.</summary>
internal static class CurveChecks
{
    /// <summary>A maker may round the Kvs and the last Kv differently.</summary>
    private const double MostOfKvs = 1.02;

    /// <summary>A curve ends at the Kvs, unless its last rows were lost.</summary>
    private static readonly EndOfCurve FullyOpen = new(Least: 0.8, Usual: 0.95);

    /// <summary>A thermostatic valve's table is at a small proportional band, well short of its Kvs.</summary>
    private static readonly EndOfCurve AtProportionalBand = new(Least: 0.3, Usual: 0.5);

    public static IEnumerable<TableProblem> Of(TableCurve curve, Cell? heading, ValveRole role, bool replacesKvs)
    {
        var name = curve.Product.Designation;
        var points = curve.Points;
        if (points.Count < 2 || points.All(point => point.Setting.Kv == points[0].Setting.Kv))
        {
            yield return new(Severity.Error, heading, Text.Of(
                $"{name} needs two different figures or more.",
                $"для {name} нужно не меньше двух разных значений."));
            yield break;
        }

        foreach (var (before, (after, cell)) in points.Zip(points.Skip(1), (one, next) => (one.Setting, next)))
        {
            if (after.Kv < before.Kv)
            {
                yield return new(Severity.Error, cell, Text.Of(
                    $"{name} falls from {before.Kv} at setting {before.Label} to {after.Kv} at {after.Label}. It must rise as the valve opens.",
                    $"у {name} значение падает с {before.Kv} при настройке {before.Label} до {after.Kv} при {after.Label}. При открытии оно должно расти."));
            }
            else if (after.Kv == before.Kv && after.Kv.CubicMetresPerHour > 0)
            {
                yield return new(Severity.Warning, cell, Text.Of(
                    $"{name} does not rise from setting {before.Label} to {after.Label}.",
                    $"у {name} значение не растёт от настройки {before.Label} к {after.Label}."));
            }
        }

        if ((curve.Product.Kvs ?? curve.Product.Curve?.Points[^1].Kv) is not { } open)
        {
            yield break;
        }

        var expected = ValveKind.Of(role).IsThermostatic ? AtProportionalBand : FullyOpen;
        var (end, last) = points[^1];
        var share = end.Kv.CubicMetresPerHour / open.CubicMetresPerHour;
        if (share > MostOfKvs || share < expected.Usual)
        {
            var binds = !replacesKvs && curve.Product.Kvs is not null && (share > MostOfKvs || share < expected.Least);
            yield return new(binds ? Severity.Error : Severity.Warning, last, Text.Of(
                $"{name} ends at {end.Kv}, but fully open the catalogue has {open}. Check the size, the unit, and that the table is whole.",
                $"кривая {name} кончается на {end.Kv}, а у открытого клапана по каталогу {open}. Проверьте диаметр, единицу и полноту таблицы."));
        }
    }

    /// <summary>Shares of the Kvs: a curve that ends below the least is refused, and one below the usual is doubted.</summary>
    private sealed record EndOfCurve(double Least, double Usual);
}
