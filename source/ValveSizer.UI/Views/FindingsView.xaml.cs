using System.Windows.Controls;

namespace ValveSizer.UI.Views;

/// <summary>Shows the Findings page.</summary>
public sealed partial class FindingsView : UserControl
{
    public FindingsView() => InitializeComponent();
}
