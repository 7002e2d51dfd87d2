using ValveSizer.Core.Networks;
using ValveSizer.UI.Pages.Forms;

namespace ValveSizer.UI.Pages.Model;

/// <summary>The fields of one row of the Model page.</summary>
internal abstract class RuleForm
{
    protected RuleForm(Locale locale) => Section = new FormSection(locale, "", "", OnEdited);

    /// <summary>Raised after the fields have been read again.</summary>
    public event Action? Edited;

    public FormSection Section { get; }

    /// <summary>Whether the fields say anything else than the stored rule, or are wrong.</summary>
    public bool IsEdited => Differs || Section.Faulty.Any();

    protected abstract bool Differs { get; }

    /// <summary>The rules with this row's replaced. A field that is wrong counts as empty, so look at the section's faults first.</summary>
    public abstract ModelRules ApplyTo(ModelRules rules);

    /// <summary>Leaves everything to the model.</summary>
    public void Clear()
    {
        foreach (var field in Section.Fields)
        {
            (field as ChoiceField)?.Value = null;
            (field as TextField)?.Entry = "";
        }
    }

    /// <summary>Shows the fields that apply, reads them, and marks those that are wrong.</summary>
    protected abstract void Review();

    private void OnEdited()
    {
        Review();
        Edited?.Invoke();
    }
}
