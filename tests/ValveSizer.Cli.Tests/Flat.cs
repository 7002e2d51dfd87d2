namespace ValveSizer.Cli.Tests;

/// <summary>A network file of a flat's radiators, in a folder that is removed afterwards.</summary>
internal sealed class Flat : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("valvesizer-").FullName;

    /// <param name="radiators">For each, its keys besides id, kind, name and ports.</param>
    public Flat(params string[] radiators)
    {
        var numbers = Enumerable.Range(1, radiators.Length).ToList();
        string Bar(string id) => $$"""{ "id": "{{id}}", "kind": "fitting", "zeta": 0, "ports": [ {{string.Join(", ", numbers.Prepend(0).Select(n => $$"""{ "id": "{{id}}/{{n}}" }"""))}} ] }""";
        string Ports(string id) => $$""" "ports": [ { "id": "{{id}}/0", "direction": "in" }, { "id": "{{id}}/1", "direction": "out" } ]""";
        var elements = numbers.Select(n => $$"""{ "id": "R{{n}}", "kind": "terminal", "name": "Panel \"22\"", "system": "Heating", {{radiators[n - 1]}}, {{Ports($"R{n}")}} }""");
        var connections = numbers.Select(n => $"""[ "supply/{n}", "R{n}/0" ], [ "R{n}/1", "return/{n}" ]""");
        Network = Save("flat.json", $$"""
            { "fluid": { "name": "water", "temperature_c": 20 },
              "elements": [ { "id": "plant", "kind": "source", "available_dp_kpa": 12, {{Ports("plant")}} }, {{Bar("supply")}}, {{Bar("return")}}, {{string.Join(", ", elements)}} ],
              "connections": [ [ "plant/1", "supply/0" ], [ "return/0", "plant/0" ], {{string.Join(", ", connections)}} ] }
            """);
    }

    public string Network { get; }

    public string PathOf(string name) => Path.Combine(_folder, name);

    public string Save(string name, string content)
    {
        File.WriteAllText(PathOf(name), content);
        return PathOf(name);
    }

    public void Dispose() => Directory.Delete(_folder, recursive: true);
}
