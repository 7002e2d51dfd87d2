namespace ValveSizer.UI.Pages.Forms;

/// <summary>Two choices under one label.</summary>
public sealed class PairField : Field
{
    internal PairField(Text label, Locale locale, ChoiceField first, ChoiceField second)
        : base(label, locale)
    {
        First = first;
        Second = second;
        first.Edited += OnEdited;
        second.Edited += OnEdited;
    }

    public ChoiceField First { get; }
    public ChoiceField Second { get; }
}
