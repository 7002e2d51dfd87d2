using System.Globalization;
using System.Text.RegularExpressions;
using ValveSizer.Core;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Localization;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Quantities;
using ValveSizer.Core.Sizing;
using ValveSizer.Core.Sizing.Methods;
using ValveSizer.Files.Spreadsheets;
using ValveSizer.Files.Units;

namespace ValveSizer.Files.Schedules;

/// <summary>Reads one row of a schedule as a valve that is sized alone. The first cell that cannot be used refuses the row.</summary>
internal sealed class ValveRow(ScheduleTable table, SheetRow row, Catalog catalog, ValveRecognizer recognizer, SizingSettings settings)
{
    private const double MaxFlow = 1e6;
    private const double MaxPressure = 1e5;

    private static readonly Regex Size = new(@"^(?:DN|Ду|Dy|Dу|[Øø⌀])?\s*(?<dn>[0-9]{1,4})(?:[.,]0+)?\s*(?:mm|мм)?\s*[Øø⌀]?(?:\s*-\s*(?:DN|Ду)?\s*\k<dn>(?:[.,]0+)?\s*(?:mm|мм)?\s*[Øø⌀]?)*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private Text? _refusal;

    /// <summary>Whether the inlet pressure said neither gauge nor absolute.</summary>
    public bool GaugeAssumed { get; private set; }

    public Result<Element> Read(string id)
    {
        if (row.Cells.Count > table.Width && table.Separator == ',')
        {
            return new Failure(Text.Plain("It has more cells than the header. A decimal comma needs quotes in a comma-separated file.", "В ней больше ячеек, чем в заголовке. В файле с запятыми-разделителями число с десятичной запятой берут в кавычки."));
        }

        var (type, series) = (table.Words(row, Field.Type), table.Words(row, Field.Series));
        var named = type is null ? null : recognizer.Recognize(type);
        var role = Role() ?? catalog.Find(series)?.Role ?? named?.Role ?? ValveRole.Control;
        var (supply, back) = (TemperatureOf(Field.Supply), TemperatureOf(Field.Return));
        var temperature = TemperatureOf(Field.Temperature) ?? supply;
        var fluid = Fluid.Water.At(temperature ?? settings.FallbackTemperature);
        var flow = fluid.Succeeded ? FlowOf(fluid.Value, supply, back) : Refuse<Flow>(fluid.Error);
        var drop = Quantity(Field.Drop, QuantityParser.ParseDrop, value => value.Kilopascals is > 0 and <= MaxPressure);
        var inlet = Quantity(Field.InletPressure, QuantityParser.ParseLevel, value => value.Pressure.Kilopascals <= MaxPressure);
        var dn = Dn();
        GaugeAssumed = inlet is { GaugeAssumed: true };
        if (drop is null && role is not (ValveRole.Picv or ValveRole.ShutOff or ValveRole.Check or ValveRole.Lockshield))
        {
            _refusal ??= Text.Plain("It has no pressure drop.", "В ней нет перепада давления.");
        }

        return _refusal is not null ? new Failure(_refusal) : new Element(id, ElementKind.Valve)
        {
            Type = type,
            System = table.Words(row, Field.System),
            Location = table.Words(row, Field.Location),
            Dn = dn,
            Flow = flow,
            PressureDrop = drop,
            StaticPressure = inlet?.Pressure,
            Fluid = Fluid.Water with { Temperature = temperature },
            Valve = new ValveData { Role = role, Series = series, KeepsSize = dn is not null },
        };
    }

    private Flow? FlowOf(FluidState fluid, Temperature? supply, Temperature? back)
    {
        if (table.Words(row, Field.Flow) is not null)
        {
            return Quantity(Field.Flow, text => QuantityParser.ParseFlow(text, LoadFlow.DensityOf(settings.Method, fluid)), value => value.CubicMetresPerHour is > 0 and <= MaxFlow);
        }

        if (Quantity(Field.Load, QuantityParser.ParsePower, value => value.Kilowatts is > 0 and <= 1e7) is not { } load || supply is null || back is null)
        {
            return Refuse<Flow>(Text.Plain("It has neither a flow, nor a load with supply and return temperatures.", "В ней нет ни расхода, ни нагрузки с температурами подачи и обратки."));
        }

        var ofLoad = LoadFlow.Of(settings.Method, load, supply.Value, back.Value, fluid);
        return ofLoad.Succeeded ? ofLoad.Value.Flow : Refuse<Flow>(ofLoad.Error);
    }

    private Temperature? TemperatureOf(Field field) => Quantity(field, QuantityParser.ParseTemperature, value => value.Celsius is >= -100 and <= 400);

    private T? Quantity<T>(Field field, Func<string, Result<T>> parse, Func<T, bool> plausible) where T : struct
    {
        if (table.Words(row, field) is not { } written)
        {
            return null;
        }

        var figure = table.Figure(row, field);
        var value = figure.Succeeded ? parse($"{figure.Value.Number} {figure.Value.Unit}".Trim()) : new Failure(figure.Error);
        return !value.Succeeded ? Refuse<T>(field, value.Error)
            : plausible(value.Value) ? value.Value
            : Refuse<T>(field, Text.Of($"'{written}' is zero, negative or beyond any real plant.", $"Значение «{written}» нулевое, отрицательное или неправдоподобно большое."));
    }

    private ValveRole? Role()
    {
        if (table.Words(row, Field.Role) is not { } word)
        {
            return null;
        }

        bool Names(ValveRole role, Locale locale) => string.Equals(role.Label().ToString(locale).Replace('ё', 'е'), word.Replace('ё', 'е'), StringComparison.OrdinalIgnoreCase);
        return Keywords.Parse<ValveRole>(word.Replace(' ', '-').Replace('_', '-'))
            ?? Enum.GetValues(typeof(ValveRole)).Cast<ValveRole?>().FirstOrDefault(role => Names(role!.Value, Locale.English) || Names(role.Value, Locale.Russian))
            ?? recognizer.Recognize(word).Role
            ?? Refuse<ValveRole>(Field.Role, Text.Of($"'{word}' is not a role. Use one of: {string.Join(", ", Keywords.All<ValveRole>())}.", $"«{word}» — неизвестное назначение. Допустимы: {string.Join(", ", Keywords.All<ValveRole>())}."));
    }

    /// <summary>"20", "DN20", "Ду 20", Revit's "20 mm-20 mm", or inches.</summary>
    private int? Dn()
    {
        if (table.Words(row, Field.Dn) is not { } size)
        {
            return null;
        }

        var inches = table.Column(Field.Dn)!.Unit is "in" or "inch" or "дюйм" or "\"";
        return (!inches && Size.Match(size) is { Success: true } match ? int.Parse(match.Groups["dn"].Value, CultureInfo.InvariantCulture) : recognizer.Recognize(inches ? size + "\"" : size).Dn) is >= 6 and var dn
            ? dn
            : Refuse<int>(Field.Dn, Text.Of($"'{size}' is not a nominal size.", $"«{size}» — не условный диаметр."));
    }

    private T? Refuse<T>(Field field, Text reason) where T : struct => Refuse<T>(Text.Of($"Column '{table.Column(field)!.Header}': {reason}", $"Столбец «{table.Column(field)!.Header}»: {reason}"));

    private T? Refuse<T>(Text reason) where T : struct
    {
        _refusal ??= reason;
        return null;
    }
}
