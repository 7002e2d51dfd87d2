using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;
using static ValveSizer.Core.Plans.FindingPhrases;

namespace ValveSizer.Core.Sizing;

/// <summary>The findings on a single valve.</summary>
internal static class SizingFindings
{
    /// <summary>No return pipe of a heating system is cooler, so a remedy that needs cooler water is not given.</summary>
    private const double CoolestReturnCelsius = 30;

    public static Text FinerOrTrim { get; } = Text.Plain(
        "Use a series with a finer dial, or accept this and trim the valve by measured flow when commissioning.",
        "Возьмите серию с более мелким шагом настройки или оставьте как есть и уточните настройку при наладке по измеренному расходу.");

    public static Finding Unusable(in Demand demand) =>
        !demand.HasFlow
            ? new("unusable-flow", Severity.Error, [demand.Duty.Id],
                Text.Plain("The valve's flow is zero, negative or not a usable number.", "Расход через клапан нулевой, отрицательный или не является допустимым числом."),
                Text.Plain("Give a design flow above zero.", "Задайте расчётный расход больше нуля."))
            : !demand.HasDensity
            ? new("unusable-density", Severity.Error, [demand.Duty.Id],
                Text.Plain("The fluid's density is zero, negative or not a usable number.", "Плотность среды нулевая, отрицательная или не является допустимым числом."),
                Text.Plain("Correct the fluid's properties.", "Исправьте свойства среды."))
            : new("unusable-drop", Severity.Error, [demand.Duty.Id],
                Text.Plain("The drop to size for is zero, negative or not a usable number.", "Расчётный перепад на клапане нулевой, отрицательный или не является допустимым числом."),
                Text.Plain("Give a drop above zero, or raise the available pressure.", "Задайте перепад больше нуля или увеличьте располагаемый перепад."));

    public static Finding UnusableKv(ValveDuty duty) => new("unusable-kv", Severity.Error, [duty.Id],
        Text.Plain("The valve is kept as it is, but it has no Kv above zero.", "Клапан оставлен без изменений, но его Kv не задана или равна нулю."),
        Text.Plain("Give its Kv, Kvs or setting, or unlock it.", "Задайте Kv, Kvs или настройку либо снимите блокировку."));

    public static Finding UnknownSeries(in Demand demand, string name, string[] known) => new("unknown-series", Severity.Error, [demand.Duty.Id],
        Text.Of($"The catalogue has no series '{name}'.", $"В каталоге нет серии «{name}»."),
        known.Length == 0
            ? Text.Plain("Add the series to a catalogue file.", "Добавьте серию в файл каталога.")
            : Text.Of($"Add it to a catalogue file, or name one of these: {string.Join(", ", known)}.", $"Добавьте её в файл каталога или укажите одну из серий: {string.Join(", ", known)}."))
    {
        Summary = new(
            Text.Of($"The catalogue has no series '{name}'.", $"В каталоге нет серии «{name}».")),
    };

    public static Finding WrongRole(ValveDuty duty, Series series) => new("series-of-other-role", Severity.Error, [duty.Id],
        Text.Of($"The valve's role is {duty.Role.Label()}, but that of the series {series.Name} is {series.Role.Label()}.", $"Назначение клапана — {duty.Role.Label()}, а серии {series.Name} — {series.Role.Label()}."),
        Text.Of(
            $"Correct the role or the series. For a whole family, do so {ForFamily}.",
            $"Исправьте назначение или серию. Для всего семейства сделайте это {ForFamily}."));

    public static Finding NoSeries(in Demand demand) => new("no-series", Severity.Warning, [demand.Duty.Id],
        Text.Of($"The catalogue has no {demand.Duty.Role.Label()} valve with the figures to choose it by.", $"В каталоге нет клапанов типа «{demand.Duty.Role.Label()}» с данными для подбора."),
        WhatWouldFit(demand, null))
    {
        Summary = new(
            Text.Of(
                $"The catalogue has no {demand.Duty.Role.Label()} valve with the figures to choose it by.",
                $"В каталоге нет клапанов типа «{demand.Duty.Role.Label()}» с данными для подбора."),
            Text.Plain("Add a series for these duties to a catalogue file.", "Добавьте в файл каталога серию для этих условий.")),
    };

    public static Finding NothingFits(in Demand demand, string series, Text obstacle, Product? alternative) => new("no-valve-fits", demand.IsLineSize ? Severity.Warning : Severity.Error, [demand.Duty.Id],
        Text.Of($"No valve of {series} fits: {obstacle}.", $"Нет подходящего клапана {series}: {obstacle}."),
        WhatWouldFit(demand, alternative))
    {
        Summary = new(
            Text.Of($"No product of {series} fits these valves.", $"Ни одно изделие {series} не подходит для этих клапанов."),
            Text.Plain(
                "Name a series that would fit, or add one to a catalogue file.",
                "Укажите подходящую серию или добавьте её в файл каталога.")),
    };

    public static Finding Oversized(ValveDuty duty, Product product, Selection selection, Product? alternative) => new("valve-oversized", Severity.Warning, [duty.Id],
        Text.Of(
            $"The duty needs Kv {selection.KvRequired}, but the nearest valve that is allowed, {product.Designation}, has {selection.KvSet} and will work over only a part of its stroke.",
            $"Требуется Kv {selection.KvRequired}, а у ближайшего допустимого клапана {product.Designation} — {selection.KvSet}: он будет работать лишь на части хода."),
        Either(Text.Of($"Use a valve with a Kvs near {selection.KvRequired}.", $"Примените клапан с Kvs около {selection.KvRequired}."), alternative))
    {
        Summary = new(
            Text.Plain(
                "The nearest valves that are allowed are far larger than these duties need, and will work over only a part of their stroke.",
                "Ближайшие допустимые клапаны намного больше, чем требуется, и будут работать лишь на части хода."),
            Text.Plain("Use valves with a Kvs near the Kv given for each.", "Примените клапаны с Kvs, близкой к указанной для каждого.")),
    };

    public static Finding BelowRange(ValveDuty duty, Product product, Selection selection, Product? alternative) => new("kv-below-range", duty.DropRule == DropRule.AtMost ? Severity.Info : Severity.Warning, [duty.Id],
        Text.Of(
            $"At its lowest setting {product.Designation} has Kv {selection.KvSet} and takes only {selection.Drop} of {duty.Drop}.",
            $"При наименьшей настройке {product.Designation} имеет Kv {selection.KvSet} и гасит лишь {selection.Drop} из {duty.Drop}."),
        Either(
            Text.Of(
                $"Use a valve that can be set to Kv {selection.KvRequired}, or leave it only {selection.Drop} by taking the rest upstream.",
                $"Примените клапан, настраиваемый на Kv {selection.KvRequired}, или оставьте на него лишь {selection.Drop}, погасив остальное выше по потоку."),
            alternative))
    {
        Summary = new(
            Text.Plain(
                "Even at their lowest settings these valves take less than they should.",
                "Даже при наименьшей настройке эти клапаны гасят меньше, чем нужно."),
            Text.Plain(
                "Use valves that can be set to the Kv given for each, or take the excess pressure upstream.",
                "Примените клапаны, настраиваемые на указанную для каждого Kv, или погасите избыток давления выше по потоку.")),
    };

    public static Finding AboveRange(ValveDuty duty, Product product, Selection selection, Product? alternative) => new("kv-above-range", Severity.Warning, [duty.Id],
        Text.Of(
            $"Fully open, {product.Designation} has Kv {selection.KvSet} and takes {selection.Drop}, where only {duty.Drop} is left for it.",
            $"Полностью открытый {product.Designation} имеет Kv {selection.KvSet} и теряет {selection.Drop}, тогда как на него остаётся лишь {duty.Drop}."),
        Either(
            Text.Of(
                $"Use a valve with a Kvs of at least {selection.KvRequired}, or raise the available pressure by {AtLeast(selection.Drop - duty.Drop)}.",
                $"Примените клапан с Kvs не менее {selection.KvRequired} или увеличьте располагаемый перепад на {AtLeast(selection.Drop - duty.Drop)}."),
            alternative))
    {
        Summary = new(
            Text.Plain(
                "Even fully open, these valves take more than is left for them.",
                "Даже полностью открытые, эти клапаны теряют больше, чем на них остаётся."),
            Text.Plain(
                "Use valves with the Kvs given for each, or raise the available pressure.",
                "Примените клапаны с указанной для каждого Kvs или увеличьте располагаемый перепад.")),
    };

    public static Finding CoarseDial(ValveDuty duty, Product product, Selection selection, double error) => new("coarse-dial", Severity.Info, [duty.Id],
        Text.Of(
            $"The nearest step of {product.Designation} has Kv {selection.KvSet} in place of {selection.KvRequired}, which changes the flow by about {SizingSteps.Percent(error)}.",
            $"Ближайшее деление шкалы {product.Designation} даёт Kv {selection.KvSet} вместо {selection.KvRequired}, что меняет расход примерно на {SizingSteps.Percent(error)}."),
        FinerOrTrim)
    {
        Summary = FindingSummary.Of(
            "The nearest steps of these valves change their flows by more than the tolerance.",
            "Ближайшие деления шкалы этих клапанов меняют расход больше, чем на допуск."),
    };

    public static Finding NoCurve(ValveDuty duty, Product product, Kv kv) => new("no-setting-table", Severity.Warning, [duty.Id],
        Text.Of($"The catalogue has no table of settings for {product.Designation}.", $"В каталоге нет таблицы настроек для {product.Designation}."),
        Text.Of($"Add the maker's table to a catalogue file, or look up the setting for Kv {kv} in it.", $"Добавьте таблицу изготовителя в файл каталога или найдите по ней настройку для Kv {kv}."))
    {
        Summary = new(
            Text.Of(
                $"The catalogue has no table of settings for these valves of {product.Series}.",
                $"В каталоге нет таблицы настроек для этих клапанов {product.Series}."),
            Text.Plain(
                "Add the maker's table to a catalogue file, or look up in it the setting for each valve's Kv.",
                "Добавьте таблицу изготовителя в файл каталога или найдите по ней настройку для Kv каждого клапана.")),
    };

    public static Finding ProvisionalCurve(ValveDuty duty, Product product, Setting setting, Kv kv) => new("provisional-data", Severity.Warning, [duty.Id],
        Text.Of($"The setting {setting.ToString()} of {product.Designation} comes from an estimated curve, and may be far off.", $"Настройка {setting.ToString()} клапана {product.Designation} получена по оценочной кривой и может быть заметно неточной."),
        Text.Of($"Set the valve to Kv {kv} by the maker's table, or add that table to a catalogue file.", $"Настройте клапан на Kv {kv} по таблице изготовителя или добавьте эту таблицу в файл каталога."))
    {
        Summary = new(
            Text.Of(
                $"The settings of these valves of {product.Series} come from an estimated curve, and may be far off.",
                $"Настройки этих клапанов {product.Series} получены по оценочной кривой и могут быть заметно неточными."),
            Text.Plain(
                "Set each valve to its Kv by the maker's table, or add that table to a catalogue file.",
                "Настройте каждый клапан на его Kv по таблице изготовителя или добавьте эту таблицу в файл каталога.")),
    };

    public static Finding ProvisionalProduct(in Demand demand, Product product) => new("provisional-data", demand.IsLineSize ? Severity.Info : Severity.Warning, [demand.Duty.Id],
        Text.Of($"The figures of {product.Designation} have not been checked against a data sheet.", $"Данные {product.Designation} не сверены с паспортом изготовителя."),
        Text.Plain(
            "Check the Kvs against the data sheet before ordering, or add the data sheet's figures to a catalogue file.",
            "Перед заказом сверьте Kvs с паспортом или добавьте паспортные данные в файл каталога."))
    {
        Summary = new(
            Text.Of(
                $"The figures of these valves of {product.Series} have not been checked against a data sheet.",
                $"Данные этих клапанов {product.Series} не сверены с паспортом изготовителя.")),
    };

    public static Finding LargerThanPipe(ValveDuty duty, Product product, int pipe) => new("valve-larger-than-pipe", Severity.Warning, [duty.Id],
        Text.Of($"{product.Designation} is larger than its DN{pipe} pipe, because no size up to the pipe's does the job.", $"{product.Designation} больше трубопровода Ду{pipe}: типоразмеры не больше трубопровода не подходят."),
        Text.Of(
            $"Enlarge the pipe to DN{product.Dn}, or accept this and fit reducers.",
            $"Увеличьте трубопровод до Ду{product.Dn} или оставьте как есть и предусмотрите переходы."))
    {
        Summary = new(
            Text.Plain(
                "These valves are larger than their pipes, because no size up to the pipe's does the job.",
                "Эти клапаны больше своих трубопроводов: типоразмеры не больше трубопровода не подходят."),
            Text.Plain(
                "Enlarge each pipe to its valve's size, or accept this and fit reducers.",
                "Увеличьте трубопроводы до размеров клапанов или оставьте как есть и предусмотрите переходы.")),
    };

    public static Finding MuchSmallerThanPipe(ValveDuty duty, Product product, int pipe) => new("valve-much-smaller-than-pipe", Severity.Warning, [duty.Id],
        Text.Of($"{product.Designation} is much smaller than its DN{pipe} pipe, because no size nearer to the pipe's does the job.", $"{product.Designation} намного меньше трубопровода Ду{pipe}: более близкие типоразмеры не подходят."),
        Text.Of(
            $"Make the pipe at the valve DN{product.Dn}, or accept this, fit reducers and support the pipe at the valve.",
            $"Уменьшите трубопровод у клапана до Ду{product.Dn} или оставьте как есть и предусмотрите переходы и опоры у клапана."))
    {
        Summary = new(
            Text.Plain(
                "These valves are much smaller than their pipes, because no size nearer to the pipe's does the job.",
                "Эти клапаны намного меньше своих трубопроводов: более близкие типоразмеры не подходят."),
            Text.Plain(
                "Make each pipe its valve's size, or accept this, fit reducers and support the pipes at the valves.",
                "Уменьшите трубопроводы до размеров клапанов или оставьте как есть и предусмотрите переходы и опоры у клапанов.")),
    };

    public static Finding HighVelocity(ValveDuty duty, Velocity velocity, Velocity limit) => new("high-velocity", Severity.Warning, [duty.Id],
        Text.Of($"The velocity in the valve is {velocity}, above the limit of {limit}, so it may be noisy.", $"Скорость в клапане {velocity} выше предельной {limit}: возможен шум."),
        Text.Of($"Use a size of at least {Math.Ceiling(ValveFormulas.LeastDn(duty.Flow, limit))} mm.", $"Примените типоразмер не менее {Math.Ceiling(ValveFormulas.LeastDn(duty.Flow, limit))} мм."))
    {
        Summary = new(
            Text.Of(
                $"The velocity in these valves is above the limit of {limit}, so they may be noisy.",
                $"Скорость в этих клапанах выше предельной {limit}: возможен шум."),
            Text.Plain("Use at least the size given for each.", "Примените типоразмеры не менее указанных.")),
    };

    public static Finding BeyondRating(ValveDuty duty, Product product, Text rating, Text figures) => new("beyond-rating", Severity.Error, [duty.Id],
        Text.Of($"{rating} of {product.Designation} is exceeded: {figures}.", $"{rating} клапана {product.Designation}: превышение, {figures}."),
        Text.Plain("Use a valve with a higher rating.", "Примените клапан с более высокими допустимыми параметрами."))
    {
        Summary = new(
            Text.Of($"{rating} of these valves is exceeded.", $"{rating} этих клапанов: превышение.")),
    };

    public static Finding LowAuthority(ValveDuty duty, double authority, PressureDifference open, PressureDifference shut, SizingSettings settings) => new("low-authority", Severity.Warning, [duty.Id],
        Text.Of(
            $"The authority is {authority}, below {settings.MinAuthority}: the open valve takes only {open} of {shut}, so it will control poorly.",
            $"Авторитет {authority} ниже {settings.MinAuthority}: открытый клапан теряет лишь {open} из {shut}, регулирование будет неустойчивым."),
        MoreAuthority(duty, open, shut, settings))
    {
        Summary = new(
            Text.Of(
                $"The authority of these valves is below {settings.MinAuthority}, so they will control poorly.",
                $"Авторитет этих клапанов ниже {settings.MinAuthority}: регулирование будет неустойчивым."),
            Text.Plain(
                "Use the smaller Kvs given for each, with the pressure that it needs.",
                "Примените указанную для каждого меньшую Kvs при необходимом для неё перепаде.")),
    };

    public static Finding Cavitates(ValveDuty duty, PressureDifference drop, PressureDifference limit, GaugePressure inletNeeded)
    {
        // The inlet pressure that is lacking could as well come off the saturation pressure.
        var cooler = OrCooler(duty.Fluid.VapourPressure - (inletNeeded - duty.InletPressure.GetValueOrDefault()));
        return new("cavitation", Severity.Warning, [duty.Id],
            Text.Of($"The valve takes {drop}, and cavitation begins at {limit}.", $"Перепад на клапане {drop}, а кавитация начинается при {limit}."),
            Text.Of(
                $"Raise the inlet pressure to {AtLeast(inletNeeded)}, or leave the valve at most {AtMost(limit)} and take the rest in a second valve behind it.{cooler}",
                $"Повысьте давление на входе до {AtLeast(inletNeeded)} или оставьте на клапан не более {AtMost(limit)}, погасив остальное вторым клапаном за ним.{cooler}"))
        {
            Summary = new(
                Text.Plain("These valves cavitate at design flow.", "В этих клапанах при расчётном расходе возникает кавитация."),
                Text.Plain(
                    "Raise the inlet pressures to those given, or share each drop between two valves.",
                    "Повысьте давления на входе до указанных или разделите каждый перепад между двумя клапанами.")),
        };
    }

    public static Finding Flashes(ValveDuty duty, AbsolutePressure outlet) => new("flashing", Severity.Error, [duty.Id],
        Text.Of(
            $"The outlet pressure, {outlet}, is below the saturation pressure, {duty.Fluid.VapourPressure}: the liquid boils, and a Kv calculated for a liquid is too small.",
            $"Давление за клапаном {outlet} ниже давления насыщения {duty.Fluid.VapourPressure}: жидкость вскипает, и Kv, рассчитанная для жидкости, занижена."),
        Text.Of(
            $"Raise the pressure behind the valve by {AtLeast(duty.Fluid.VapourPressure - outlet)}.{OrCooler(outlet)}",
            $"Повысьте давление за клапаном на {AtLeast(duty.Fluid.VapourPressure - outlet)}.{OrCooler(outlet)}"))
    {
        Summary = new(
            Text.Plain(
                "The liquid boils behind these valves, and a Kv calculated for a liquid is too small.",
                "За этими клапанами жидкость вскипает, и Kv, рассчитанная для жидкости, занижена."),
            Text.Plain(
                "Raise the pressure behind them by as much as is given, or size them by a method for flashing water.",
                "Повысьте давление за ними на указанную величину или подберите их по методике для вскипающей воды.")),
    };

    /// <summary>With the rest of the circuit losing what it does, a = Δp/(Δp + rest) gives the drop that the target authority needs.</summary>
    private static Text MoreAuthority(ValveDuty duty, PressureDifference open, PressureDifference shut, SizingSettings settings)
    {
        const double HighestAim = 0.9;
        var aim = Math.Min(Math.Max(settings.TargetAuthority, settings.MinAuthority), HighestAim);
        var drop = aim / (1 - aim) * (shut - open);
        var kvs = ValveFormulas.KvFor(duty.Flow, drop, duty.Fluid.Density);
        var dn = Math.Ceiling(ValveFormulas.LeastDn(duty.Flow, settings.MaxVelocity));
        var smaller = Text.Of(
            $"For an authority of {aim}, use a Kvs of about {kvs} in a size of at least {dn} mm, and raise the pressure across the branch by {AtLeast(drop - open)}.",
            $"Для авторитета {aim} примените Kvs около {kvs} в типоразмере не менее {dn} мм и увеличьте перепад на ветке на {AtLeast(drop - open)}.");

        // A three-way valve's authority does not depend on the pressure across its branch.
        if (duty.Role == ValveRole.ThreeWay)
        {
            return smaller;
        }

        // A regulator helps only where the branch itself needs less than this valve can control.
        var most = 1 / settings.MinAuthority * open;
        return open + (duty.SectionDrop ?? duty.TerminalDrop) < most
            ? Text.Of(
                $"{smaller} Or hold the branch with a Δp regulator that is locked at no more than {AtMost(most)}, or use a pressure-independent valve.",
                $"{smaller} Либо поставьте на ветку регулятор перепада давления, зафиксировав уставку не выше {AtMost(most)}, или примените комбинированный клапан.")
            : Text.Of($"{smaller} Or use a pressure-independent valve.", $"{smaller} Либо примените комбинированный клапан.");
    }

    /// <summary>The remedy of a place where water boils at no more than this pressure; empty where no such place is likely.</summary>
    private static Text OrCooler(AbsolutePressure saturation)
    {
        if (Saturation.At(saturation) is not { Succeeded: true, Value.Temperature.Celsius: >= CoolestReturnCelsius and var celsius })
        {
            return Text.Verbatim("");
        }

        var warmest = Temperature.FromCelsius(Math.Floor(celsius));
        return Text.Of(
            $" Or move it to where the water is at most {warmest} at the same pressure.",
            $" Либо перенесите его туда, где вода при том же давлении не горячее {warmest}.");
    }

    private static Text WhatWouldFit(in Demand demand, Product? alternative) => Either(
        demand.IsLineSize
            ? Text.Plain("Add a series with the pipe's size to a catalogue file, or choose a valve by hand and lock it at its Kvs.", "Добавьте в файл каталога серию с диаметром трубопровода или подберите клапан вручную и зафиксируйте его Kvs.")
            : demand.Duty.Role == ValveRole.Picv
            ? Text.Of(
                $"Add a series that can be set to {demand.Duty.Flow} to a catalogue file, and name it.",
                $"Добавьте в файл каталога серию, настраиваемую на {demand.Duty.Flow}, и укажите её.")
            : Text.Of(
                $"Add a series for Kv {demand.KvRequired} to a catalogue file and name it, or choose a valve by hand and lock it at its Kv.",
                $"Добавьте в файл каталога серию на Kv {demand.KvRequired} и укажите её либо подберите клапан вручную и зафиксируйте его Kv."),
        alternative);

    private static Text Either(Text remedy, Product? alternative) => alternative is null
        ? remedy
        : Text.Of($"{remedy} {alternative.Designation} (series {alternative.Series}) would fit.", $"{remedy} Подойдёт {alternative.Designation} (серия {alternative.Series}).");
}
