using ValveSizer.Core.Fluids;

namespace ValveSizer.Revit.Storage;

/// <summary>Says in words how a valve differs from its record.</summary>
internal static class RecordComparison
{
    private static Text None => Text.Plain("none", "нет");

    /// <summary>What someone changed of the values that were written. An emptied value is not worth keeping, so it does not count.</summary>
    public static IEnumerable<Text> HandEdits(ValveRecord was, ValveRecord now)
    {
        if (was.Type != now.Type)
        {
            yield return Changed("type", "типоразмер", was.TypeName, now.TypeName);
            yield break;
        }

        if (was.InstanceDn is { } before && now.InstanceDn is { } after && Differ(before, after, 0, 0.5))
        {
            yield return Changed("DN", "Ду", before, after);
            yield break;
        }

        if (now.Setting is not null && !SameSetting(was.Setting, now.Setting))
        {
            yield return Changed("setting", "настройка", was.Setting, now.Setting);
        }

        if (now.Kv is not null && Differ(was.Kv, now.Kv, 0.005))
        {
            yield return Changed("Kv", "Kv", was.Kv, now.Kv);
        }

        // A pressure regulator's set point is the user's to state, so a new one is a new input.
        if (was.Role == ValveRole.DpRegulator && now.SetPointKpa is not null && Differ(was.SetPointKpa, now.SetPointKpa, 0.005))
        {
            yield return Changed("set point", "уставка", Drop(was.SetPointKpa), Drop(now.SetPointKpa));
        }
    }

    /// <summary>Every difference between the values that were written and those that stand or are proposed.</summary>
    public static IEnumerable<Text> Values(ValveRecord was, ValveRecord now) => new[]
    {
        was.Type != now.Type ? Changed("type", "типоразмер", was.TypeName, now.TypeName) : null,
        was.Series is not null && !string.Equals(was.Series, now.Series, StringComparison.OrdinalIgnoreCase) ? Changed("series", "серия", was.Series, now.Series) : null,
        SameSetting(was.Setting, now.Setting) ? null : Changed("setting", "настройка", was.Setting, now.Setting),
        Differ(was.Kv, now.Kv, 0.005) ? Changed("Kv", "Kv", was.Kv, now.Kv) : null,
        Differ(was.SetPointKpa, now.SetPointKpa, 0.005) ? Changed("set point", "уставка", Drop(was.SetPointKpa), Drop(now.SetPointKpa)) : null,
    }.OfType<Text>();

    public static IEnumerable<Text> Inputs(ValveRecord was, ValveRecord now)
    {
        var sameProduct = was.Designation == now.Designation && was.Series == now.Series;
        var settings = ChangedSettings(was.Settings ?? Empty, now.Settings ?? Empty);
        Text?[] general =
        [
            was.Locked == now.Locked ? null : now.Locked ? Text.Plain("it was locked", "клапан закреплён") : Text.Plain("it was unlocked", "закрепление снято"),
            was.Role != now.Role ? Changed("role", "назначение", was.Role?.Label(), now.Role?.Label()) : null,
            Differ(was.FlowM3H, now.FlowM3H, 0.01) ? FlowChanged(was.FlowM3H, now.FlowM3H) : null,
            was.Method != now.Method ? Changed("method", "методика", Keywords.Of(was.Method), Keywords.Of(now.Method)) : null,
            settings.Count > 0 ? Text.Of($"settings changed: {string.Join(", ", settings)}", $"изменены настройки: {string.Join(", ", settings)}") : null,
            sameProduct && was.Figures != now.Figures ? Text.Of($"the catalogue's figures for {now.Designation} changed", $"изменились каталожные данные {now.Designation}") : null,
        ];
        return general.Concat(was.Fluid is null || now.Fluid is null || was.Locked != now.Locked ? [] : Duty(was, now)).OfType<Text>();
    }

    public static Text Changed(string english, string russian, object? was, object? now) =>
        Text.Symbols($"{Text.Plain(english, russian)} {was ?? None} → {now ?? None}");

    private static Dictionary<string, string> Empty => [];

    /// <summary>The preferred series do not count: a valve that was written keeps its series, and their defaults grow with the catalogue.</summary>
    private static List<string> ChangedSettings(IReadOnlyDictionary<string, string> was, IReadOnlyDictionary<string, string> now) =>
        [.. was.Except(now).Concat(now.Except(was)).Select(setting => setting.Key).Where(key => key != "preferred_series").Distinct()];

    private static Text?[] Duty(ValveRecord was, ValveRecord now) =>
    [
        // Flow goes with the root of the pressure, so 6 % of the branch's moves it by 3 %. Transitions at a valve take less.
        Differ(was.AvailableKpa, now.AvailableKpa, 0, Math.Max(1, 0.06 * (was.AvailableKpa.GetValueOrDefault() + was.SectionKpa.GetValueOrDefault())))
            ? Changed("available pressure", "располагаемый перепад", Drop(was.AvailableKpa), Drop(now.AvailableKpa))
            : null,
        Differ(was.InletKpag, now.InletKpag, 0.05, 20) ? Changed("inlet pressure", "давление на входе", Level(was.InletKpag), Level(now.InletKpag)) : null,
        was.Fluid != now.Fluid || Differ(was.Percent, now.Percent, 0, 0.5) ? Changed("fluid", "среда", FluidName(was), FluidName(now))
            : Differ(was.Celsius, now.Celsius, 0, 1) ? Changed("temperature", "температура", Warmth(was.Celsius), Warmth(now.Celsius))
            : Differ(was.Density, now.Density, 0.005) ? Changed("density, kg/m³,", "плотность, кг/м³,", was.Density, now.Density)
            : null,
        was.PipeDn != now.PipeDn ? Changed("pipe DN", "Ду трубы", was.PipeDn, now.PipeDn) : null,
        was.HookUp != now.HookUp || was.OnOff != now.OnOff ? Text.Plain("its hook-up or mode of control changed", "изменилась схема обвязки или способ регулирования") : null,
        Differ(was.Fl, now.Fl, 0.005) ? Changed("FL", "FL", was.Fl, now.Fl) : null,
        Differ(was.Quality, now.Quality, 0.005) ? Changed("steam quality", "паросодержание", was.Quality, now.Quality) : null,
    ];

    private static Text FlowChanged(double? was, double? now) => Changed("flow", "расход",
        was is not { } before ? null : now is null ? Flow.FromCubicMetresPerHour(before) : new BareFlow(before),
        now is { } after ? Flow.FromCubicMetresPerHour(after) : null);

    private static Text FluidName(ValveRecord record) => record.Fluid switch
    {
        FluidKind.EthyleneGlycol => Text.Of($"ethylene glycol {record.Percent} %", $"этиленгликоль {record.Percent} %"),
        FluidKind.PropyleneGlycol => Text.Of($"propylene glycol {record.Percent} %", $"пропиленгликоль {record.Percent} %"),
        _ => Text.Plain("water", "вода"),
    };

    private static PressureDifference? Drop(double? kpa) => kpa is { } value ? PressureDifference.FromKilopascals(value) : null;

    private static GaugePressure? Level(double? kpa) => kpa is { } value ? GaugePressure.FromKilopascals(value) : null;

    private static Temperature? Warmth(double? celsius) => celsius is { } value ? Temperature.FromCelsius(value) : null;

    private static bool SameSetting(string? was, string? now) => string.Equals(Bare(was), Bare(now), StringComparison.OrdinalIgnoreCase);

    private static string Bare(string? setting) => (setting ?? "").Trim().TrimStart('≈', '~', ' ').Replace(',', '.');

    private static bool Differ(double? was, double? now, double share, double least = 1e-9) =>
        was is { } before && now is { } after ? Math.Abs(after - before) > Math.Max(least, share * Math.Abs(before)) : was.HasValue != now.HasValue;

    /// <summary>A flow in the reader's unit, without its symbol.</summary>
    private sealed class BareFlow(double cubicMetresPerHour) : ILocalizable
    {
        public string ToString(Locale locale) => locale.Number(locale.Units.Flow.FromBase(cubicMetresPerHour));
    }
}
