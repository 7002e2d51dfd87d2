using System.Text.RegularExpressions;
using ValveSizer.Testing;

namespace ValveSizer.Cli.Tests;

public sealed class InspectCommandTests
{
    private const string Bare = """ "valve": { "series": "RA-N" } """;

    [Fact]
    public void A_family_has_one_row_with_its_count_and_what_it_lacks()
    {
        using var flat = new Flat(Bare, Bare, Bare);

        var run = Run.Of("inspect", flat.Network);

        Assert.Equal(1, run.Code);
        Assert.Single(Regex.Matches(run.Output, """(?m)^Panel "22" +3 +terminal.*load or flow; pressure drop"""));
        Assert.Matches("(?m)^Heating +3 +not given", run.Output);
        Assert.Contains("errors: missing-flow", run.Output);
    }

    [Theory]
    [InlineData(80, "en")]
    [InlineData(80, "ru")]
    [InlineData(120, "ru")]
    public void The_hint_with_its_values_filled_in_completes_the_model(int width, string language)
    {
        using var flat = new Flat(Bare, Bare, Bare);
        var printed = Run.At(width, $"inspect --lang {language}", flat.Network).Output.ReplaceLineEndings("\n");
        var hint = Regex.Match(printed, @"(?ms)^\{$.*^\}$").Value;
        (string Key, int Value)[] values = [("load_kw", 1), ("pressure_drop_kpa", 2), ("supply_c", 70), ("return_c", 50)];
        var settings = flat.Save("settings.json", values.Aggregate(hint, (text, one) => text.Replace($"\"{one.Key}\": null", $"\"{one.Key}\": {one.Value}")));

        var again = Run.Of("inspect --json --settings", settings, flat.Network);

        Assert.All(printed.Split('\n').Where(line => !line.Contains("flat.json")), line => Assert.InRange(line.Length, 0, width));
        Assert.Equal((0, "{}"), (again.Code, again.Json["settings_hint"]!.ToJsonString()));
        Assert.All(again.Json["families"]!.AsArray(), family => Assert.Empty(family!["missing"]!.AsArray()));
        Assert.Equal((70, 50), ((double)again.Json["systems"]![0]!["supply_c"]!, (double)again.Json["systems"]![0]!["return_c"]!));
    }

    [Fact]
    public void A_load_that_lacks_only_temperatures_asks_only_for_those()
    {
        using var flat = new Flat($"\"load_kw\": 1, \"pressure_drop_kpa\": 2, {Bare}");

        var json = Run.Of("inspect --json", flat.Network).Json;

        Assert.Equal("""{"systems":{"Heating":{"supply_c":null,"return_c":null}}}""", json["settings_hint"]!.ToJsonString());
        var family = json["families"]![0]!;
        Assert.Equal(("terminal", "RA-N", true, 1), ((string?)family["kind"], (string?)family["series"], (bool)family["built_in_valve"]!, (int)family["count"]!));
    }

    [Fact]
    public void A_schedule_is_inspected_too()
    {
        var schedule = Repository.PathOf("samples/valve-schedule.csv");

        var families = Run.Of("inspect --json", schedule).Json["families"]!.AsArray();

        Assert.Equal(Run.Of("size --json", schedule).Json["valves"]!.AsArray().Count, families.Sum(family => (int)family!["count"]!));
    }

    [Fact]
    public void A_file_that_is_not_there_is_refused() => Run.Of("inspect nowhere.json").AssertRefused("nowhere.json");

    [Fact]
    public void The_result_has_one_finding_for_each_cause_with_its_consequences_after_it()
    {
        using var flat = new Flat(Bare, Bare, Bare);

        var findings = Run.Of("size --json", flat.Network).Json["findings"]!.AsArray();

        Assert.Equal([("missing-flow", null), ("valve-not-sized", "missing-flow")], findings.Take(2).Select(one => ((string?)one!["code"], (string?)one["consequence_of"])));
        Assert.Equal(["R1", "R2", "R3"], findings[0]!["elements"]!.AsArray().Select(id => (string?)id));
        Assert.Equal(("Panel \"22\"", 3), ((string?)findings[0]!["families"]![0]!["name"], (int)findings[0]!["families"]![0]!["count"]!));
        Assert.Contains("(R2)", (string?)findings[0]!["details"]![1]!["message"]);
    }
}
