using System.CommandLine;
using ValveSizer.Cli.Output;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Substations;
using ValveSizer.Files.Substations;
using ValveSizer.Files.Units;

namespace ValveSizer.Cli.Commands;

/// <summary>Reads a substation from a file or from options. An option comes before the file, and the file before the settings.</summary>
internal sealed class SubstationInput(Page page)
{
    /// <summary>The method counts a tonne of network water as a cubic metre.</summary>
    private static readonly Density NominalWater = Density.FromKilogramsPerCubicMetre(1000);

    private readonly Option<string> _load = Options.Value("--load", "1200kW", page.Say("The heat load.", "Тепловая нагрузка."));
    private readonly Option<string> _flow =
        Options.Value("--flow", "12.9m3/h", page.Say("The flow of network water, in place of the load.", "Расход сетевой воды, вместо нагрузки."));
    private readonly Option<string> _supply =
        Options.Value("--supply", "150C", page.Say("The network's supply temperature.", "Температура в подающем трубопроводе сети."));
    private readonly Option<string> _return =
        Options.Value("--return", "70C", page.Say("The network's return temperature.", "Температура в обратном трубопроводе сети."));
    private readonly Option<string> _exchanger = Options.Value("--exchanger-dp", "0.2bar", page.Say(
        "The drop of the exchanger and its piping, or of the system.",
        "Потери в теплообменнике с обвязкой или в системе."));
    private readonly Option<string> _section =
        Options.Value("--section-dp", "0.05bar", page.Say("The other losses of the controlled section.", "Прочие потери регулируемого участка."));
    private readonly Option<string> _service = Options.Word<CircuitService>("--service", page.Say("What the circuit heats.", "Назначение контура."));
    private readonly Option<string> _p1 = Options.Value("--p1", "8barg", page.Say("The network's supply pressure.", "Давление в подающем трубопроводе сети."));
    private readonly Option<string> _p2 =
        Options.Value("--p2", "3.5barg", page.Say("The network's return pressure.", "Давление в обратном трубопроводе сети."));
    private readonly Option<string> _supplyLoss = Options.Value("--supply-dp", "0.1bar", page.Say(
        "The losses on the supply outside the controlled section.",
        "Потери на подаче вне регулируемого участка."));
    private readonly Option<string> _returnLoss = Options.Value("--return-dp", "0.1bar", page.Say(
        "The losses on the return outside the controlled section.",
        "Потери на обратном трубопроводе вне регулируемого участка."));
    private readonly Option<string> _placement =
        Options.Word<PipeSide>("--placement", page.Say("The pipe that the valves stand on.", "Трубопровод, на котором стоят клапаны."));
    private readonly Option<string> _regulators = Options.Word<RegulatorScheme>("--regulators", page.Say(
        "A Δp regulator for each circuit, or a common one.",
        "Регулятор перепада на каждый контур или общий."));
    private readonly Option<bool> _noisy = new("--ignore-noise")
    {
        Description = page.Say("Allow 5 m/s rather than the 3 m/s of a dwelling.", "Допустить 5 м/с вместо 3 м/с, принятых для жилых зданий."),
    };
    private readonly Option<string> _limit =
        Options.Value("--pressure-limit", "6barg", page.Say("The most pressure that the circuits may get.", "Наибольшее допустимое давление в контурах."));
    private readonly Option<string> _fill = Options.Value("--fill-pressure", "5barg", page.Say(
        "The return pressure that keeps the building filled.",
        "Давление в обратном трубопроводе, нужное для заполнения системы."));
    private readonly Option<string> _returnLimit =
        Options.Value("--return-limit", "70C", page.Say("The limit on the return temperature.", "Ограничение температуры обратной воды."));
    private readonly Option<string> _signal =
        Options.Word<ControlSignal>("--signal", page.Say("The actuator's control signal.", "Управляющий сигнал привода."));
    private readonly Option<string> _volts = Options.Value("--volts", "230", page.Say("The actuator's supply voltage.", "Напряжение питания привода."));
    private readonly Option<bool> _failSafe =
        new("--fail-safe") { Description = page.Say("An actuator with a safety function.", "Привод с функцией безопасности.") };
    private readonly Option<string> _actuator =
        Options.Value("--actuator", "CODE", page.Say("This actuator and no other.", "Исполнение привода, заданное явно."));

    public Argument<string?> File { get; } = new("FILE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = page.Say("A substation file, for several circuits.", "Файл теплового пункта, для нескольких контуров."),
    };

    public IEnumerable<Option> All =>
        [.. OfCircuit, _p1, _p2, _supplyLoss, _returnLoss, _placement, _regulators, _noisy, _limit, _fill, _returnLimit, _signal, _volts, _failSafe, _actuator];

    /// <summary>What was assumed in reading.</summary>
    public List<Finding> Findings { get; } = [];

    private Option<string>[] OfCircuit => [_load, _flow, _supply, _return, _exchanger, _section, _service];

    public Substation Read(ParseResult parsed, SubstationOptions options)
    {
        var p1 = Level(parsed, _p1);
        var p2 = Level(parsed, _p2);
        var substation = parsed.GetValue(File) is { } path
            ? FromFile(parsed, path, options)
            : new Substation(p1 ?? throw Missing(_p1), p2 ?? throw Missing(_p2), [Circuit(parsed)]);
        return substation with
        {
            P1 = p1 ?? substation.P1,
            P2 = p2 ?? substation.P2,
            SupplyLoss = parsed.Quantity(_supplyLoss, QuantityParser.ParseDrop) ?? substation.SupplyLoss,
            ReturnLoss = parsed.Quantity(_returnLoss, QuantityParser.ParseDrop) ?? substation.ReturnLoss,
            Placement = parsed.Keyword<PipeSide>(_placement) ?? substation.Placement,
            Regulators = parsed.Keyword<RegulatorScheme>(_regulators) ?? substation.Regulators,
            Options = Amend(parsed, substation.Options ?? options),
        };
    }

    private static InputException Missing(Option option) => InputException.For(option.Name, Text.Plain(
        "it is needed, unless a substation file is given.",
        "значение обязательно, если не задан файл теплового пункта."));

    private Substation FromFile(ParseResult parsed, string path, SubstationOptions options)
    {
        if (OfCircuit.FirstOrDefault(option => parsed.GetValue(option) is not null) is { } extra)
        {
            throw InputException.For(extra.Name, Text.Of(
                $"the circuits come from the file '{path}'. Give one or the other.",
                $"контуры заданы в файле «{path}». Оставьте что-то одно."));
        }

        return SubstationFile.Read(path, options).OrRefuse();
    }

    private SubstationCircuit Circuit(ParseResult parsed)
    {
        var service = parsed.Keyword<CircuitService>(_service) ?? CircuitService.Heating;
        var flow = parsed.PositiveFlow(_flow, NominalWater);
        var load = parsed.Positive(_load, QuantityParser.ParsePower, one => one.Kilowatts);
        if (flow is not null && load is not null)
        {
            throw InputException.For(_flow.Name, Text.Plain("give either the flow or --load.", "задайте либо расход, либо --load."));
        }

        var supply = parsed.Quantity(_supply, QuantityParser.ParseTemperature) ?? throw Missing(_supply);
        var back = parsed.Quantity(_return, QuantityParser.ParseTemperature) ?? throw Missing(_return);
        if (flow is null && load is null)
        {
            throw Missing(_load);
        }

        return new SubstationCircuit(Keywords.Of(service), supply, back)
        {
            Service = service,
            Flow = flow,
            Load = load,
            ExchangerDrop = parsed.PositiveDrop(_exchanger),
            SectionLoss = parsed.Quantity(_section, QuantityParser.ParseDrop) ?? PressureDifference.Zero,
        };
    }

    private SubstationOptions Amend(ParseResult parsed, SubstationOptions options) => options with
    {
        NoiseMatters = options.NoiseMatters && !parsed.GetValue(_noisy),
        PressureLimit = Level(parsed, _limit) ?? options.PressureLimit,
        FillPressure = Level(parsed, _fill) ?? options.FillPressure,
        ReturnLimit = parsed.Quantity(_returnLimit, QuantityParser.ParseTemperature) ?? options.ReturnLimit,
        Actuator = new ActuatorNeeds
        {
            Signal = parsed.Keyword<ControlSignal>(_signal) ?? options.Actuator.Signal,
            Volts = (int?)parsed.Positive(_volts, QuantityParser.ParseNumber, volts => volts) ?? options.Actuator.Volts,
            FailSafe = options.Actuator.FailSafe || parsed.GetValue(_failSafe),
            Code = parsed.GetValue(_actuator) ?? options.Actuator.Code,
        },
    };

    private GaugePressure? Level(ParseResult parsed, Option<string> option)
    {
        var level = parsed.Quantity(option, QuantityParser.ParseLevel);
        if (level is { GaugeAssumed: true, Pressure: var pressure })
        {
            Findings.Add(DutyFindings.GaugeAssumed(option.Name, pressure) with { Elements = [] });
        }

        return level?.Pressure;
    }
}
