using ValveSizer.Core;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Quantities;
using ValveSizer.Core.Sizing;
using ValveSizer.Files.Catalogs;

namespace ValveSizer.Files.Tests.Catalogs;

/// <summary>Single valves for cold water, sized from the built-in catalogue.</summary>
internal static class Duties
{
    public static ValveDuty Of(ValveRole role, double cubicMetresPerHour, double kilopascals, string? series = null) =>
        new("V1", role, Flow.FromCubicMetresPerHour(cubicMetresPerHour), PressureDifference.FromKilopascals(kilopascals), Fluid.Water.At(Temperature.FromCelsius(10)).OrThrow())
        {
            Series = series,
        };

    public static ValvePlan Size(ValveDuty duty) => ValveCalculator.Size(duty, BuiltInCatalog.Load(), SizingSettings.Default);
}
