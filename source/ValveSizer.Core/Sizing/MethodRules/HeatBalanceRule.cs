namespace ValveSizer.Core.Sizing;

/// <summary>Estimates by <see cref="HeatBalance"/>.</summary>
internal sealed class HeatBalanceRule : FlashingRule
{
    public override Text Source { get; } = Text.Plain("Heat-balance method", "Метод теплового баланса");

    protected override Result<Capacity> CapacityOf(WaterInlet inlet, PressureDifference drop) =>
        inlet.ObstacleAt(inlet.Pressure - drop) is { } obstacle ? new Failure(obstacle) : new HeatBalance(inlet);
}
