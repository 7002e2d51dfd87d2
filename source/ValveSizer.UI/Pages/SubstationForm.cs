using ValveSizer.Core.Quantities;
using ValveSizer.Core.Substations;
using ValveSizer.UI.Pages.Forms;

namespace ValveSizer.UI.Pages;

/// <summary>A substation with one circuit or several.</summary>
internal sealed class SubstationForm
{
    private readonly Locale _locale;
    private readonly Action _edited;
    private readonly FormSection _network, _needs;
    private readonly NumberField _p1, _p2, _supplyLoss, _returnLoss;
    private readonly ChoiceField _placement, _regulators;
    private readonly SubstationOptionsForm _options;
    private readonly List<Circuit> _circuits = [];
    private int _made;

    public SubstationForm(Locale locale, SubstationOptions options, Action edited)
    {
        _locale = locale;
        _edited = edited;
        _network = new(locale, "Heat network", "Тепловая сеть", edited);
        _p1 = _network.Number("Supply pressure P1", "Давление подачи P1", Measure.Level(locale));
        _p2 = _network.Number("Return pressure P2", "Давление обратки P2", Measure.Level(locale), least: NumberField.LeastGaugeKpa);
        _supplyLoss = _network.Number("Losses on the supply", "Потери на подаче", Measure.Drop(locale), 0, least: 0);
        _returnLoss = _network.Number("Losses on the return", "Потери на обратке", Measure.Drop(locale), 0, least: 0);
        _placement = _network.Choice(
            "Valves stand on the", "Клапаны стоят на",
            [_network.Option(PipeSide.Supply, "supply", "подаче"), _network.Option(PipeSide.Return, "return", "обратке")]);
        _regulators = _network.Choice(
            "Δp regulator", "Регулятор перепада",
            [_network.Option(RegulatorScheme.PerCircuit, "for each circuit", "на каждый контур"), _network.Option(RegulatorScheme.Common, "common", "общий")]);
        _needs = new(locale, "Requirements", "Требования", edited);
        _options = new SubstationOptionsForm(_needs, options);
        AddCircuit();
    }

    public IReadOnlyList<FormSection> Sections => [_network, .. _circuits.Select(circuit => circuit.Section), _needs];

    /// <summary>Null while a field is wrong or missing, which that field then says.</summary>
    public Substation? Read()
    {
        _regulators.IsVisible = _circuits.Count > 1;
        foreach (var circuit in _circuits)
        {
            circuit.Add.IsVisible = circuit == _circuits[^1];
            circuit.Remove.IsVisible = _circuits.Count > 1;
        }

        var p1 = _p1.Read(required: true);
        var p2 = _p2.Read(required: true);
        if (p2 >= p1)
        {
            _p2.Refuse(Text.Plain("It must be below P1.", "Должно быть ниже P1."));
        }

        var substation = new Substation(
            GaugePressure.FromKilopascals(p1 ?? 0),
            GaugePressure.FromKilopascals(p2 ?? 0),
            _circuits.ConvertAll(circuit => circuit.Read()))
        {
            SupplyLoss = PressureDifference.FromKilopascals(_supplyLoss.Read(required: true) ?? 0),
            ReturnLoss = PressureDifference.FromKilopascals(_returnLoss.Read(required: true) ?? 0),
            Placement = _placement.Chosen<PipeSide>(),
            Regulators = _regulators.IsVisible ? _regulators.Chosen<RegulatorScheme>() : RegulatorScheme.PerCircuit,
            Options = _options.Read(),
        };
        return Sections.Any(section => section.Faulty.Any()) ? null : substation;
    }

    private void AddCircuit()
    {
        _made++;
        var name = Text.Of($"Circuit {_made}", $"Контур {_made}").ToString(_locale);
        var section = new FormSection(_locale, name, name, _edited);
        var service = section.Choice(
            "Service", "Назначение",
            [section.Option(CircuitService.Heating, "heating", "отопление"), section.Option(CircuitService.HotWater, "hot water", "ГВС")]);
        var given = section.Choice("Given", "Задано", [section.Option(true, "load", "нагрузка"), section.Option(false, "flow", "расход")], true);
        var load = section.Number("Load", "Нагрузка", Measure.Power(_locale));
        var flow = section.Number("Flow", "Расход", Measure.Flow(_locale, Measure.NominalWater));
        var supply = section.Number("Supply temperature", "Температура подачи", Measure.Temperature(_locale), least: 0);
        var back = section.Number("Return temperature", "Температура обратки", Measure.Temperature(_locale), least: 0);
        var exchanger = section.Number("Exchanger's drop", "Потери в теплообменнике", Measure.Drop(_locale));
        var other = section.Number("Other losses of the section", "Прочие потери участка", Measure.Drop(_locale), 0, least: 0);
        var remove = section.Button(
            "Remove this circuit", "Убрать этот контур",
            () => Change(() => _circuits.RemoveAll(circuit => circuit.Section == section)));
        _circuits.Add(new Circuit(section, section.Button("Add a circuit", "Добавить контур", () => Change(AddCircuit)), remove, Read));

        SubstationCircuit Read()
        {
            load.IsVisible = given.Value is true;
            flow.IsVisible = given.Value is false;
            var from = supply.Read(required: true);
            var to = back.Read(required: true);
            if (to >= from)
            {
                back.Refuse(Text.Plain("It must be below the supply temperature.", "Должна быть ниже температуры подачи."));
            }

            return new SubstationCircuit(name, Temperature.FromCelsius(from ?? 0), Temperature.FromCelsius(to ?? 0))
            {
                Service = service.Chosen<CircuitService>(),
                Load = load.Read(required: true) is { } heat ? Power.FromKilowatts(heat) : null,
                Flow = flow.Read(required: true) is { } stated ? Flow.FromCubicMetresPerHour(stated) : null,
                ExchangerDrop = exchanger.Read() is { } drop ? PressureDifference.FromKilopascals(drop) : null,
                SectionLoss = PressureDifference.FromKilopascals(other.Read(required: true) ?? 0),
            };
        }
    }

    private void Change(Action change)
    {
        change();
        _edited();
    }

    private sealed record Circuit(FormSection Section, ActionField Add, ActionField Remove, Func<SubstationCircuit> Read);
}
