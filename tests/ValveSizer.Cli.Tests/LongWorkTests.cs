using ValveSizer.Cli.Output;
using ValveSizer.Core;
using ValveSizer.Core.Localization;
using ValveSizer.Testing;

namespace ValveSizer.Cli.Tests;

public sealed class LongWorkTests
{
    private static readonly string Sample = Repository.PathOf("samples/office-building.json");

    [Theory]
    [InlineData("size")]
    [InlineData("simulate")]
    public void Cancelled_work_leaves_one_line_and_no_file(string command)
    {
        var target = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        using StringWriter output = new(), error = new();

        var code = Application.Run(command == "size" ? [command, Sample, "--write", target] : [command, Sample], output, error, null, new ProgressAndCancellation { Cancellation = new(canceled: true) });

        Assert.Equal((130, "", "valvesizer: Cancelled. Nothing was written."), (code, output.ToString(), error.ToString().Trim()));
        Assert.False(File.Exists(target));
    }

    [Fact]
    public void Short_work_shows_no_progress()
    {
        using StringWriter output = new(), terminal = new();

        Application.Run(["size", Sample], output, terminal, null, new ProgressAndCancellation { Terminal = terminal, Time = new ManualTime() });

        Assert.Equal("", terminal.ToString());
    }

    [Fact]
    public void Progress_is_drawn_after_a_moment_and_wiped_for_good()
    {
        using var terminal = new StringWriter();
        var time = new ManualTime();
        using (var line = new ProgressLine(terminal, Locale.English, time))
        {
            line.Part(0, 2).Report(new Progress(Text.Verbatim("Done"), 1));
            line.Part(1, 2).Report(new Progress(Text.Verbatim("Balancing"), 0.5));
            time.Tick();
            Assert.EndsWith("\rBalancing… 75 %", terminal.ToString());
        }

        time.Tick();
        Assert.Matches(@"%\r {15,}\r$", terminal.ToString());
    }

    private sealed class ManualTime : TimeProvider
    {
        public Action Tick { get; private set; } = () => { };

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            Tick = () => callback(state);
            return base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }
    }
}
