namespace ValveSizer.UI.Pages.Forms;

/// <summary>Something to pick, by its words.</summary>
public sealed record FieldOption(object? Value, string Label)
{
    public override string ToString() => Label;
}

/// <summary>One option out of a list.</summary>
public sealed class ChoiceField : Field
{
    private FieldOption _selected;

    internal ChoiceField(Text label, Locale locale, IEnumerable<FieldOption> options, object? initial)
        : base(label, locale)
    {
        Options = [.. options];
        _selected = Find(initial);
    }

    public IReadOnlyList<FieldOption> Options { get; private set; }

    public FieldOption? Selected
    {
        get => _selected;
        set
        {
            // A list whose options are being replaced selects nothing for a moment.
            if (value is not null && SetProperty(ref _selected, value))
            {
                OnEdited();
            }
        }
    }

    public object? Value { get => _selected.Value; set => Selected = Find(value); }

    /// <summary>The value of a field whose every option stands for one.</summary>
    internal T Chosen<T>()
        where T : struct => Value is T value ? value : throw new InvalidOperationException($"'{Label}' holds no {typeof(T).Name}.");

    /// <summary>Keeps the value if it is still on offer, and otherwise takes the first.</summary>
    internal void Offer(IEnumerable<FieldOption> options)
    {
        List<FieldOption> offered = [.. options];
        if (!offered.SequenceEqual(Options))
        {
            Options = offered;
            OnPropertyChanged(nameof(Options));
            _selected = Find(Value);
            OnPropertyChanged(nameof(Selected));
        }
    }

    private FieldOption Find(object? value) => Options.FirstOrDefault(option => Equals(option.Value, value)) ?? Options[0];
}
