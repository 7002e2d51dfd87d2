using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using ValveSizer.Core.Sizing;
using ValveSizer.UI.Hosting;
using ValveSizer.UI.Pages.Model;

namespace ValveSizer.UI.ViewModels;

/// <summary>The window's course: read, size, show, apply. One piece of work runs at a time, and none lets an exception out.</summary>
public sealed partial class SizingViewModel(ISizingHost host, Locale locale, bool changedOnly = false) : ObservableObject, IDisposable
{
    private readonly CancellationTokenSource _closing = new();
    private readonly ValveListState _list = new();
    private Locale _locale = locale;
    private CancellationTokenSource? _work;
    private Dictionary<string, ValvePin> _pins = [];
    private Proposal? _proposal;
    private bool _closed;

    public event EventHandler? CloseRequested;

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(CloseLabel))]
    public partial Words Words { get; private set; } = new(locale);

    [ObservableProperty]
    public partial string ModelTitle { get; private set; } = "";

    [ObservableProperty]
    public partial IReadOnlyList<ScopeOption> Scopes { get; private set; } = [];

    [ObservableProperty]
    public partial ScopeOption? SelectedScope { get; set; }

    [ObservableProperty]
    public partial bool ChangedOnly { get; set; } = changedOnly;

    [ObservableProperty]
    public partial bool OverwriteHandEdits { get; set; }

    [ObservableProperty]
    public partial IReadOnlyList<Badge> Summary { get; private set; } = [];

    [ObservableProperty]
    public partial IReadOnlyList<PageViewModel> Pages { get; private set; } = [];

    [ObservableProperty]
    public partial PageViewModel? SelectedPage { get; set; }

    /// <summary>Why the last piece of work failed, or what the user should know of it.</summary>
    [ObservableProperty]
    public partial Badge? Problem { get; private set; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(IsIdle))]
    [NotifyCanExecuteChangedFor(nameof(RecalculateCommand), nameof(ApplyCommand), nameof(TrialCommand), nameof(SaveCommand))]
    [NotifyPropertyChangedFor(nameof(HasPins))]
    public partial bool IsBusy { get; private set; }

    [ObservableProperty]
    public partial string Activity { get; private set; } = "";

    [ObservableProperty]
    public partial double Fraction { get; private set; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(CloseLabel))]
    public partial bool HasApplied { get; private set; }

    public bool IsIdle => !IsBusy;

    public string CloseLabel => HasApplied ? Words.Close : Words.Cancel;

    private bool CanApply => IsIdle && _proposal is { Applied: null } proposal && proposal.Sized.Checks.Any(check => !check.IsLeftAlone && !_list.Unticked.Contains(check.Id));

    /// <summary>Withdraws whatever still waits for the host, so that nothing is written after the window has closed.</summary>
    public void Dispose()
    {
        if (!_closed)
        {
            _closed = true;
            _closing.Cancel();
            _closing.Dispose();
        }
    }

    /// <summary>Takes the page that could not be drawn off the screen, and says so.</summary>
    public void Recover(Exception exception)
    {
        SelectedPage = null;
        Fail(host.Report(exception));
    }

    partial void OnSelectedScopeChanged(ScopeOption? value) => Refresh();

    partial void OnChangedOnlyChanged(bool value) => Refresh();

    partial void OnOverwriteHandEditsChanged(bool value) => Refresh();

    private void Refresh()
    {
        if (SelectedScope is not null && IsIdle)
        {
            RecalculateCommand.Execute(null);
        }
    }

    [RelayCommand(CanExecute = nameof(IsIdle))]
    private Task RecalculateAsync() => RunAsync(SizeAsync);

    [RelayCommand(CanExecute = nameof(CanApply))]
    private Task ApplyAsync() => RunAsync(cancellation => WriteAsync(trial: false, cancellation));

    [RelayCommand(CanExecute = nameof(CanApply))]
    private Task TrialAsync() => RunAsync(cancellation => WriteAsync(trial: true, cancellation));

    [RelayCommand]
    private void Stop() => _work?.Cancel();

    [RelayCommand]
    private void Close() => CloseRequested?.Invoke(this, EventArgs.Empty);

    private async Task WriteAsync(bool trial, CancellationToken cancellation)
    {
        if (_proposal is not { Applied: null } proposal)
        {
            return;
        }

        _proposal = null;
        Show(new Progress(Text.Plain("Writing to the model…", "Запись в модель…"), 0));
        var written = await proposal.Sized.ApplyAsync(trial, [.. _list.Unticked], cancellation);
        if (!written.Succeeded)
        {
            Fail(written.Error);
            return;
        }

        if (written.Value.Report is not { } report)
        {
            // The user agreed to the plan that was shown, so the refreshed one is shown first too.
            await SizeAsync(cancellation);
            Problem ??= new Badge(Tone.Warning, _locale.Pick(
                "The model has changed, so nothing was written and the plan was refreshed. Review it and apply again.",
                "Модель изменилась, поэтому ничего не записано, а расчёт обновлён. Проверьте его и примените снова."));
            return;
        }

        var outcome = new OutcomePage(report, proposal.Wording, written.Value.Note);
        try
        {
            if (!trial)
            {
                // "Now" must show what the model really holds after the writing.
                HasApplied = true;
                await SizeAsync(cancellation);
            }
        }
        finally
        {
            _proposal = trial ? proposal : _proposal is { } fresh ? fresh with { Applied = report } : null;
            Pages = [.. Pages.Where(page => page is not OutcomePage), outcome];
            SelectedPage = outcome;
        }
    }

    private async Task SizeAsync(CancellationToken cancellation)
    {
        var pageType = SelectedPage?.GetType() ?? (ChangedOnly ? typeof(CheckPage) : null);
        _proposal = null;
        SelectedPage = null;
        Pages = [];
        Summary = [];
        try
        {
            if (await ReadAsync(cancellation) is { } reading)
            {
                await SizeAsync(reading, Pins.In(_pins, reading.Catalog), pageType, cancellation);
            }
        }
        finally
        {
            if (Pages.Count == 0)
            {
                Pages = PagesWithoutPlan();
                SelectedPage = Pages.FirstOrDefault(page => page.GetType() == pageType);
            }
        }
    }

    /// <summary>The pins count only once their plan is on show, so a run that fails or is stopped leaves the earlier plan whole.</summary>
    private async Task SizeAsync(IModelReading reading, Dictionary<string, ValvePin> pins, Type? pageType, CancellationToken cancellation)
    {
        Show(new Progress(Text.Plain("Sizing…", "Подбор…"), 0.2));
        var progress = new Progress<Progress>(Show);
        var sized = await Task.Run(() => reading.Size(pins, progress, cancellation), cancellation);
        var (survey, digest) = await Task.Run(() => (sized.Plan.Survey, FindingDigest.Of(sized.Plan)), cancellation);
        var obstacles = await sized.PreviewAsync(cancellation);
        if (!obstacles.Succeeded)
        {
            Fail(obstacles.Error);
            return;
        }

        var wording = new Wording(reading.Network, _locale, this);
        var leftAlone = new HashSet<string>(sized.Checks.Where(check => check.IsLeftAlone).Select(check => check.Id));
        var plan = sized.Plan with { Valves = [.. sized.Plan.Valves.Select(valve => leftAlone.Contains(valve.Id) ? valve with { Changed = false } : valve)] };
        var checks = new CheckPage(sized.Checks, obstacles.Value, wording);
        var valves = new ValvesPage(plan, new PlanContext(wording) { Catalog = reading.Catalog, LeftAlone = leftAlone, Pins = pins, List = _list });
        var understood = new ModelFacts(reading.Settings.Model, reading.Catalog, _loadedFamilies) { Survey = survey, Network = reading.Network };
        var model = ModelPage.Of(understood, _modelState, this, _locale);
        _pins = pins;
        _proposal = new Proposal(reading, sized, plan, wording);
        Pages = [valves, model, checks, new FindingsPage(plan, digest, wording), new LoopsPage(plan, wording, reading.Settings.FlowTolerance), .. _tools];

        // Without a sized valve, the pages about valves have nothing to say, and the remedy is on the Model page.
        var wanted = Pages.FirstOrDefault(page => page.GetType() == pageType) ?? valves;
        SelectedPage = (wanted == valves || wanted == checks) && !plan.Valves.Any(PlanSummary.IsSized) ? model : wanted;

        IReadOnlyList<Badge> facts = [.. PlanSummary.Of(plan, _locale), .. checks.Summary];
        _list.TicksChanged = () =>
        {
            var unticked = plan.Valves.Count(valve => _list.Unticked.Contains(valve.Id) && !leftAlone.Contains(valve.Id));
            Summary = unticked == 0 ? facts : [.. facts, new Badge(Tone.Warning, wording.Of(Text.Of($"Not ticked: {unticked}", $"Не отмечено: {unticked}")))];
            valves.RefreshTicks();
            ApplyCommand.NotifyCanExecuteChanged();
            TrialCommand.NotifyCanExecuteChanged();
        };
        _list.TicksChanged();
        if (Pins.NotTaken(pins, plan) is [_, ..] ignored)
        {
            Problem = new Badge(Tone.Warning, wording.Of(Text.Of($"The pin could not be followed for {wording.Names(ignored)}.", $"Не удалось учесть закрепление: {wording.Names(ignored)}.")));
        }
    }

    private async Task<IModelReading?> ReadAsync(CancellationToken cancellation)
    {
        Show(new Progress(Text.Plain("Reading the model…", "Чтение модели…"), 0));
        var model = await host.DescribeAsync(cancellation);
        if (!model.Succeeded)
        {
            Fail(model.Error);
            return null;
        }

        var scope = SelectedScope?.Scope ?? (model.Value.SelectedElements > 0 && !ChangedOnly ? Scope.Selection : Scope.WholeModel);
        if (model.Value.Locale is { } chosen && chosen != _locale)
        {
            _locale = chosen;
            Words = new Words(chosen);
        }

        await OfferToolsAsync(model.Value, cancellation);
        ModelTitle = model.Value.Title;
        Scopes = ScopeOption.For(model.Value, _locale);
        SelectedScope = Scopes.FirstOrDefault(option => option.Scope == scope);
        if (SelectedScope is null)
        {
            Fail(Text.Of($"The model no longer has the system '{scope.System}'. Choose another scope.", $"В модели больше нет системы «{scope.System}». Выберите другую область."));
            return null;
        }

        var reading = await host.ReadAsync(new SizingChoices(scope, ChangedOnly, OverwriteHandEdits), cancellation);
        if (!reading.Succeeded)
        {
            Fail(reading.Error);
        }

        return reading.Value;
    }

    private async Task RunAsync(Func<CancellationToken, Task> work)
    {
        if (IsBusy || _closed)
        {
            return;
        }

        IsBusy = true;
        Problem = null;
        using var stop = _work = CancellationTokenSource.CreateLinkedTokenSource(_closing.Token);
        try
        {
            await work(stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            Problem = new Badge(Tone.Neutral, _locale.Pick("Stopped. Press Recalculate to start again.", "Прервано. Чтобы начать заново, нажмите «Пересчитать»."));
        }
        catch (Exception exception)
        {
            Fail(host.Report(exception));
        }
        finally
        {
            _work = null;
            IsBusy = false;
        }
    }

    private void Show(Progress progress)
    {
        Activity = progress.Stage.ToString(_locale);
        Fraction = progress.Fraction;
    }

    private void Fail(Text reason) => Problem = new Badge(Tone.Error, reason.ToString(_locale));

    /// <summary>A plan on show. The one that follows an Apply carries its report, and cannot be applied.</summary>
    private sealed record Proposal(IModelReading Reading, IProposal Sized, Plan Plan, Wording Wording, ApplyReport? Applied = null);
}
