using ValveSizer.UI.Hosting;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Workflow;

/// <summary>Brings elements into view in the model. It runs beside other work.</summary>
internal sealed class ElementLocator(ISizingHost host, WorkRunner work)
{
    private CancellationTokenSource? _latest;

    /// <summary>A request that the host has not begun gives way to the next.</summary>
    public async Task ShowAsync(IReadOnlyList<string> ids)
    {
        if (work.IsClosed)
        {
            return;
        }

        _latest?.Cancel();
        using var request = work.CancelledOnClosing();
        _latest = request;
        try
        {
            var shown = await host.ShowAsync(ids, request.Token);
            if (!shown.Succeeded || !shown.Value)
            {
                work.Say(Tone.Warning, shown.Error ?? Text.Plain("The element is not in the model.", "Этого элемента нет в модели."));
            }
        }
        catch (OperationCanceledException) when (request.IsCancellationRequested)
        {
            // Another element is wanted by now.
        }
        catch (Exception exception)
        {
            work.Fail(exception);
        }
        finally
        {
            if (_latest == request)
            {
                _latest = null;
            }
        }
    }
}
