using System.Windows.Controls;

namespace ValveSizer.UI.Views;

/// <summary>Shows the Check page.</summary>
public sealed partial class CheckView : UserControl
{
    public CheckView() => InitializeComponent();
}
