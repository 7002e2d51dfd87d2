using ValveSizer.Core.Networks;
using ValveSizer.Core.Quantities;
using ValveSizer.UI.Pages.Forms;

namespace ValveSizer.UI.Pages.Model;

/// <summary>A system's design temperatures: both, or neither.</summary>
internal sealed class SystemRuleForm : RuleForm
{
    // The range of the settings file.
    private const double LeastCelsius = -50;
    private const double MostCelsius = 350;

    private readonly string _system;
    private readonly DesignTemperatures? _stored;
    private readonly NumberField _supply;
    private readonly NumberField _return;
    private DesignTemperatures? _typed;

    public SystemRuleForm(Locale locale, string system, DesignTemperatures? stored)
        : base(locale)
    {
        _system = system;
        _stored = stored;
        _typed = stored;
        var measure = Measure.Temperature(locale);
        _supply = Section.Number("Supply temperature", "Температура подачи", measure, stored?.Supply.Celsius, LeastCelsius, MostCelsius);
        _return = Section.Number("Return temperature", "Температура обратки", measure, stored?.Return.Celsius, LeastCelsius, MostCelsius);
        Section.Note = locale.Pick(
            "They turn a load into a flow for each terminal that states no temperatures of its own.",
            "По ним нагрузка пересчитывается в расход у потребителей, для которых температуры не заданы.");
    }

    protected override bool Differs => _typed != _stored;

    public override ModelRules ApplyTo(ModelRules rules) => rules.With(_system, _typed);

    protected override void Review()
    {
        var eitherIsGiven = _supply.Trimmed is not null || _return.Trimmed is not null;
        var supply = _supply.Read(required: eitherIsGiven);
        var back = _return.Read(required: eitherIsGiven);
        _typed = supply is { } from && back is { } to ? new DesignTemperatures(Temperature.FromCelsius(from), Temperature.FromCelsius(to)) : null;
        if (_typed is not null && supply == back)
        {
            _return.Refuse(Text.Plain("It must differ from the supply temperature.", "Должна отличаться от температуры подачи."));
        }
    }
}
