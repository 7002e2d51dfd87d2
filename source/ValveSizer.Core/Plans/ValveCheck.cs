namespace ValveSizer.Core.Plans;

/// <summary>Whether a valve's stored result still holds for the model.</summary>
public enum CheckState
{
    UpToDate,

    /// <summary>Never sized, or a copy of a valve that was.</summary>
    New,

    /// <summary>Something that it was sized from has changed.</summary>
    OutOfDate,

    /// <summary>Its type, setting or set point is not what was written.</summary>
    EditedByHand,

    /// <summary>A newer version sized it, so it is neither judged nor written.</summary>
    NewerFormat,
}

/// <summary>How a valve stands against what it was last sized from.</summary>
public sealed record ValveCheck(string Id, CheckState State, IReadOnlyList<Text> Causes)
{
    /// <summary>Whether this run counts the valve as it is and does not write to it.</summary>
    public bool IsLeftAlone { get; init; }

    /// <summary>All the causes in one line.</summary>
    public Text Cause => Text.Join("; ", Causes);

    /// <summary>The state in words.</summary>
    public Text Label => State switch
    {
        CheckState.UpToDate => Text.Plain("Up to date", "Актуален"),
        CheckState.New => Text.Plain("New", "Новый"),
        CheckState.OutOfDate => Text.Plain("Out of date", "Устарел"),
        CheckState.EditedByHand => Text.Plain("Edited by hand", "Изменён вручную"),
        _ => Text.Plain("From a newer version", "Из более новой версии"),
    };

    /// <summary>The state, followed by its causes.</summary>
    public Text Message => Causes.Count == 0 ? Label : Text.Symbols($"{Label}: {Cause}");
}
