namespace ValveSizer.Core.Plans;

/// <summary>What keeps a valve in a model from being written.</summary>
public enum ObstacleKind
{
    /// <summary>Another user has checked it out.</summary>
    OwnedByOther,

    /// <summary>The central model has a later version of it.</summary>
    ChangedInCentral,

    /// <summary>The central model no longer has it.</summary>
    DeletedInCentral,

    /// <summary>The valve could not be checked out, and no owner is known.</summary>
    NotCheckedOut,

    /// <summary>It is a member of a model group.</summary>
    InGroup,

    /// <summary>The model or a parameter is read-only, a formula drives the parameter, or it holds another kind of data.</summary>
    ReadOnly,

    /// <summary>The parameter belongs to a type that other instances share.</summary>
    SharedTypeParameter,

    /// <summary>The valve was deleted or given another type after the model was read.</summary>
    ChangedSinceReading,
}

/// <summary>Why a valve cannot be written as planned.</summary>
public sealed record WriteObstacle(string Id, ObstacleKind Kind, Text Reason)
{
    /// <summary>Nothing can be written to the valve.</summary>
    public bool BlocksAll { get; init; } = true;

    /// <summary>Only the type must stay: the valve can still take a new setting.</summary>
    public bool BlocksType => !BlocksAll;
}
