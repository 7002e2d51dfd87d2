using System.Windows.Interop;
using System.Windows.Media;
using System.Windows.Threading;

namespace ValveSizer.WindowTests;

internal static class Program
{
    /// <summary>
    /// Like Revit, runs a message loop without a WPF Application. The arguments are the folder for pictures, then parts of the
    /// names of the scenarios to run.
    /// </summary>
    [STAThread]
    private static int Main(string[] arguments) => OldLibraries.ArePresent ? OldLibraries.RunApart(arguments) : Run(arguments);

    internal static int Run(string[] arguments)
    {
        RenderOptions.ProcessRenderMode = RenderMode.SoftwareOnly;
        var pictures = Directory.CreateDirectory(arguments.FirstOrDefault() ?? "pictures").FullName;
        var wanted = arguments.Skip(1).DefaultIfEmpty("").ToList();
        var all = OldLibraries.ArePresent ? [new OldLibraries(pictures).Revit_2025_works_after_older_libraries_were_loaded] : new Scenarios(pictures).All;
        var scenarios = all.Where(scenario => wanted.Exists(part => scenario.Method.Name.Contains(part, StringComparison.OrdinalIgnoreCase))).ToList();
        if (scenarios.Count == 0)
        {
            Console.WriteLine("No scenario has such a name.");
            return 2;
        }

        var frame = new DispatcherFrame();
        var run = Dispatcher.CurrentDispatcher.InvokeAsync(() => RunAsync(scenarios)).Task.Unwrap();
        run.ContinueWith(_ => frame.Continue = false, TaskScheduler.Default);
        Dispatcher.PushFrame(frame);
        return run.Result ? 0 : 1;
    }

    private static async Task<bool> RunAsync(List<Func<Task>> scenarios)
    {
        using var bindings = new BindingErrors();
        var passed = true;
        foreach (var scenario in scenarios)
        {
            var before = Environment.CpuUsage.TotalTime;
            try
            {
                await scenario().WaitAsync(TimeSpan.FromMinutes(10));
                Check.That(bindings.Messages.Count == 0, string.Join('\n', bindings.Messages.Distinct()));
                Console.WriteLine($"passed  {scenario.Method.Name} ({(Environment.CpuUsage.TotalTime - before).TotalSeconds:0} s of CPU)");
            }
            catch (Exception exception)
            {
                passed = false;
                Console.WriteLine($"FAILED  {scenario.Method.Name}\n{exception}");
            }

            bindings.Messages.Clear();
        }

        return passed;
    }
}
