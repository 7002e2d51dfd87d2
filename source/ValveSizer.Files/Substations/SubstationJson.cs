using ValveSizer.Core;
using ValveSizer.Core.Localization;
using ValveSizer.Core.Substations;
using ValveSizer.Files.Json;
using ValveSizer.Files.Results;

namespace ValveSizer.Files.Substations;

/// <summary>A substation's plan as the usual result, with its impulse points added.</summary>
public static class SubstationJson
{
    /// <summary>Writes one whole document. The locale words the messages; a figure is always in the unit that its key names.</summary>
    public static void Write(TextWriter writer, SubstationPlan plan, Timings timings, Locale locale) =>
        ResultJson.Write(writer, [new FilePlan("", plan.Plan)], timings, locale, new JsonMembers().Add("impulse_points", plan.ImpulsePoints.Select(Point)));

    private static JsonMembers Point(ImpulsePoint point) => new JsonMembers()
        .Add("regulator", point.Regulator)
        .Add("pipe", Keywords.Of(point.Pipe))
        .Add("pressure_kpag", JsonOutput.Rounded(point.Pressure.Kilopascals));
}
