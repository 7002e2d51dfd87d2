using System.Windows.Controls;

namespace ValveSizer.UI.Views;

/// <summary>Shows the Loops page.</summary>
public sealed partial class LoopsView : UserControl
{
    public LoopsView() => InitializeComponent();
}
