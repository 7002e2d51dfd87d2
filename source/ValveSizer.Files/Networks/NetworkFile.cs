using ValveSizer.Core;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Files.Io;
using ValveSizer.Files.Json;

namespace ValveSizer.Files.Networks;

/// <summary>The network file: elements, their ports and their connections, as JSON.</summary>
public static class NetworkFile
{
    /// <summary>The newest version of the format that can be read, and the one that is written.</summary>
    public const int Format = 1;

    /// <summary>A file may have twice as many connections.</summary>
    public const int MaxElements = 2_000_000;

    /// <summary>Fails, naming the path and the cause, when the file cannot be read or is not a network.</summary>
    public static Result<Network> Read(string path) => TextFile.Read(path, NetworkReader.Read);

    /// <summary>As <see cref="Read"/>, from the text of a file.</summary>
    public static Result<Network> Parse(string json)
    {
        using var text = new StringReader(json);
        return NetworkReader.Read(text);
    }

    /// <summary>Replaces the file atomically, and returns its full path.</summary>
    public static Result<string> Write(Network network, string path) => AtomicFile.WriteText(path, writer => Write(network, writer));

    /// <summary>Writes one whole JSON document, and leaves the writer open.</summary>
    public static void Write(Network network, TextWriter writer)
    {
        var root = new JsonMembers().Add("format", Format);
        if (network.Fluid is { } fluid)
        {
            root.Add("fluid", NetworkFields.Fluids.Write(fluid));
        }

        root.Add("elements", network.Elements.Select(NetworkFields.WriteElement));
        root.Add("connections", network.Connections.Select(connection => new[] { connection.First, connection.Second }));
        JsonOutput.WriteDocument(writer, root);
    }

    /// <summary>
    /// Copies the file at <paramref name="source"/> to <paramref name="target"/>, which may be the same, with the plan's
    /// products and settings put in. Replaces the target atomically, and returns its full path.
    /// </summary>
    public static Result<string> WritePlan(Plan plan, string source, string target)
    {
        var sized = TextFile.Read(source, text => ApplyPlan(plan, text.ReadToEnd()));
        return sized.Succeeded ? AtomicFile.WriteText(target, writer => writer.Write(sized.Value)) : sized;
    }

    /// <summary>The document with the plan's products and settings put in. Every other character stays as it is.</summary>
    public static Result<string> ApplyPlan(Plan plan, string json) => PlanEditor.Apply(plan, json);
}
