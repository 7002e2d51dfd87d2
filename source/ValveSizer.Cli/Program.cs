using System.Text;
using ValveSizer.Cli;

// The console's code page would lose Cyrillic, Δ and ≈. On Windows it outlives the process, so it is put back.
var original = Console.OutputEncoding;
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
Console.OutputEncoding = utf8;

// The first Ctrl+C asks the work to stop. A second ends the process, should it be waiting for input.
// The source is not disposed of, since the handler may run until the process ends.
var interrupt = new CancellationTokenSource();
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};

try
{
    var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16);
    int? width = Console.IsOutputRedirected || Console.WindowWidth <= 0 ? null : Console.WindowWidth;
    var longWork = new ProgressAndCancellation { Terminal = Console.IsErrorRedirected ? null : Console.Error, Cancellation = interrupt.Token };
    return Application.Run(args, output, Console.Error, width, longWork);
}
finally
{
    Console.OutputEncoding = original;
}
