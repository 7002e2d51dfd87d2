using CommunityToolkit.Mvvm.ComponentModel;
using ValveSizer.UI.Hosting;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Workflow;

/// <summary>Runs one piece of work at a time, shows its progress and its outcome, and lets no exception out.</summary>
internal sealed partial class WorkRunner(ISizingHost host, WindowLanguage language) : ObservableObject, IDisposable
{
    private readonly CancellationTokenSource _closing = new();
    private CancellationTokenSource? _running;

    [ObservableProperty]
    public partial bool IsBusy { get; private set; }

    [ObservableProperty]
    public partial string Activity { get; private set; } = "";

    [ObservableProperty]
    public partial double Fraction { get; private set; }

    [ObservableProperty]
    public partial Badge? Problem { get; private set; }

    public bool IsClosed { get; private set; }

    /// <summary>Does nothing while other work runs, or once the window has closed.</summary>
    public async Task RunAsync(Func<CancellationToken, Task> work)
    {
        if (IsBusy || IsClosed)
        {
            return;
        }

        IsBusy = true;
        Problem = null;
        using var stop = CancelledOnClosing();
        _running = stop;
        try
        {
            await work(stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            Say(Tone.Neutral, Text.Plain("Stopped. Press Recalculate to start again.", "Прервано. Чтобы начать заново, нажмите «Пересчитать»."));
        }
        catch (Exception exception)
        {
            Fail(exception);
        }
        finally
        {
            _running = null;
            IsBusy = false;
        }
    }

    public void Stop() => _running?.Cancel();

    public CancellationTokenSource CancelledOnClosing() => CancellationTokenSource.CreateLinkedTokenSource(_closing.Token);

    public void Begin(Text activity, double fraction = 0) => ShowProgress(new Progress(activity, fraction));

    public void ShowProgress(Progress progress)
    {
        Activity = progress.Stage.ToString(language.Locale);
        Fraction = progress.Fraction;
    }

    public void Say(Tone tone, Text message) => Problem = new Badge(tone, message.ToString(language.Locale));

    /// <summary>What an earlier step of the same work has said matters more, and stays.</summary>
    public void SayIfSilent(Tone tone, Text message)
    {
        if (Problem is null)
        {
            Say(tone, message);
        }
    }

    public void Fail(Text reason) => Say(Tone.Error, reason);

    public void Fail(Exception exception) => Fail(host.Report(exception));

    public void Dispose()
    {
        if (!IsClosed)
        {
            IsClosed = true;
            _closing.Cancel();
            _closing.Dispose();
        }
    }
}
