using System.Globalization;
using System.Reflection;
using ValveSizer.Testing;

namespace InMemoryRevit.Tests;

public sealed class SurfaceTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly string[] Years = ["2024", "2025", "2026", "2027"];

    [SkippableFact]
    public void Every_public_member_exists_with_its_signature_in_all_supported_years()
    {
        var path = Repository.Reference("revit-api/revit-api.tsv");
        Skip.If(path is null, Repository.NoReferenceData);
        var rows = File.ReadLines(path).Skip(1).Select(line => line.Split('\t')).ToLookup(row => row[1]);
        List<string> missing = [];

        // The table has no architectural types, only the members that give one. A room declares no member here.
        var types = typeof(Document).Assembly.GetExportedTypes().Except([typeof(Autodesk.Revit.DB.Architecture.Room)]);
        foreach (var type in types.Where(type => type.Namespace!.StartsWith("Autodesk.", StringComparison.Ordinal)))
        {
            var years = Lineage(rows, type.FullName!).SelectMany(row => Signatures(row).Select(signature => (signature, years: row[7] + (row[8].Contains("2027=unknown", StringComparison.Ordinal) ? ",2027" : "")))).ToLookup(pair => pair.signature, pair => pair.years);
            missing.AddRange(Signatures(type).Where(signature => !Years.All(string.Concat(years[signature]).Contains)).Select(signature => $"{type.Name}: {signature}"));
        }

        Assert.True(missing.Count == 0, string.Join('\n', missing));
    }

    private static IEnumerable<string[]> Lineage(ILookup<string, string[]> rows, string type) =>
        rows[type].Concat(rows[type].Where(row => row[0] == "type").SelectMany(row => row[4].Split(" : ").Skip(1).SelectMany(bases => bases.Split(','))).Distinct()
            .SelectMany(parent => Lineage(rows, parent)).Where(row => row[0] is not ("type" or "ctor")));

    private static IEnumerable<string> Signatures(string[] row) => row[0] switch
    {
        "type" => ["type"],
        "ctor" => [$".ctor({row[3]})"],
        "field" => [$"{row[2]}={row[6]}"],
        "event" => [$"add_{row[2]}({row[4]})System.Void", $"remove_{row[2]}({row[4]})System.Void"],
        "property" => [$"get_{row[2]}({row[3]}){row[4]}", row[5].Contains("set", StringComparison.Ordinal) ? $"set_{row[2]}({row[4]})System.Void" : ""],
        _ => [$"{row[2]}({row[3]}){row[4]}"],
    };

    private static IEnumerable<string> Signatures(Type type) =>
    [
        "type",
        .. type.GetFields(Declared).Where(one => one.IsLiteral).Select(one => $"{one.Name}={Convert.ToString(one.GetRawConstantValue(), CultureInfo.InvariantCulture)}"),
        .. type.GetConstructors().Select(one => $".ctor({Parameters(one)})"),
        .. type.GetMethods(Declared).Where(one => one.GetBaseDefinition().DeclaringType != typeof(object))
            .Select(one => $"{one.Name}{(one.IsGenericMethod ? "``1" : "")}({Parameters(one)}){Name(one.ReturnType)}"),
    ];

    private static string Parameters(MethodBase method) => string.Join(',', method.GetParameters().Select(one => one.IsOut ? "out " + Name(one.ParameterType.GetElementType()!) : Name(one.ParameterType)));

    private static string Name(Type type) => type.IsGenericParameter ? "``0"
        : type.IsGenericType ? $"{type.Namespace}.{type.Name.Split('`')[0]}<{string.Join(',', type.GetGenericArguments().Select(Name))}>"
        : type.FullName!;
}
