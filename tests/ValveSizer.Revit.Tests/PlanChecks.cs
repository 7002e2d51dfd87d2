namespace ValveSizer.Revit.Tests;

internal static class PlanChecks
{
    public static ValvePlan Of(this Plan plan, Element element) => Assert.Single(plan.Valves, valve => valve.Id == element.Number());

    public static bool Has(this Plan plan, string code) => plan.Findings.Any(finding => finding.Code == code);

    /// <summary>The valve is sized for this flow, within 1 %, and has something to set.</summary>
    public static void AssertSized(this Plan plan, Element valve, double flowM3h)
    {
        Assert.Equal("", string.Join("\n", plan.Findings.Where(finding => finding.Severity == Severity.Error)));
        Assert.Equal(flowM3h, plan.Of(valve).Flow?.CubicMetresPerHour ?? 0, flowM3h * 0.01);
        Assert.NotNull(plan.Of(valve).KvSet);
    }
}
