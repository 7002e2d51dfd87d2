using System.Collections.ObjectModel;

namespace ValveSizer.UI.Pages.Forms;

/// <summary>Fields under a heading. Its methods add a field, with its label in both languages.</summary>
public sealed class FormSection
{
    private readonly Locale _locale;
    private readonly Action _edited;

    internal FormSection(Locale locale, string english, string russian, Action edited)
    {
        _locale = locale;
        _edited = edited;
        Title = locale.Pick(english, russian);
    }

    public string Title { get; }
    public string Note { get; internal set; } = "";
    public ObservableCollection<Field> Fields { get; } = [];

    internal Locale Locale => _locale;

    internal IEnumerable<Field> Faulty => Fields.Where(one => one.IsVisible && one.Problem.Length > 0);

    public override string ToString() => Title;

    internal T Add<T>(T added, int? index = null)
        where T : Field
    {
        added.Edited += _edited;
        Fields.Insert(index ?? Fields.Count, added);
        return added;
    }

    internal NumberField Number(
        string english,
        string russian,
        Measure measure,
        double? initial = null,
        double least = NumberField.AboveZero,
        double most = 1e9) =>
        Add(new NumberField(Text.Plain(english, russian), _locale, measure, initial, least, most));

    internal TextField Words(string english, string russian, string? initial = null) =>
        Add(new TextField(Text.Plain(english, russian), _locale, initial ?? ""));

    internal FlagField Flag(string english, string russian, bool initial = false) => Add(new FlagField(Text.Plain(english, russian), _locale, initial));

    internal ChoiceField Choice(string english, string russian, IEnumerable<FieldOption> options, object? initial = null) =>
        Add(new ChoiceField(Text.Plain(english, russian), _locale, options, initial));

    internal ActionField Button(string english, string russian, Action action) => Add(new ActionField(Text.Plain(english, russian), _locale, action));

    internal FieldOption Option(object? value, string english, string russian) => new(value, _locale.Pick(english, russian));

    internal IEnumerable<FieldOption> Options<T>(Func<T, Text> label)
        where T : struct, Enum => Values<T>().Select(value => new FieldOption(value, label(value).ToString(_locale)));

    /// <summary>The members of an enum, in the order of their numbers.</summary>
    internal static IEnumerable<T> Values<T>()
        where T : struct, Enum => Keywords.All<T>().Select(Keywords.Parse<T>).OfType<T>().OrderBy(value => value);
}
