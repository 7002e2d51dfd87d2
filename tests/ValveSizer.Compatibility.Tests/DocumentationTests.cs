using System.Reflection;
using System.Xml.Linq;

namespace ValveSizer.Compatibility.Tests;

public sealed class DocumentationTests
{
    [Fact]
    public void Every_public_type_has_a_summary()
    {
        var summarised = Libraries.All.SelectMany(Summarised);

        var lacking = Libraries.PublicTypes.Select(type => $"T:{type.FullName}".Replace('+', '.')).Except(summarised).ToList();

        Assert.True(lacking.Count == 0, "These have no summary:\n" + string.Join("\n", lacking));
    }

    private static IEnumerable<string?> Summarised(Assembly library) => XDocument.Load(Path.ChangeExtension(library.Location, ".xml"))
        .Descendants("member")
        .Where(member => !string.IsNullOrWhiteSpace(member.Element("summary")?.Value))
        .Select(member => member.Attribute("name")?.Value);
}
