using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Engine;
using ValveSizer.Core.Engine.Balancing;
using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Engine.Simulation;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Sizing;
using ValveSizer.Files.Catalogs;
using ValveSizer.Testing;
using static ValveSizer.Testing.NetworkSketch;

namespace ValveSizer.Core.Tests.Networks;

/// <summary>
/// Every loss here is R·G², in kPa and m³/h: a terminal has R = 10, a valve of Kv 2 has 100 / 2² = 25, and one of Kv 4 has 6.25.
/// Each source gives 60 kPa, so a flow is √(60 / ΣR).
/// </summary>
public sealed class OperatingStateTests
{
    private const double Tolerance = 1e-4;

    private static NetworkSketch TwoTerminals => new NetworkSketch()
        .Run("r", "s", Source("plant", 60), Locked("main", 4))
        .Run("s", "r", Terminal("T1", 1, 10), Locked("V1", 2))
        .Run("s", "r", Terminal("T2", 1, 10), Locked("V2", 2));

    [Fact]
    public void A_shut_valve_stops_its_terminal_and_gives_the_other_more()
    {
        var balance = Installed(TwoTerminals);
        var shut = new OperatingState { ShutValves = [ValveNumber(balance, "V1")] };

        Assert.Equal(Math.Sqrt(60 / (6.25 + (35.0 / 4))) / 2, FlowThrough(balance, OperatingState.Design, "T2"), Tolerance);
        Assert.Equal(0, FlowThrough(balance, shut, "T1"), Tolerance);
        Assert.Equal(Math.Sqrt(60 / (6.25 + 35)), FlowThrough(balance, shut, "T2"), Tolerance);
    }

    [Fact]
    public void A_state_leaves_the_balance_as_it_was()
    {
        var balance = Installed(TwoTerminals);
        var throttled = new OperatingState { ThrottledTo = new Dictionary<int, double> { [ValveNumber(balance, "V1")] = 0.25 } };

        Assert.Equal(0.25, FlowThrough(balance, throttled, "T1"), Tolerance);
        Assert.Equal(1, FlowThrough(balance, OperatingState.Design, "T1"), Tolerance);
    }

    [Fact]
    public void A_stopped_source_leaves_the_whole_flow_to_its_twin()
    {
        var balance = Installed(new NetworkSketch()
            .Run("r", "s", Source("first", 60), Locked("V1", 4))
            .Run("r", "s", Source("second", 60), Locked("V2", 4))
            .Run("s", "r", Terminal("T", 1, 10), Locked("V", 2)));
        var stopped = new OperatingState { StoppedDrivers = [PartOf(balance, "second").Edge.Index] };

        Assert.Equal(Math.Sqrt(60 / ((6.25 / 4) + 35)), FlowThrough(balance, OperatingState.Design, "T"), Tolerance);
        Assert.Equal(0, FlowThrough(balance, stopped, "second"), Tolerance);
        Assert.Equal(Math.Sqrt(60 / (6.25 + 35)), FlowThrough(balance, stopped, "T"), Tolerance);
    }

    [Fact]
    public void A_three_way_valve_on_bypass_sends_the_flow_past_its_coil()
    {
        var balance = Installed(new NetworkSketch()
            .Run("r", "s", Source("plant", 60), Locked("main", 4))
            .Run("s", "a", Terminal("coil", 1, 10))
            .Run("s", "b", Locked("bypass", 4))
            .Place(Locked("CV", 2, ValveRole.ThreeWay), ("a", PortDirection.In), ("b", PortDirection.In), ("r", PortDirection.Out)));
        var onBypass = new OperatingState { ValvesOnBypass = [ValveNumber(balance, "CV")] };

        Assert.Equal(Math.Sqrt(60 / (6.25 + 10 + 25)), FlowThrough(balance, OperatingState.Design, "plant"), Tolerance);
        Assert.Equal(0, FlowThrough(balance, onBypass, "coil"), Tolerance);
        Assert.Equal(Math.Sqrt(60 / (6.25 + 6.25 + 25)), FlowThrough(balance, onBypass, "plant"), Tolerance);
    }

    private static Balance Installed(NetworkSketch sketch)
    {
        var pipeline = new Pipeline(BuiltInCatalog.Load(), SizingSettings.Default, asItStands: true, progress: null, CancellationToken.None);
        var flows = new DesignFlows(pipeline.Prepare(sketch.Build()).Losses, asItStands: true, CancellationToken.None);
        var installed = Balance.AsInstalled(flows.Find(), SizingSettings.Default);
        return new Balancer(flows, BuiltInCatalog.Load(), SizingSettings.Default, CancellationToken.None).Balance(installed, installed.Freedoms);
    }

    private static Part PartOf(Balance balance, string id) => balance.Design.Parts.Single(part => part.Element.Id == id);

    private static int ValveNumber(Balance balance, string id) => balance.Design.Valves.Single(valve => valve.Element.Id == id).Number;

    private static double FlowThrough(Balance balance, OperatingState state, string id)
    {
        var solved = Simulator.Solve(balance, state, CancellationToken.None);
        Assert.True(solved.Converged);
        return solved.FlowOf(PartOf(balance, id).Branch);
    }
}
