using CommunityToolkit.Mvvm.ComponentModel;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Workflow;

/// <summary>The window's language and units, which follow the project's while the window is open.</summary>
internal sealed partial class WindowLanguage(Locale locale) : ObservableObject
{
    public Locale Locale { get; private set; } = locale;

    [ObservableProperty]
    public partial Words Words { get; private set; } = new(locale);

    public void Use(Locale chosen)
    {
        if (chosen != Locale)
        {
            Locale = chosen;
            Words = new Words(chosen);
        }
    }
}
