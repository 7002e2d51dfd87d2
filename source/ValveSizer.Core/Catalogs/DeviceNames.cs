using System.Globalization;

namespace ValveSizer.Core.Catalogs;

/// <summary>What an element's names say about which strainer or meter it is.</summary>
internal sealed class DeviceNames(IEnumerable<string?> names)
{
    /// <summary>Sizes and flows are round figures, so this only absorbs a conversion of units.</summary>
    private const double Tolerance = 0.01;

    private static readonly string[] SizeLabels = ["dn", "du", "dy", "ду"];
    private static readonly string[] FlowLabels = ["qp", "qn"];
    private static readonly string[] LengthUnits = ["mm", "мм"];

    private readonly List<NameToken>[] _names = [.. names.OfType<string>().Select(NameToken.Split)];

    /// <summary>The one device that agrees with all that is known. Null when none does or several do.</summary>
    public Product? SingleOut(IReadOnlyList<DeviceSeries> catalogue, double? dn)
    {
        var sizes = NumbersAfter(SizeLabels).Concat(dn is { } known ? [known] : []).ToList();
        var flows = NumbersAfter(FlowLabels).ToList();
        var kvs = NumbersAfter(["kvs"]).ToList();
        var fitting = catalogue.SelectMany(Named)
            .Where(device => sizes.TrueForAll(size => Agrees(device.Product.Dn, size)))
            .Where(device => flows.TrueForAll(flow => device.NominalFlow is not { } own || Agrees(own.CubicMetresPerHour, flow)))
            .Where(device => kvs.TrueForAll(stated => device.Product.Kvs is { } own && Agrees(own.CubicMetresPerHour, stated)))
            .ToList();

        // A figure in millimetres may also be a bore, so it only decides between devices that are otherwise alike.
        if (fitting.Count > 1)
        {
            var lengths = NumbersBefore(LengthUnits).ToList();
            fitting.RemoveAll(device => device.Length is not { } own || !lengths.Exists(length => Agrees(own.Millimetres, length)));
        }

        return fitting is [var only] ? only.Product : null;
    }

    private static bool Agrees(double listed, double stated) => Math.Abs(stated - listed) <= Tolerance * listed;

    private static double Value(NameToken number) =>
        double.TryParse(number.Text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value) ? value : 0;

    /// <summary>Whether whole tokens in a row spell the text, however they are split: "SonoMeter 40" and "SONOMETER40".</summary>
    private static bool Spells(List<NameToken> tokens, string sought)
    {
        for (var start = 0; start < tokens.Count; start++)
        {
            var run = "";
            for (var i = start; i < tokens.Count && run.Length < sought.Length; i++)
            {
                run += tokens[i].Latin;
            }

            if (run == sought)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The devices whose order code is given; else the whole series, if it is named.</summary>
    private IReadOnlyList<Device> Named(DeviceSeries series)
    {
        var ordered = series.Sizes.Where(device => device.Product.OrderCode is { } code && Mentions(code)).ToList();
        if (ordered.Count > 0 && (series.Maker.Length == 0 || Mentions(series.Maker)))
        {
            return ordered;
        }

        return series.Aliases.Prepend(series.Name).Any(name => MentionsSeries(name, series.Maker)) ? series.Sizes : [];
    }

    /// <summary>The maker of "Herz 2662" may stand in another name than the number.</summary>
    private bool MentionsSeries(string name, string maker) =>
        name.StartsWith(maker + " ", StringComparison.OrdinalIgnoreCase) ? Mentions(maker) && Mentions(name[maker.Length..]) : Mentions(name);

    private bool Mentions(string words)
    {
        var sought = string.Concat(NameToken.Split(words).Select(token => token.Latin));
        return sought.Length > 0 && Array.Exists(_names, tokens => Spells(tokens, sought));
    }

    private IEnumerable<double> NumbersAfter(string[] labels) =>
        Neighbours().Where(pair => labels.Contains(pair.First.Text) && pair.Second.IsNumber).Select(pair => Value(pair.Second));

    private IEnumerable<double> NumbersBefore(string[] units) =>
        Neighbours().Where(pair => pair.First.IsNumber && units.Contains(pair.Second.Text)).Select(pair => Value(pair.First));

    private IEnumerable<(NameToken First, NameToken Second)> Neighbours() =>
        _names.SelectMany(tokens => tokens.Skip(1).Select((token, before) => (tokens[before], token)));
}
