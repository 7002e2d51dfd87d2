using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace ValveSizer.UI.ViewModels;

/// <summary>A family among a cause's elements. Its command opens the family on the Model page.</summary>
public sealed record FamilyLink(string Label, IRelayCommand OpenCommand);

/// <summary>A line of the Findings page: a cause, a consequence of one, or one of their single findings.</summary>
public sealed partial class FindingLine : ObservableObject
{
    private const int MostFamilies = 6;

    private readonly FindingEntry _entry;
    private readonly Wording _wording;
    private readonly Action _refolded;

    internal FindingLine(FindingEntry entry, int depth, Wording wording, Action refolded)
    {
        _entry = entry;
        Depth = depth;
        _wording = wording;
        _refolded = refolded;
        Finding = new FindingRow(new Finding(entry.Code, entry.Severity, entry.Elements, entry.Cause, entry.Remedy), wording);
    }

    /// <summary>What is true of all the findings that the line stands for.</summary>
    public FindingRow Finding { get; }

    /// <summary>How many lines it is folded under.</summary>
    public int Depth { get; }

    /// <summary>The same as a distance on the screen.</summary>
    public double Indent => Depth * 28;

    public IReadOnlyList<FamilyLink> Families => field ??= [.. _entry.Families.Take(MostFamilies).Select(Link)];

    public bool HasDetails => _entry.Details.Count > 1;

    public bool HasConsequences => _entry.Consequences.Count > 0;

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(DetailsLabel))]
    public partial bool ShowsDetails { get; private set; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(ConsequencesLabel))]
    public partial bool ShowsConsequences { get; private set; }

    public string DetailsLabel => Fold(ShowsDetails, Text.Plain("One by one", "По одному"), _entry.Details.Count);

    public string ConsequencesLabel => Fold(
        ShowsConsequences,
        Text.Plain("What follows from it", "Следствия"),
        _entry.WithConsequences().Skip(1).Sum(entry => entry.Details.Count));

    private IReadOnlyList<FindingLine> Details =>
        field ??= [.. _entry.Details.Select(one => Below(new FindingEntry(one.Cause, one.Remedy, [one]) { Elements = one.Elements }))];

    private IReadOnlyList<FindingLine> Consequences => field ??= [.. _entry.Consequences.Select(Below)];

    /// <summary>This line, and those that are unfolded below it.</summary>
    internal IEnumerable<FindingLine> Unfolded() =>
        (ShowsDetails ? Details : []).Concat(ShowsConsequences ? Consequences : []).SelectMany(line => line.Unfolded()).Prepend(this);

    [RelayCommand]
    private void ToggleDetails()
    {
        ShowsDetails = !ShowsDetails;
        _refolded();
    }

    [RelayCommand]
    private void ToggleConsequences()
    {
        ShowsConsequences = !ShowsConsequences;
        _refolded();
    }

    private FindingLine Below(FindingEntry entry) => new(entry, Depth + 1, _wording, _refolded);

    private FamilyLink Link(FamilyCount family) => new($"{family.Name} × {family.Count}", new RelayCommand(() => _wording.Actions?.OpenFamily(family.Name)));

    private string Fold(bool isOpen, Text title, int count) => $"{(isOpen ? "−" : "+")} {_wording.Of(title)} ({count})";
}
