using ValveSizer.Core;
using ValveSizer.Core.Sizing;
using ValveSizer.Files.Catalogs;
using ValveSizer.Files.Networks;
using ValveSizer.Files.Settings;

namespace ValveSizer.Compatibility.Tests;

/// <summary>Files that a release wrote.</summary>
public sealed class StoredFileTests
{
    public static TheoryData<string, string> Files =>
        Releases.With("network.json", "sized-house.json", "settings.json", "office-standard.json", "catalogue.json");

    public static TheoryData<string, string> SizedNetworks => Releases.With("sized-office.json", "sized-house.json");

    [Theory]
    [MemberData(nameof(Files))]
    public void Saving_it_again_keeps_every_key_and_value(string version, string file)
    {
        var path = Releases.PathOf(version, file);

        Releases.AssertKept(JsonLines.Values(File.ReadAllText(path)), JsonLines.Values(SavedAgain(path)));
    }

    [Theory]
    [MemberData(nameof(SizedNetworks))]
    public void A_sized_network_is_resized_with_nothing_changed(string version, string file)
    {
        var path = Releases.PathOf(version, file);
        var released = File.ReadAllText(path);

        var plan = NetworkSizer.Size(NetworkFile.Read(path).OrThrow(), BuiltInCatalog.Load(), SizingSettings.Default);

        Assert.NotEmpty(plan.Valves);
        Assert.Empty(plan.Valves.Where(valve => valve.Changed).Select(valve => $"{valve.Id}: {valve.Designation} at {valve.Setting}"));
        Releases.AssertKept(JsonLines.Values(released), JsonLines.Values(NetworkFile.ApplyPlan(plan, released).OrThrow()));
    }

    private static string SavedAgain(string path)
    {
        using var text = new StringWriter();
        switch (Path.GetFileName(path))
        {
            case "catalogue.json":
                return CatalogFile.ToJson(CatalogFile.Read(path).OrThrow());
            case "office-standard.json":
                return ProjectSettingsFile.ToJson(ProjectSettingsFile.Read(path).OrThrow());
            case "settings.json":
                SettingsFile.Write(SettingsFile.Read(path).OrThrow(), text);
                return text.ToString();
            default:
                NetworkFile.Write(NetworkFile.Read(path).OrThrow(), text);
                return text.ToString();
        }
    }
}
