using ValveSizer.Core;
using ValveSizer.Core.Localization;
using ValveSizer.Files.Json;
using ValveSizer.Files.Mapping;

namespace ValveSizer.Files.Settings;

/// <summary>The parameter map in an office standard. Only what differs from the default map is stored.</summary>
internal static class MapFields
{
    public static JsonMembers? WriteInputs(ParameterMap map) =>
        Write(ParameterMap.Inputs.Where(input => !map.For(input).SequenceEqual(ParameterMap.Default.For(input))), map.For);

    public static JsonMembers? WriteOutputs(ParameterMap map) => Write(ParameterMap.Outputs.Where(output => map.For(output).Count > 0), map.For);

    public static ParameterMap ReadInputs(ParameterMap map, JsonValue value) =>
        Read<ModelInput>(value).Aggregate(map, (all, one) => all.With(one.Key, one.Value));

    public static ParameterMap ReadOutputs(ParameterMap map, JsonValue value) =>
        Read<ModelOutput>(value).Aggregate(map, (all, one) => all.With(one.Key, one.Value));

    private static JsonMembers? Write<T>(IEnumerable<T> keys, Func<T, IReadOnlyList<ParameterReference>> references) where T : struct, Enum =>
        new JsonMembers().AddRange(keys.Select(key => (Keywords.Of(key), (object?)references(key).Select(Write)))) is { All.Count: > 0 } members
            ? members
            : null;

    private static object Write(ParameterReference reference)
    {
        (string Key, object? Value)[] members =
        [
            ("name", reference.Name),
            ("guid", reference.SharedGuid?.ToString()),
            ("level", reference.Level == ParameterLevel.Any ? null : Keywords.Of(reference.Level)),
            ("unit", reference.Unit),
        ];
        return new JsonMembers().AddRange(members.Where(member => member.Value is not null));
    }

    private static Dictionary<T, List<ParameterReference>> Read<T>(JsonValue value) where T : struct, Enum
    {
        var lists = new Dictionary<T, List<ParameterReference>>();
        foreach (var member in value.AsFields().Members)
        {
            var key = new JsonValue(value.Key, member.Line, member.Key).AsKeyword<T>();
            lists[key] = lists.ContainsKey(key) ? throw member.Refuse(JsonFields.GivenTwice) : [.. member.AsList().Select(ReadReference)];
        }

        return lists;
    }

    private static ParameterReference ReadReference(JsonValue value)
    {
        var fields = ProjectFields.Known(value, ["name", "guid", "level", "unit"]);
        var name = fields["name"] is { IsBlank: false } named ? named.AsText() : null;
        Guid? guid = ProjectFields.Words(fields["guid"]) is not { } words ? null
            : Guid.TryParse(words, out var parsed) ? parsed
            : throw fields.Required("guid").Refuse(Text.Of($"'{words}' is not a GUID.", $"«{words}» не является GUID."));
        return name is null && guid is null
            ? throw value.Refuse(Text.Plain("a parameter needs a name or a guid.", "у параметра должно быть задано name или guid."))
            : new ParameterReference(name, guid)
            {
                Level = fields["level"]?.AsKeyword<ParameterLevel>() ?? ParameterLevel.Any,
                Unit = ProjectFields.Words(fields["unit"]),
            };
    }
}
