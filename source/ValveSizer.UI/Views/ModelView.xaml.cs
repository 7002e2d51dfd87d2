using System.Windows;
using System.Windows.Controls;
using System.Windows.Input;
using System.Windows.Threading;
using ValveSizer.UI.Pages.Model;

namespace ValveSizer.UI.Views;

/// <summary>Enter leads from a row to its fields, and from a field to saving. A double click shows a row's elements in the model.</summary>
internal sealed partial class ModelView : UserControl
{
    public ModelView()
    {
        InitializeComponent();
        DataContextChanged += (_, _) => NameColumns();
    }

    private ModelPage? Page => DataContext as ModelPage;

    private static void Run(ICommand? command)
    {
        if (command?.CanExecute(null) == true)
        {
            command.Execute(null);
        }
    }

    /// <summary>Columns stand outside the visual tree, where no binding reaches the page.</summary>
    private void NameColumns()
    {
        if (Page?.Labels is { } labels)
        {
            NameColumn.Header = labels.Name;
            CountColumn.Header = labels.Count;
            TakenForColumn.Header = labels.TakenFor;
            SourcesColumn.Header = labels.Sources;
            MissingColumn.Header = labels.Missing;
        }
    }

    private void OnSelectionChanged(object sender, SelectionChangedEventArgs e) => Dispatcher.InvokeAsync(ScrollToSelection, DispatcherPriority.Loaded);

    private void ScrollToSelection()
    {
        if (ModelTable.SelectedItem is { } row)
        {
            ModelTable.ScrollIntoView(row);
        }
    }

    private void OnTableKey(object sender, KeyEventArgs e)
    {
        if (e.Key == Key.Enter)
        {
            Fields.MoveFocus(new TraversalRequest(FocusNavigationDirection.First));
            e.Handled = true;
        }
    }

    private void OnEditorKey(object sender, KeyEventArgs e)
    {
        if (e.Key == Key.Enter)
        {
            Run(Page?.SaveCommand);
            e.Handled = true;
        }
    }

    private void OnDoubleClick(object sender, MouseButtonEventArgs e)
    {
        if (e.OriginalSource is DependencyObject clicked && ItemsControl.ContainerFromElement(ModelTable, clicked) is DataGridRow)
        {
            Run(Page?.ShowCommand);
        }
    }
}
