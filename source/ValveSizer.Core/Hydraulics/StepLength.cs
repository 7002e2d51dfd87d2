namespace ValveSizer.Core.Hydraulics;

/// <summary>How much of the change in flow that Newton's method proposes is made.</summary>
internal enum StepLength
{
    Whole,

    /// <summary>As much as the line search finds best. A step that mostly restores the mass balance is still taken whole.</summary>
    MayBeShortened,

    /// <summary>The line search decides in any case. While the mass balance holds, it may go beyond the whole step.</summary>
    MayBeStretched,
}
