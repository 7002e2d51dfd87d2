using CommunityToolkit.Mvvm.ComponentModel;
using ValveSizer.UI.ViewModels;

namespace ValveSizer.UI.Pages.Model;

/// <summary>What a row of the Model page is about. Names count in any letter case, as they do in the rules.</summary>
internal readonly record struct RowKey
{
    private RowKey(bool isSystem, string name) => (IsSystem, Name) = (isSystem, name.Trim().ToUpperInvariant());

    public bool IsSystem { get; }

    public string Name { get; }

    public static RowKey OfFamily(string name) => new(false, name);

    public static RowKey OfSystem(string name) => new(true, name);
}

/// <summary>A family or a system, in the reader's words.</summary>
internal sealed class ModelRow(RowKey key, string name) : ObservableObject
{
    public RowKey Key => key;

    public string Name => name;

    public IReadOnlyList<string> Elements { get; init; } = [];

    public string Count { get; init; } = "";

    public string TakenFor { get; init; } = "";

    public string Why { get; init; } = "";

    public string FlowFrom { get; init; } = "";

    public string DropFrom { get; init; } = "";

    public string Missing { get; init; } = "";

    public bool NeedsAttention => Missing.Length > 0;

    /// <summary>The project holds a rule for it.</summary>
    public bool HasRule { get; init; }

    /// <summary>Says whether it has a rule, and whether that is saved.</summary>
    public string Remark { get; set => SetProperty(ref field, value); } = "";

    public Badge Status => new(NeedsAttention ? Tone.Warning : Elements.Count > 0 && Indent == 0 ? Tone.Good : Tone.Neutral, "");

    /// <summary>Null for elements without a name, which can have no rule.</summary>
    public Func<RuleForm>? NewForm { get; init; }

    /// <summary>A row for each type of a family that has several, since a load or a Kvs often goes by the type.</summary>
    public IReadOnlyList<ModelRow> Types { get; init; } = [];

    /// <summary>How far it stands in from the edge of the table.</summary>
    public double Indent { get; init; }

    public bool Mentions(string word) => new[] { Name, TakenFor, Missing }.Any(words => Wording.Holds(words, word));

    public override string ToString() => Name;
}
