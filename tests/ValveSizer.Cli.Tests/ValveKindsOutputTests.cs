namespace ValveSizer.Cli.Tests;

/// <summary>Built-in valves, products without a table, lockshields and six-way valves in every output.</summary>
public sealed class ValveKindsOutputTests
{
    private const string Radiator = """ "flow_m3h": 0.05, "pressure_drop_kpa": 2, "valve": { "series": "RA-N", "dn": 15, "kv": 0.3 } """;

    [Fact]
    public void A_simulated_built_in_valve_has_its_own_drop_and_not_its_radiators()
    {
        using var flat = new Flat(Radiator);

        var valve = Run.Of("simulate --json", flat.Network).Valve;

        // 12 kPa is shared by the radiator's R = 2/0.05² and the valve's R = 99.82/0.3², in water of 998.2 kg/m³.
        const double OfRadiator = 2 / (0.05 * 0.05), OfValve = 99.82 / (0.3 * 0.3);
        Assert.True((bool)valve["built_in"]!);
        Assert.Equal(Math.Sqrt(12 / (OfRadiator + OfValve)), (double)valve["flow_m3h"]!, 0.0001);
        Assert.Equal(12 * OfValve / (OfRadiator + OfValve), (double)valve["dp_kpa"]!, 0.02);
    }

    [Fact]
    public void A_built_in_valve_is_commissioned_but_not_bought()
    {
        using var flat = new Flat(Radiator, Radiator);

        var run = Run.Of("size", flat.Network, "--schedule", flat.PathOf("valves.csv"), "--report", flat.PathOf("report.html"));

        Assert.Contains("R1 ‡", run.Output);
        Assert.Single(File.ReadAllLines(flat.PathOf("valves-materials.csv")));
        Assert.Equal(3, File.ReadAllLines(flat.PathOf("valves-commissioning.csv")).Length);
        Assert.Contains("radiator, built in", File.ReadAllText(flat.PathOf("report.html")));
    }

    [Fact]
    public void A_product_without_a_table_keeps_its_name_and_shows_the_Kv_to_set()
    {
        using var flat = new Flat();
        var network = flat.Save("named.json", """
            { "fluid": { "name": "water", "temperature_c": 4 },
              "elements": [
                { "id": "S", "kind": "source", "available_dp_kpa": 45, "ports": [ { "id": "S0", "direction": "in" }, { "id": "S1", "direction": "out" } ] },
                { "id": "T", "kind": "terminal", "flow_m3h": 1, "pressure_drop_kpa": 20, "ports": [ { "id": "T0", "direction": "in" }, { "id": "T1", "direction": "out" } ] },
                { "id": "V", "kind": "valve", "name": "Oventrop Hycocon VTZ", "ports": [ { "id": "V0" }, { "id": "V1" } ] } ],
              "connections": [ [ "S1", "T0" ], [ "T1", "V0" ], [ "V1", "S0" ] ] }
            """);

        var run = Run.Of("size", network, "--schedule", flat.PathOf("valves.csv"), "--report", flat.PathOf("report.html"));

        // 1 m³/h at 25 kPa is Kv 2.
        Assert.Matches("(?m)^V .*Hycocon.* Kv 2 ", run.Output);
        Assert.Matches("^[^,]*Hycocon", File.ReadAllLines(flat.PathOf("valves-materials.csv"))[1]);
        Assert.Contains("<td class=\"n\">Kv 2", File.ReadAllText(flat.PathOf("report.html")));
    }

    [Theory]
    [InlineData("lockshield")]
    [InlineData("six-way")]
    public void One_valve_of_any_role_gets_its_Kv(string role)
    {
        var run = Run.Of($"valve --role {role} --flow 100l/h --dp 4kPa --temperature 4C --json");

        Assert.Equal((0, role), (run.Code, (string?)run.Valve["role"]));
        Assert.Equal(0.5, (double)run.Valve["kv_required"]!, 0.001);
    }
}
