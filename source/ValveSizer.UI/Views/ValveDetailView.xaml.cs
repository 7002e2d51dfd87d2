using System.Windows.Controls;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Views;

/// <summary>Shows the selected valve in detail.</summary>
public sealed partial class ValveDetailView : UserControl
{
    public ValveDetailView() => InitializeComponent();

    /// <summary>Pins once the list has closed, and only what belongs to this valve's own list: the boxes also change when another valve is selected.</summary>
    private void OnPinChosen(object? sender, EventArgs e)
    {
        if (DataContext is not ValveDetail { Pin: var pin } || sender is not ComboBox { IsDropDownOpen: false, SelectedItem: { } chosen })
        {
            return;
        }

        if (pin.Products.FirstOrDefault(option => ReferenceEquals(option, chosen)) is { } product)
        {
            pin.Product = product;
        }
        else
        {
            pin.Setting = pin.Settings.FirstOrDefault(option => ReferenceEquals(option, chosen));
        }
    }
}
