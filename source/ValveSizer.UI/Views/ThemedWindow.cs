using System.Runtime.InteropServices;
using System.Windows;
using System.Windows.Interop;
using System.Windows.Media;
using System.Windows.Threading;

namespace ValveSizer.UI.Views;

/// <summary>A window that lives in another program's process: it takes that program's theme, and keeps its own errors from ending it.</summary>
public class ThemedWindow : Window
{
    private const int DarkTitleBar = 20;
    private const int MostFaults = 5;

    private ResourceDictionary? _palette;
    private bool _isDark;
    private int _faults;

    protected ThemedWindow()
    {
        WindowStartupLocation = WindowStartupLocation.CenterOwner;
        ShowInTaskbar = false;
        UseLayoutRounding = true;
        FontFamily = new FontFamily("Segoe UI");
        FontSize = 13;
        Icon = ValveIcon.Large;
        TextOptions.SetTextFormattingMode(this, TextFormattingMode.Display);
        SetResourceReference(BackgroundProperty, "Ground");
        SetResourceReference(ForegroundProperty, "Ink");
        SourceInitialized += (_, _) =>
        {
            Dispatcher.UnhandledException += OnUnhandled;
            PaintTitleBar();
        };
        Closed += (_, _) => Dispatcher.UnhandledException -= OnUnhandled;
    }

    /// <summary>Raised for an error in this window's layout or event handlers, which goes no further.</summary>
    public event EventHandler<DispatcherUnhandledExceptionEventArgs>? Faulted;

    public void UseTheme(bool isDark)
    {
        if (_palette is not null && isDark == _isDark)
        {
            return;
        }

        var old = _palette;
        var theme = new Uri($"/ValveSizer.UI;component/Themes/{(isDark ? "Dark" : "Light")}.xaml", UriKind.Relative);
        _palette = (ResourceDictionary)Application.LoadComponent(theme);
        _isDark = isDark;
        Resources.MergedDictionaries.Add(_palette);
        Resources.MergedDictionaries.Remove(old);
        PaintTitleBar();
    }

    protected void FitScreen()
    {
        Width = Math.Min(Width, SystemParameters.WorkArea.Width);
        Height = Math.Min(Height, SystemParameters.WorkArea.Height);
    }

    private static bool IsHalfLaidOut(DependencyObject visual) => visual is not UIElement { Visibility: Visibility.Collapsed }
        && (visual is UIElement { IsMeasureValid: false } or UIElement { IsArrangeValid: false }
            || Enumerable.Range(0, VisualTreeHelper.GetChildrenCount(visual)).Any(index => IsHalfLaidOut(VisualTreeHelper.GetChild(visual, index))));

    [DllImport("dwmapi.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int DwmSetWindowAttribute(IntPtr window, int attribute, ref int value, int size);

    private void PaintTitleBar()
    {
        var handle = new WindowInteropHelper(this).Handle;
        var dark = _isDark ? 1 : 0;
        if (handle != IntPtr.Zero)
        {
            // An older Windows refuses, and keeps its light title bar.
            _ = DwmSetWindowAttribute(handle, DarkTitleBar, ref dark, sizeof(int));
        }
    }

    /// <summary>The dispatcher is shared with the host and other add-ins, whose errors are left to them.</summary>
    private void OnUnhandled(object sender, DispatcherUnhandledExceptionEventArgs e)
    {
        var trace = e.Exception.ToString();
        bool Names(string word) => trace.Split([word], StringSplitOptions.None).Length > 1;
        if (e.Handled || !(Names("ValveSizer.") || (Names("ContextLayoutManager") && IsHalfLaidOut(this))))
        {
            return;
        }

        e.Handled = true;
        Faulted?.Invoke(this, e);

        // WPF tries a failed layout again without end.
        if (++_faults == MostFaults)
        {
            Content = null;
            Close();
        }
    }
}
