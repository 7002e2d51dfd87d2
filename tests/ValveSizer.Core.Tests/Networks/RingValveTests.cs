using ValveSizer.Core.Catalogs;
using ValveSizer.Testing;
using static ValveSizer.Testing.NetworkSketch;

namespace ValveSizer.Core.Tests.Networks;

public sealed class RingValveTests
{
    /// <summary>Two mains in parallel lose the same, so each one's flow is in proportion to its Kv. In series, 1 / Kv² adds up.</summary>
    [Theory]
    [InlineData(10, 10)]
    [InlineData(40, 8)]
    [InlineData(6, 30)]
    public void A_valve_chosen_in_a_ring_is_given_the_flow_that_its_own_loss_leaves_it(double ownKv, double otherKv)
    {
        const double total = 4;
        var plan = new NetworkSketch()
            .Run("r", "p", Source("plant", 80))
            .Run("p", "s", Locked("own", ownKv), Valve("stop", ValveRole.ShutOff, "MSV-S"))
            .Run("p", "s", Locked("other", otherKv))
            .Run("s", "r", Terminal("T", total, 10), Balancing("BV"))
            .Size();

        var stop = plan.ValveOf("stop");
        var inSeries = 1 / Math.Sqrt(Math.Pow(ownKv, -2) + Math.Pow(stop.Kvs!.Value.CubicMetresPerHour, -2));
        Assert.Equal(total * inSeries / (inSeries + otherKv), stop.Flow!.Value.CubicMetresPerHour, 1e-3);
    }
}
