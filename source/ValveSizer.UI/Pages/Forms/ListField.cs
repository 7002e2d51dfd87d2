using System.Collections.ObjectModel;
using System.Windows.Input;
using CommunityToolkit.Mvvm.Input;

namespace ValveSizer.UI.Pages.Forms;

/// <summary>A member of an ordered list.</summary>
/// <param name="Value">What it stands for.</param>
/// <param name="Label">Its name.</param>
/// <param name="Note">Why it has no effect; empty when it has.</param>
public sealed record ListEntry(object Value, string Label, string Note = "")
{
    /// <summary>Where the unit of a plain number is typed.</summary>
    public TextField? UnitField { get; init; }

    public bool HasUnit => UnitField is not null;
    public bool IsIdle => Note.Length > 0;
}

/// <summary>An ordered list. What is picked goes to its head.</summary>
public sealed class ListField : Field
{
    private readonly Func<object, ListEntry> _describe;

    internal ListField(Text label, Locale locale, IEnumerable<FieldOption> options, Func<object, ListEntry> describe)
        : base(label, locale)
    {
        _describe = describe;
        Options = [new(null, locale.Pick("Add…", "Добавить…")), .. options];
        RemoveCommand = new RelayCommand<ListEntry>(Remove);
        PreferCommand = new RelayCommand<ListEntry>(PutFirst);
    }

    public ObservableCollection<ListEntry> Entries { get; } = [];
    public IReadOnlyList<FieldOption> Options { get; }
    public bool CanPick => Options.Count > 1;
    public ICommand RemoveCommand { get; }
    public ICommand PreferCommand { get; }
    public string RemoveLabel => Locale.Pick("Remove", "Убрать");
    public string PreferLabel => Locale.Pick("Put first", "Поставить первым");
    public string Prompt => CanPick ? Options[0].Label : Locale.Pick("Nothing fits", "Нет подходящих");

    /// <summary>The option that was picked last.</summary>
    public FieldOption? Picked
    {
        get;
        set
        {
            if (SetProperty(ref field, value) && value?.Value is { } picked)
            {
                var entry = Describe(picked);
                var same = Entries.FirstOrDefault(one => string.Equals(one.Label, entry.Label, StringComparison.OrdinalIgnoreCase));
                if (same is not null)
                {
                    Entries.Remove(same);
                }

                Entries.Insert(0, same ?? entry);
                IsTouched = true;
                OnEdited();
            }
        }
    }

    /// <summary>The user changed the list since it was filled.</summary>
    internal bool IsTouched { get; private set; }

    internal void Fill(IEnumerable<object> values)
    {
        Entries.Clear();
        foreach (var value in values)
        {
            Entries.Add(Describe(value));
        }

        Picked = null;
        IsTouched = false;
        OnEdited();
    }

    private ListEntry Describe(object value)
    {
        var entry = _describe(value);
        entry.UnitField?.Edited += OnChanged;
        return entry;
    }

    private void Remove(ListEntry? entry)
    {
        if (entry is not null)
        {
            Entries.Remove(entry);
            OnChanged();
        }
    }

    private void PutFirst(ListEntry? entry)
    {
        if (entry is not null)
        {
            Entries.Move(Entries.IndexOf(entry), 0);
            OnChanged();
        }
    }

    private void OnChanged()
    {
        Picked = null;
        IsTouched = true;
        OnEdited();
    }
}
