using System.Reflection;
using System.Runtime.Loader;

namespace ValveSizer.Benchmarks.Comparing;

/// <summary>How one command ended, and what it printed.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error);

/// <summary>A build of the command line, loaded into this process with its own assemblies, so that it starts only once.</summary>
internal sealed class LoadedBuild : AssemblyLoadContext
{
    private readonly string _folder;
    private readonly MethodInfo _run;

    /// <param name="path">The build's folder, or its <c>valvesizer.dll</c>.</param>
    public LoadedBuild(string path)
    {
        var program = FreshProcess.ProgramAt(path);
        _folder = Path.GetDirectoryName(program) ?? path;
        _run = LoadFromAssemblyPath(program).GetType("ValveSizer.Cli.Application")?.GetMethod("Run")
            ?? throw new InvalidOperationException($"'{program}' has no Application.Run.");
    }

    public Outcome Run(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        object?[] given = [arguments, output, error];
        var code = _run.Invoke(null, [.. given, .. _run.GetParameters().Skip(given.Length).Select(parameter => parameter.DefaultValue)]);
        return new Outcome(code as int? ?? -1, output.ToString(), error.ToString());
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var file = Path.Combine(_folder, assemblyName.CultureName ?? "", $"{assemblyName.Name}.dll");
        return File.Exists(file) ? LoadFromAssemblyPath(file) : null;
    }
}
