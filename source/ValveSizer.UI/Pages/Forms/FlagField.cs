namespace ValveSizer.UI.Pages.Forms;

/// <summary>A tick box.</summary>
public sealed class FlagField(Text label, Locale locale, bool initial) : Field(label, locale)
{
    private bool _isOn = initial;

    public bool IsOn
    {
        get => _isOn;
        set
        {
            if (SetProperty(ref _isOn, value))
            {
                OnEdited();
            }
        }
    }
}
