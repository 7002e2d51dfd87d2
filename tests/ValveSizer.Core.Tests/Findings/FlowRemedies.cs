using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Testing;
using static ValveSizer.Core.Tests.Findings.RemedyInputs;
using static ValveSizer.Core.Tests.Sizing.Duties;
using static ValveSizer.Testing.NetworkSketch;

namespace ValveSizer.Core.Tests.Findings;

/// <summary>The remedies for flows that miss the design, and for what happens at part load.</summary>
internal static class FlowRemedies
{
    private static readonly Element Coil = Terminal("T", 1, 20);
    private static readonly Element OwnValve = Valve("B", ValveRole.Balancing, Own);

    public static IEnumerable<RemedyCase> All() => [.. Heads(), .. Deviations(), .. PartLoad()];

    private static IEnumerable<RemedyCase> Heads()
    {
        NetworkSketch Piped(double head, double bore) => Ring(Source("plant", head), Pipe("main", 60, bore), Coil, Valve("C", ValveRole.Control, "VRB2"), Balancing("B"));
        yield return new RemedyCase("insufficient-head", "thin pipes", () => Piped(50, 18).Sized())
            .Way("Raise the head to #", head => Piped(head, 18).Sized())
            .Way("enlarge the pipes", _ => Piped(50, 32).Sized());

        yield return new RemedyCase("insufficient-head", "a terminal that needs more than the head", () => Piped(15, 50).Sized())
            .Way("Raise the head to #", head => Piped(head, 50).Sized())
            .Without("pipes");

        var bare = Terminal("T", 0.1, 10) with { Name = "Unit" };
        yield return new RemedyCase("no-balancing-valve", "a bare branch", () => Mains().Run("s", "r", bare).Sized())
            .Way("valve that can be set to Kv #", kv => InTolerance(Mains().Run("s", "r", bare, OwnValve).Sized(catalog: Adding(ValveRole.Balancing, Dial(kv, 2 * kv)))))
            .Way("on the Model page", _ => Mains().Run("s", "r", bare).Sized(Family("Unit", new() { BuiltInValve = true })));
    }

    private static IEnumerable<RemedyCase> Deviations()
    {
        NetworkSketch Branch(Element valve, double head = 40) => Ring(Source("plant", head), Coil, valve);
        var fine = Adding(ValveRole.Balancing, FineDial(2.2));
        var locked = OwnValve.With(valve => valve with { Kv = KvOf(4), Locked = true });
        yield return new RemedyCase("flow-deviation", "a locked valve", () => Branch(locked).Sized(catalog: fine))
            .Way("unlocked", _ => Branch(locked.With(valve => valve with { Locked = false })).Sized(catalog: fine));

        yield return new RemedyCase("flow-deviation", "a locked valve that no setting can help", () => Branch(locked, 12).Sized(catalog: fine))
            .Way("needs # kPa more head", more => Branch(locked, 12 + more).Sized(catalog: fine))
            .Without("unlocked");

        var pinned = OwnValve.With(valve => valve with { Pin = new() { Drop = Kpa(6) } });
        yield return new RemedyCase("flow-deviation", "a pinned drop", () => Branch(pinned).Sized(catalog: fine))
            .Way("Clear what is pinned", _ => Branch(OwnValve).Sized(catalog: fine));

        yield return new RemedyCase("flow-deviation", "the lowest setting", () => Branch(OwnValve).Sized(catalog: Adding(ValveRole.Balancing, Dial(4, 8))))
            .Way("set to Kv #", kv => Branch(OwnValve).Sized(catalog: Adding(ValveRole.Balancing, Dial(kv, 8))));

        var small = Adding(ValveRole.Balancing, Dial(0.5, 1.5));
        yield return new RemedyCase("flow-deviation", "an open valve", () => Branch(OwnValve).Sized(catalog: small))
            .Way("needs # kPa more head", more => Branch(OwnValve, 40 + more).Sized(catalog: small));

        var radiator = Ring(Source("plant", 40), Coil with { Valve = new() { Role = ValveRole.Radiator, Series = Own } });
        yield return new RemedyCase("flow-deviation", "a built-in valve", () => radiator.Sized(catalog: Adding(ValveRole.Radiator, Dial(1, 1.7, 3, 8))))
            .Way("No step of its built-in valve comes nearer: use a series with a finer dial", _ => radiator.Sized(catalog: Adding(ValveRole.Radiator, FineDial(2.2))));

        yield return new RemedyCase("flow-deviation", "a coarse dial", () => Branch(OwnValve).Sized(catalog: Adding(ValveRole.Balancing, Dial(1, 1.7, 3, 8))))
            .Way("a finer dial", _ => Branch(OwnValve).Sized(catalog: fine));

        NetworkSketch Robbed(params Element[] valve) => new NetworkSketch()
            .Run("r", "s", Source("plant", 70), Loss("mains", 30))
            .Run("s", "r", Coil, OwnValve)
            .Run("s", "r", [Terminal("greedy", 1, 4), .. valve]);
        yield return new RemedyCase("flow-deviation", "a neighbour that takes too much", () => Robbed().Sized(catalog: fine))
            .Way("mend their findings", _ => Robbed(OwnValve with { Id = "added" }).Sized(catalog: fine));
    }

    private static IEnumerable<RemedyCase> PartLoad()
    {
        var steep = Pump("pump", (0, 520), (2, 80), (3, 10));
        var regulator = Valve("riser", ValveRole.DpRegulator);
        NetworkSketch Riser(Element plant, Element riserValve, double inlet = 150, bool independent = false) => new NetworkSketch()
            .Run("r", "s", plant with { StaticPressure = Gauge(inlet) }, Loss("mains", 20))
            .Run("s", "r", Terminal("other", 0.2, 10), Balancing("B0"))
            .Run("s", "s1", Loss("up", 2))
            .Run("s1", "r1", [Terminal("T1", 1, 16), .. Controls("1", independent)])
            .Run("s1", "r1", [Terminal("T2", 0.8, 10), .. Controls("2", independent)])
            .Run("r1", "r", riserValve);

        foreach (var code in new[] { "part-load-noise", "close-off-exceeded" })
        {
            yield return new RemedyCase(code, "a steep pump", () => Riser(steep, Balancing("riser")).Sized())
                .Way("put a Δp regulator ahead", _ => Riser(steep, regulator).Sized())
                .Way("under # kPa", limit => Riser(Pump("pump", (0, limit - 1), (2, 80), (3, 10)), Balancing("riser")).Sized());
        }

        var strong = Pump("pump", (0, 390), (2, 80), (3, 10));
        yield return new RemedyCase("part-load-cavitation", "a steep pump", () => Riser(strong, Balancing("riser")).Sized())
            .Way("Raise the static pressure", _ => Riser(strong, Balancing("riser"), inlet: 700).Sized())
            .Way("put a Δp regulator ahead", _ => Riser(strong, regulator).Sized().Where(finding => !finding.Elements.Contains("riser")).ToList());

        var usual = Pump("pump", (0, 190), (2, 80), (3, 10));
        yield return new RemedyCase("regulator-recommended", "a riser", () => Riser(usual, Balancing("riser")).Sized())
            .Way("Put a Δp regulator at 'riser'", _ => Riser(usual, regulator).Sized())
            .Way("pressure-independent valves", _ => Riser(usual, Balancing("riser"), independent: true).Sized());
    }

    private static Element[] Controls(string number, bool independent) => independent
        ? [Valve("C" + number, ValveRole.Picv)]
        : [Valve("C" + number, ValveRole.Control, "VRB2"), Balancing("B" + number)];

    /// <summary>A valve that only turns the finding into another on the same flow has not mended it.</summary>
    private static IReadOnlyList<Plans.Finding> InTolerance(IReadOnlyList<Plans.Finding> findings)
    {
        Assert.DoesNotContain(findings, finding => finding.Code == "flow-deviation");
        return findings;
    }
}
