namespace ValveSizer.UI.Pages.Forms;

/// <summary>A line of typed text.</summary>
public class TextField(Text label, Locale locale, string initial) : Field(label, locale)
{
    private string _entry = initial;

    public string Entry
    {
        get => _entry;
        set
        {
            if (SetProperty(ref _entry, value ?? ""))
            {
                OnEdited();
            }
        }
    }

    /// <summary>The unit of a number that is typed without one, or what a figure with its own unit comes to.</summary>
    public string Symbol { get; protected set => SetProperty(ref field, value); } = "";

    internal string? Trimmed => string.IsNullOrWhiteSpace(Entry) ? null : Entry.Trim();
}
