using System.Windows.Controls;

namespace ValveSizer.UI.Views;

/// <summary>Shows the outcome of an Apply or a trial run.</summary>
public sealed partial class OutcomeView : UserControl
{
    public OutcomeView() => InitializeComponent();
}
