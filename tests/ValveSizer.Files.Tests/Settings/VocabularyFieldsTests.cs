using ValveSizer.Core.Catalogs;
using ValveSizer.Files.Catalogs;
using ValveSizer.Files.Schedules;
using ValveSizer.Files.Settings;

namespace ValveSizer.Files.Tests.Settings;

public sealed class VocabularyFieldsTests
{
    [Theory]
    [InlineData("""{ "vocabulary": { "pomp": ["P"] } }""", "'pomp' is not a meaning")]
    [InlineData("""{ "vocabulary": { "pump": [" * "] } }""", "has no letter or digit")]
    [InlineData("""{ "vocabulary": { "pump": "P" } }""", "a list in [ ] is expected")]
    public void ABadEntryIsRefused(string json, string cause) => Assert.Contains(cause, ProjectSettingsFile.Parse(json).Error?.ToString(), StringComparison.Ordinal);

    [Fact]
    public void AScheduleIsReadWithTheUsersWords()
    {
        var settings = ProjectSettingsFile.Parse("""{ "vocabulary": { "balancing": ["szelep"], "check": ["VCS"] } }""").OrThrow().Sizing;
        const string Schedule = "Mark;Type;Role;Flow, m3/h;Drop, kPa\nA;Szelep 20;;1;10\nB;;VCS;1;\nC;Danfoss ASV-PV 25;;1;10\nD;Lockshield;;0.1;\n";

        var valves = ScheduleFile.Parse(Schedule, BuiltInCatalog.Load(), settings).OrThrow().Elements;

        Assert.Equal([ValveRole.Balancing, ValveRole.Check, ValveRole.DpRegulator, ValveRole.Lockshield], valves.Select(valve => valve.Valve?.Role));
        Assert.Equal(("Danfoss ASV-PV 25", null), (valves[2].Type, valves[2].Valve?.Series));
    }
}
