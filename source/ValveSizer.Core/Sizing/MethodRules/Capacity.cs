using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>The Kv that one flow from one inlet needs, where the formula for a plain liquid does not hold.</summary>
internal abstract class Capacity
{
    /// <summary>They leave the drop uncertain by under a billionth of where they began.</summary>
    private const int Bisections = 32;

    public abstract Kv KvAt(PressureDifference drop);

    public abstract IEnumerable<CalculationStep> Steps(PressureDifference drop, Text source);

    /// <summary>The least drop at which a Kv passes the flow, by bisection below a drop at which it is known to.</summary>
    public PressureDifference DropAt(Kv kv, PressureDifference enough)
    {
        var low = PressureDifference.Zero;
        var high = enough;
        for (var i = 0; i < Bisections; i++)
        {
            var middle = 0.5 * (low + high);
            if (KvAt(middle) > kv)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return high;
    }

    protected static Text RequiredKv { get; } = Text.Plain("Required Kv", "Требуемая пропускная способность Kv");
}
