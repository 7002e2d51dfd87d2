namespace ValveSizer.Core.Sizing;

/// <summary>Sizes by <see cref="ReducedDensity"/>.</summary>
internal sealed class ReducedDensityRule : FlashingRule
{
    public override Text Source { get; } = Text.Plain("Reduced-density method", "Метод приведённой плотности");

    protected override Result<Capacity> CapacityOf(WaterInlet inlet, PressureDifference drop)
    {
        var found = ReducedDensity.Of(inlet);
        return found.Succeeded ? found.Value : new Failure(found.Error);
    }
}
