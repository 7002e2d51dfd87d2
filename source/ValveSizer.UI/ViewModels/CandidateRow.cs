using CommunityToolkit.Mvvm.Input;

namespace ValveSizer.UI.ViewModels;

/// <summary>A product that was not chosen, and why.</summary>
public sealed partial class CandidateRow
{
    private readonly Alternative _other;
    private readonly PinEditor _pin;
    private readonly Wording _wording;

    internal CandidateRow(Alternative other, PinEditor pin, Wording wording) => (_other, _pin, _wording) = (other, pin, wording);

    public string Product => _other.Product.Designation;
    public string Detail =>
        Wording.Line(_other.Setting is { } setting ? _wording.Locale.Pick("set ", "настр. ") + setting : null, _other.Drop?.ToString(_wording.Locale));
    public string Reason => _wording.Of(_other.Reason);

    public Badge Status => _other.Verdict switch
    {
        AlternativeVerdict.Lost => new(Tone.Good, _wording.Locale.Pick("Allowed", "Допустим")),
        AlternativeVerdict.WouldFit => new(Tone.Neutral, _wording.Locale.Pick("Would fit", "Подошёл бы")),
        _ => new(Tone.Warning, _wording.Locale.Pick("Rejected", "Отклонён")),
    };

    private bool CanPin => _pin.CanPin;

    [RelayCommand(CanExecute = nameof(CanPin))]
    private Task PinAsync() => _pin.PinProductAsync(_other.Product);
}
