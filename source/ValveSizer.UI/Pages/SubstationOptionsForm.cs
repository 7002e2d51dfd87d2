using ValveSizer.Core.Quantities;
using ValveSizer.Core.Substations;
using ValveSizer.UI.Pages.Forms;

namespace ValveSizer.UI.Pages;

/// <summary>What is asked of a substation, in the settings and in the calculator alike.</summary>
internal sealed class SubstationOptionsForm(FormSection section, SubstationOptions initial)
{
    private readonly FlagField _noise = section.Flag("Noise matters, as in a dwelling", "Учитывать шум, как в жилом здании", initial.NoiseMatters);
    private readonly NumberField _limit = section.Number(
        "Maximum pressure in the circuits", "Наибольшее давление в контурах",
        Measure.Level(section.Locale),
        initial.PressureLimit?.Kilopascals, least: 1, most: 10000);
    private readonly NumberField _fill = section.Number(
        "Return pressure that keeps the building filled", "Давление заполнения системы",
        Measure.Level(section.Locale),
        initial.FillPressure?.Kilopascals, least: 1, most: 10000);
    private readonly NumberField _return = section.Number(
        "Limit on the return temperature", "Предел температуры обратной воды",
        Measure.Temperature(section.Locale),
        initial.ReturnLimit?.Celsius, least: 1, most: 350);
    private readonly ChoiceField _signal = section.Choice(
        "Actuator's signal", "Сигнал привода",
        [section.Option(ControlSignal.ThreePoint, "three-point", "трёхпозиционный"), section.Option(ControlSignal.Analogue, "analogue", "аналоговый")],
        initial.Actuator.Signal);
    private readonly NumberField _volts =
        section.Number("Actuator's supply, V", "Питание привода, В", Measure.Whole, initial.Actuator.Volts, least: 1, most: 1000);
    private readonly FlagField _failSafe = section.Flag("Actuator with a safety function", "Привод с функцией безопасности", initial.Actuator.FailSafe);
    private readonly TextField _code = section.Words("This actuator only", "Только этот привод", initial.Actuator.Code);

    public SubstationOptions Read() => initial with
    {
        NoiseMatters = _noise.IsOn,
        PressureLimit = _limit.Read() is { } limit ? GaugePressure.FromKilopascals(limit) : null,
        FillPressure = _fill.Read() is { } fill ? GaugePressure.FromKilopascals(fill) : null,
        ReturnLimit = _return.Read() is { } back ? Temperature.FromCelsius(back) : null,
        Actuator = new ActuatorNeeds
        {
            Signal = _signal.Chosen<ControlSignal>(),
            Volts = (int?)_volts.Read(required: true) ?? initial.Actuator.Volts,
            FailSafe = _failSafe.IsOn,
            Code = _code.Trimmed,
        },
    };
}
