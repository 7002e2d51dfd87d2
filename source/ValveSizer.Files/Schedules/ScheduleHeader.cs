using System.Text.RegularExpressions;
using ValveSizer.Files.Spreadsheets;
using ValveSizer.Files.Units;

namespace ValveSizer.Files.Schedules;

internal enum Field
{
    Mark,
    Type,
    Role,
    Series,
    Dn,
    System,
    Location,
    Flow,
    Drop,
    Load,
    Supply,
    Return,
    Temperature,
    InletPressure,
}

/// <summary>A column that was recognised. The lower its rank, the better its name fits.</summary>
internal sealed record ScheduleColumn(Field Field, int Index, string Header, string Unit, int Rank);

/// <summary>Recognises a schedule's headers, in English and Russian and in any letter case.</summary>
internal static class ScheduleHeader
{
    /// <summary>Longer than any known name. It bounds the search in a cell that holds a paragraph.</summary>
    private const int LongestName = 80;

    /// <summary>Names are separated by '|', and ranks by '>'.</summary>
    private static readonly (Field Field, string Names)[] Synonyms =
    [
        (Field.Mark, "mark|valve mark|марка|марка клапана|маркировка>tag|valve tag|id|valve id|позиция|поз|ид>valve|клапан|name|имя"
            + "|наименование|обозначение|type mark>no|№|n|номер|№ п/п|#"),
        (Field.Type, "family and type|семейство и типоразмер|семейство и тип>type|valve type|тип|тип клапана|типоразмер>family|семейство"),
        (Field.Role, "role|valve role|function|роль|назначение|функция"),
        (Field.Series, "series|valve series|серия|серия клапана"),
        (Field.Dn, "dn|ду|dy|dу|nominal diameter|nominal size|диаметр условный|условный диаметр|условный проход>size|diameter|размер|диаметр"),
        (Field.System, "system|system name|система|имя системы"),
        (Field.Location, "location|расположение>room|space|помещение>level|уровень|этаж"),
        (Field.Flow, "design flow|design flow rate|расчетный расход>flow|flow rate|flowrate|volume flow|water flow|расход|расход воды"
            + "|расход жидкости|расход теплоносителя|расход холодоносителя|объемный расход>mass flow|mass flow rate|массовый расход>g"),
        (Field.Drop, "pressure drop|design pressure drop|valve pressure drop|pressure loss|differential pressure|drop|dp|δp|∆p|delta p"
            + "|перепад|перепад давления|перепад на клапане|перепад давления на клапане|расчетный перепад|потеря давления"
            + "|потери давления|падение давления|потеря давления жидкости"),
        (Field.Load, "load|heat load|heating load|cooling load|нагрузка|тепловая нагрузка|тепловая мощность|холодильная мощность>power"
            + "|capacity|мощность"),
        (Field.Supply, "supply|supply temperature|supply temp|flow temperature|t supply|t1|т1|подача|температура подачи"
            + "|температура подающей линии|t подачи|т подачи"),
        (Field.Return, "return|return temperature|return temp|t return|t2|т2|обратка|температура обратки|температура обратной линии|t обратки"
            + "|т обратки"),
        (Field.Temperature, "temperature|temp|fluid temperature|water temperature|t|температура|температура среды|температура воды"
            + "|температура теплоносителя|температура жидкости"),
        (Field.InletPressure, "inlet pressure|upstream pressure|p1|р1|давление на входе|входное давление|давление перед клапаном"),
    ];

    private static readonly Dictionary<string, (Field Field, int Rank)> ByName = Synonyms
        .SelectMany(entry => entry.Names.Split('>')
            .SelectMany((names, rank) => names.Split('|').Select(name => (Name: Normalise(name), entry.Field, Rank: rank))))
        .GroupBy(entry => entry.Name)
        .ToDictionary(same => same.Key, same => (same.First().Field, same.First().Rank));

    /// <summary>What a file of shared parameters puts before its names.</summary>
    private static readonly Regex Prefix = new("^(adsk|vs|мск|кп)_", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>A quantity's symbol after its name, as in "Расход G".</summary>
    private static readonly Regex Symbol = new(@"\s+(g|q|dp|δp|∆p|p1|t|t1|t2)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static bool IsFigure(Field field) => field >= Field.Flow;

    /// <summary>Null unless the row names a flow or a load, and one more column.</summary>
    public static (List<ScheduleColumn> Columns, int Width)? Of(SheetRow row, char? separator)
    {
        // "Flow, m3/h" without quotes falls into two cells of a comma-separated header, though its figures take one.
        var headers = new List<string>();
        foreach (var cell in row.Cells)
        {
            if (separator == ',' && headers is [.., var last] && IsUnitOf(last, cell.Text))
            {
                headers[^1] = $"{last}, {cell.Text}";
            }
            else
            {
                headers.Add(cell.Text);
            }
        }

        List<ScheduleColumn> columns = [.. headers.Select(Recognise).OfType<ScheduleColumn>()];
        return columns.Count >= 2 && columns.Exists(column => column.Field is Field.Flow or Field.Load) ? (columns, headers.Count) : null;
    }

    public static bool IsUnit(Field field, string unit) => unit.Length > 0 && !char.IsDigit(unit[0]) && field switch
    {
        Field.Flow => KnownUnits.Flows.Parse("1 " + unit).Succeeded,
        Field.Drop => KnownUnits.Drops.Parse("1 " + unit).Succeeded,
        Field.Load => KnownUnits.Powers.Parse("1 " + unit).Succeeded,
        Field.InletPressure => KnownUnits.Levels.Parse("1 " + unit).Succeeded,
        _ => IsFigure(field) && KnownUnits.Temperatures.Parse("1 " + unit).Succeeded,
    };

    private static bool IsUnitOf(string header, string next) =>
        Recognise(header, 0) is { Unit: "" } bare && (IsUnit(bare.Field, next) || (bare.Field == Field.Dn && next is "mm" or "мм"));

    /// <summary>The longest known name that the header begins with, where what follows is set off as a unit, or is one.</summary>
    private static ScheduleColumn? Recognise(string header, int index)
    {
        var words = Prefix.Replace(header, "");
        for (var end = Math.Min(words.Length, LongestName); end > 0; end--)
        {
            var endsWord = end == words.Length || char.IsWhiteSpace(words[end]) || words[end] is ',' or '(' or '[' or '_';
            if (!endsWord || Known(words.Substring(0, end)) is not var (field, rank))
            {
                continue;
            }

            var rest = words.Substring(end).Trim();
            var unit = UnitIn(rest);
            if (rest is [] or [',' or '(' or '[', ..] || IsUnit(field, unit))
            {
                return new ScheduleColumn(field, index, header, unit, rank);
            }
        }

        return null;
    }

    private static (Field Field, int Rank)? Known(string name) =>
        ByName.TryGetValue(Normalise(name), out var known) || ByName.TryGetValue(Normalise(Symbol.Replace(name, "")), out known) ? known : null;

    /// <summary>What follows a name, without the comma or the brackets that set it off.</summary>
    private static string UnitIn(string rest)
    {
        var bare = rest.TrimStart(',', '_', ' ', '\r', '\n');
        var unit = bare is ['(' or '[', .. var inner, ')' or ']'] ? inner.Trim() : bare;
        return unit.Equals("m3h", StringComparison.OrdinalIgnoreCase) ? "m3/h" : unit;
    }

    private static string Normalise(string name)
    {
        var letters = name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-' or '.' or ':' or '*'));
        return string.Concat(letters).ToLowerInvariant().Replace('ё', 'е');
    }
}
