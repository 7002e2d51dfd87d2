namespace ValveSizer.Cli.Tests;

public sealed class CatalogListDeviceTests
{
    [Theory]
    [InlineData("catalog list", "SonoMeter 40")]
    [InlineData("catalog list --lang ru", "теплосчётчик")]
    [InlineData("catalog list --json", "\"kind\": \"strainer\"")]
    public void The_list_shows_strainers_and_meters(string command, string expected) => Assert.Contains(expected, Run.Of(command).Output, StringComparison.Ordinal);

    [Fact]
    public void A_list_for_one_role_has_no_devices() => Assert.DoesNotContain("SonoMeter", Run.Of("catalog list --role radiator").Output, StringComparison.Ordinal);
}
