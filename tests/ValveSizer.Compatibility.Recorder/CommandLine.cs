using System.Diagnostics;
using System.Text;

namespace ValveSizer.Compatibility.Recorder;

/// <summary>Runs <c>valvesizer</c> in a process of its own, as a user's script does.</summary>
public static class CommandLine
{
    private const int ResultWithErrors = 1;

    /// <summary>The standard output. Throws unless there is a result.</summary>
    public static string Run(string folder, string arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "valvesizer.dll"), .. arguments.Split(' ')])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        using var process = Process.Start(start) ?? throw new InvalidOperationException("dotnet did not start.");
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode is 0 or ResultWithErrors && output.Length > 0
            ? output
            : throw new InvalidOperationException($"'valvesizer {arguments}' exited with {process.ExitCode}: {error.Result}");
    }
}
