using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>The Kv that one flow from one inlet needs, where the formula for a plain liquid does not hold.</summary>
internal abstract class Capacity
{
    public abstract Kv KvAt(PressureDifference drop);

    public abstract IEnumerable<CalculationStep> Steps(PressureDifference drop, Text source);

    /// <summary>The least drop at which a Kv passes the flow, by bisection below a drop at which it is known to.</summary>
    public PressureDifference DropAt(Kv kv, PressureDifference enough)
    {
        var (low, high) = (PressureDifference.Zero, enough);
        for (var i = 0; i < 32; i++)
        {
            var middle = 0.5 * (low + high);
            (low, high) = KvAt(middle) > kv ? (middle, high) : (low, middle);
        }

        return high;
    }

    protected static Text RequiredKv { get; } = Text.Plain("Required Kv", "Требуемая пропускная способность Kv");
}
