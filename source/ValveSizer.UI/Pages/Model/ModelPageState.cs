namespace ValveSizer.UI.Pages.Model;

/// <summary>What the user has done on the Model page. It outlasts a plan.</summary>
internal sealed class ModelPageState
{
    public string Search { get; set; } = "";

    public RowKey? Selected { get; set; }

    /// <summary>The families whose types all have rows on show.</summary>
    public HashSet<RowKey> Unfolded { get; } = [];

    /// <summary>The rows that are edited and not yet saved, each with the name of its row.</summary>
    public Dictionary<RowKey, (string Name, RuleForm Form)> Drafts { get; } = [];
}
