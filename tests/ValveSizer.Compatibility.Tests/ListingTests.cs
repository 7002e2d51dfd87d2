namespace ValveSizer.Compatibility.Tests;

/// <summary>Names that users script against, and the values that the readers take from a release's files.</summary>
public sealed class ListingTests
{
    public static TheoryData<string, string> Lists => Releases.With(Listings.All.Keys);

    [Theory]
    [MemberData(nameof(Lists))]
    public void Every_line_of_a_released_list_still_holds(string version, string list)
    {
        var folder = Releases.Folder(version);

        Releases.AssertKept(File.ReadLines(Listings.PathOf(folder, list)), Listings.All[list](folder));
    }
}
