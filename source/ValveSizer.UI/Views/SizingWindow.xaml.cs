using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Views;

/// <summary>The main window. It starts sizing as it opens, and disposes of its view model as it closes.</summary>
public sealed partial class SizingWindow : ThemedWindow
{
    public SizingWindow(SizingViewModel viewModel)
    {
        DataContext = viewModel;
        InitializeComponent();
        FitScreen();
        Logo.Source = Icon;
        viewModel.CloseRequested += (_, _) => Close();
        Faulted += (_, fault) => viewModel.Recover(fault.Exception);
        Closed += (_, _) => viewModel.Dispose();

        // Work started by the dispatcher continues on it, whatever context the host's thread has.
        _ = Dispatcher.InvokeAsync(() => viewModel.RecalculateCommand.Execute(null));
    }
}
