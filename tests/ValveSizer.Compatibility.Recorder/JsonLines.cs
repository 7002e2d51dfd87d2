using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ValveSizer.Compatibility.Recorder;

/// <summary>JSON as a set of lines, so that one document can be checked to hold all of another.</summary>
public static class JsonLines
{
    /// <summary>Every key, and the kind of its value where it has one: <c>.valves[].dn</c> and <c>.valves[].dn: number</c>.</summary>
    public static IEnumerable<string> Keys(string json) => Keys(JsonNode.Parse(json), "").Distinct();

    /// <summary>Every value with its place: <c>.valves[2].dn = 20</c>. A null is the same as no value.</summary>
    public static IEnumerable<string> Values(string json) => Values(JsonNode.Parse(json), "");

    /// <summary>Nine digits hide the rounding of a conversion between units.</summary>
    internal static string Figure(double number) => number.ToString("G9", CultureInfo.InvariantCulture);

    private static IEnumerable<string> Keys(JsonNode? node, string path) => node switch
    {
        null => [],
        JsonObject members => members.SelectMany(member => Keys(member.Value, $"{path}.{member.Key}").Prepend($"{path}.{member.Key}")),
        JsonArray items => items.SelectMany(item => Keys(item, path + "[]")),
        _ => [$"{path}: {KindOf(node)}"],
    };

    private static string KindOf(JsonNode value) => value.GetValueKind() switch
    {
        JsonValueKind.Number => "number",
        JsonValueKind.String => "text",
        _ => "flag",
    };

    private static IEnumerable<string> Values(JsonNode? node, string path) => node switch
    {
        null => [],
        JsonObject members => members.SelectMany(member => Values(member.Value, $"{path}.{member.Key}")),
        JsonArray items => items.SelectMany((item, index) => Values(item, $"{path}[{index}]")),
        _ => [$"{path} = {(node.GetValueKind() == JsonValueKind.Number ? Figure((double)node) : node.ToString())}"],
    };
}
