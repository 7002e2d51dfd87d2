namespace ValveSizer.Revit;

/// <summary>Questions to the table of valve kinds about a role that may be unknown.</summary>
internal static class ValveRoles
{
    /// <summary>A shut-off or check valve. One whose role is unknown may well throttle, so it does not count.</summary>
    public static bool IsKnownToStandOpen(this ValveRole? role) => role is not null && ValveKind.Of(role).StandsOpen;
}
