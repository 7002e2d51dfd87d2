using CommunityToolkit.Mvvm.ComponentModel;
using ValveSizer.UI.Hosting;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Workflow;

/// <summary>Holds what the user has chosen to size, and reads the model for it.</summary>
internal sealed partial class ScopeReader(ISizingHost host, WorkRunner work, WindowLanguage language, ToolPages tools) : ObservableObject
{
    public event Action? ChoiceChanged;

    [ObservableProperty]
    public partial string ModelTitle { get; private set; } = "";

    [ObservableProperty]
    public partial IReadOnlyList<ScopeOption> Scopes { get; private set; } = [];

    [ObservableProperty]
    public partial ScopeOption? SelectedScope { get; set; }

    [ObservableProperty]
    public partial bool ChangedOnly { get; set; }

    [ObservableProperty]
    public partial bool OverwriteHandEdits { get; set; }

    /// <summary>The language and the tool pages follow the project too. Null when the reading fails, which the window then says.</summary>
    public async Task<IModelReading?> ReadAsync(CancellationToken cancellation)
    {
        work.Begin(Text.Plain("Reading the model…", "Чтение модели…"));
        var described = await host.DescribeAsync(cancellation);
        if (!described.Succeeded)
        {
            work.Fail(described.Error);
            return null;
        }

        var model = described.Value;
        var scope = SelectedScope?.Scope ?? FirstScope(model);
        language.Use(model.Locale ?? language.Locale);
        await tools.RefreshAsync(model, cancellation);
        ModelTitle = model.Title;
        Scopes = ScopeOption.For(model, language.Locale);
        SelectedScope = Scopes.FirstOrDefault(option => option.Scope == scope);
        if (SelectedScope is null)
        {
            work.Fail(Text.Of(
                $"The model no longer has the system '{scope.System}'. Choose another scope.",
                $"В модели больше нет системы «{scope.System}». Выберите другую область."));
            return null;
        }

        var reading = await host.ReadAsync(new SizingChoices(scope, ChangedOnly, OverwriteHandEdits), cancellation);
        if (!reading.Succeeded)
        {
            work.Fail(reading.Error);
        }

        return reading.Value;
    }

    private Scope FirstScope(ModelOverview model) => model.SelectedElements > 0 && !ChangedOnly ? Scope.Selection : Scope.WholeModel;

    partial void OnSelectedScopeChanged(ScopeOption? value) => ChoiceChanged?.Invoke();

    partial void OnChangedOnlyChanged(bool value) => ChoiceChanged?.Invoke();

    partial void OnOverwriteHandEditsChanged(bool value) => ChoiceChanged?.Invoke();
}
