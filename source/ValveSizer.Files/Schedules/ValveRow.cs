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
    // Beyond any real plant. A figure past one of these has a wrong unit or a lost decimal mark.
    private const double MostCubicMetresPerHour = 1e6;
    private const double MostKilopascals = 1e5;
    private const double MostKilowatts = 1e7;
    private const double LeastCelsius = -100;
    private const double MostCelsius = 400;

    /// <summary>The smallest nominal size. A smaller number is in inches, or is no size.</summary>
    private const int LeastDn = 6;

    private const string AfterSize = @"(?:[.,]0+)?\s*(?:mm|мм)?\s*[Øø⌀]?";

    /// <summary>A size, which Revit repeats after a dash for each further connector.</summary>
    private static readonly Regex Size = new(
        @"^(?:DN|Ду|Dy|Dу|[Øø⌀])?\s*(?<dn>[0-9]{1,4})" + AfterSize + @"(?:\s*-\s*(?:DN|Ду)?\s*\k<dn>" + AfterSize + ")*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private Text? _refusal;

    /// <summary>Whether the inlet pressure said neither gauge nor absolute.</summary>
    public bool GaugeAssumed { get; private set; }

    public Result<Element> Read(string id)
    {
        if (row.Cells.Count > table.Width && table.Separator == ',')
        {
            return new Failure(Text.Plain(
                "It has more cells than the header. A decimal comma needs quotes in a comma-separated file.",
                "В ней больше ячеек, чем в заголовке. В файле с запятыми-разделителями число с десятичной запятой берут в кавычки."));
        }

        var type = table.Words(row, Field.Type);
        var series = table.Words(row, Field.Series);
        var named = type is null ? null : recognizer.Recognize(type);
        var role = Role() ?? catalog.Find(series)?.Role ?? named?.Role ?? ValveRole.Control;
        var supply = TemperatureOf(Field.Supply);
        var back = TemperatureOf(Field.Return);
        var temperature = TemperatureOf(Field.Temperature) ?? supply;
        var fluid = Fluid.Water.At(temperature ?? settings.FallbackTemperature);
        var flow = fluid.Succeeded ? FlowOf(fluid.Value, supply, back) : Refuse<Flow>(fluid.Error);
        var drop = Quantity(Field.Drop, QuantityParser.ParseDrop, value => value.Kilopascals is > 0 and <= MostKilopascals);
        var inlet = Quantity(Field.InletPressure, QuantityParser.ParseLevel, value => value.Pressure.Kilopascals <= MostKilopascals);
        var dn = Dn();
        GaugeAssumed = inlet is { GaugeAssumed: true };
        if (drop is null && NeedsDrop(ValveKind.Of(role)))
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

    /// <summary>The others are chosen by their flow or their pipe, or may stand open.</summary>
    private static bool NeedsDrop(ValveKind kind) => !(kind.LimitsFlow || kind.StandsOpen || kind.IsLastResort);

    /// <summary>The role whose label, in either language, is this word.</summary>
    private static ValveRole? RoleLabelled(string word)
    {
        bool IsLabel(ValveRole role, Locale locale) =>
            string.Equals(role.Label().ToString(locale).Replace('ё', 'е'), word.Replace('ё', 'е'), StringComparison.OrdinalIgnoreCase);

        foreach (ValveRole role in Enum.GetValues(typeof(ValveRole)))
        {
            if (IsLabel(role, Locale.English) || IsLabel(role, Locale.Russian))
            {
                return role;
            }
        }

        return null;
    }

    private Flow? FlowOf(FluidState fluid, Temperature? supply, Temperature? back)
    {
        if (table.Words(row, Field.Flow) is not null)
        {
            var density = LoadFlow.DensityOf(settings.Method, fluid);
            return Quantity(Field.Flow, text => QuantityParser.ParseFlow(text, density), flow => flow.CubicMetresPerHour is > 0 and <= MostCubicMetresPerHour);
        }

        var load = Quantity(Field.Load, QuantityParser.ParsePower, value => value.Kilowatts is > 0 and <= MostKilowatts);
        if (load is null || supply is null || back is null)
        {
            return Refuse<Flow>(Text.Plain(
                "It has neither a flow, nor a load with supply and return temperatures.",
                "В ней нет ни расхода, ни нагрузки с температурами подачи и обратки."));
        }

        var ofLoad = LoadFlow.Of(settings.Method, load.Value, supply.Value, back.Value, fluid);
        return ofLoad.Succeeded ? ofLoad.Value.Flow : Refuse<Flow>(ofLoad.Error);
    }

    private Temperature? TemperatureOf(Field field) =>
        Quantity(field, QuantityParser.ParseTemperature, value => value.Celsius is >= LeastCelsius and <= MostCelsius);

    /// <summary>Null for an empty cell, and for one that refuses the row.</summary>
    private T? Quantity<T>(Field field, Func<string, Result<T>> parse, Func<T, bool> isPlausible) where T : struct
    {
        if (table.Words(row, field) is not { } written)
        {
            return null;
        }

        var figure = table.Figure(row, field);
        var value = figure.Succeeded ? parse($"{figure.Value.Number} {figure.Value.Unit}".Trim()) : new Failure(figure.Error);
        if (!value.Succeeded)
        {
            return Refuse<T>(field, value.Error);
        }

        return isPlausible(value.Value) ? value.Value : Refuse<T>(field, Text.Of(
            $"'{written}' is zero, negative or beyond any real plant.",
            $"Значение «{written}» нулевое, отрицательное или неправдоподобно большое."));
    }

    /// <summary>A keyword, a label, or any name that the recogniser knows.</summary>
    private ValveRole? Role()
    {
        if (table.Words(row, Field.Role) is not { } word)
        {
            return null;
        }

        if ((Keywords.Parse<ValveRole>(word.Replace(' ', '-').Replace('_', '-')) ?? RoleLabelled(word) ?? recognizer.Recognize(word).Role) is { } role)
        {
            return role;
        }

        var roles = string.Join(", ", Keywords.All<ValveRole>());
        return Refuse<ValveRole>(Field.Role, Text.Of(
            $"'{word}' is not a role. Use one of: {roles}.",
            $"«{word}» — неизвестное назначение. Допустимы: {roles}."));
    }

    /// <summary>"20", "DN20", "Ду 20", Revit's "20 mm-20 mm", or inches.</summary>
    private int? Dn()
    {
        if (table.Words(row, Field.Dn) is not { } size)
        {
            return null;
        }

        var isInInches = table.Column(Field.Dn).Unit is "in" or "inch" or "дюйм" or "\"";
        var dn = !isInInches && Size.Match(size) is { Success: true } match
            ? int.Parse(match.Groups["dn"].Value, CultureInfo.InvariantCulture)
            : recognizer.Recognize(isInInches ? size + "\"" : size).Dn;
        return dn >= LeastDn ? dn : Refuse<int>(Field.Dn, Text.Of($"'{size}' is not a nominal size.", $"«{size}» — не условный диаметр."));
    }

    private T? Refuse<T>(Field field, Text reason) where T : struct
    {
        var header = table.Column(field).Header;
        return Refuse<T>(Text.Of($"Column '{header}': {reason}", $"Столбец «{header}»: {reason}"));
    }

    private T? Refuse<T>(Text reason) where T : struct
    {
        _refusal ??= reason;
        return null;
    }
}
