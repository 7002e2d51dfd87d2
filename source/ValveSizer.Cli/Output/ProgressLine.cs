namespace ValveSizer.Cli.Output;

/// <summary>One line that appears once work has run for a moment, is redrawn in place, and is wiped at the end.</summary>
internal sealed class ProgressLine : IProgress<Progress>, IDisposable
{
    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(700);
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(200);

    private readonly Lock _gate = new();
    private readonly Locale _locale;
    private readonly ITimer? _timer;
    private TextWriter? _terminal;
    private Progress _latest = new(Text.Plain("Reading", "Чтение"), 0);
    private readonly Dictionary<int, double> _fractions = [];
    private string _drawn = "";

    public ProgressLine(TextWriter? terminal, Locale locale, TimeProvider time)
    {
        _terminal = terminal;
        _locale = locale;
        _timer = terminal is null ? null : time.CreateTimer(_ => Redraw(), null, Delay, Period);
    }

    /// <summary>For one of several equal parts of the work, which may run at once.</summary>
    public IProgress<Progress> Part(int index, int count) => new PartProgress(this, index, count);

    public void Report(Progress value) => Report(value, 0, 1);

    private void Report(Progress value, int part, int count)
    {
        lock (_gate)
        {
            _fractions[part] = value.Fraction;
            _latest = value with { Fraction = _fractions.Values.Sum() / count };
        }
    }

    public void Dispose()
    {
        _timer?.Dispose();
        lock (_gate)
        {
            Draw("");
            _terminal = null;
        }
    }

    private void Redraw()
    {
        lock (_gate)
        {
            Draw(Text.Symbols($"{_latest.Stage}… {_latest.Fraction * 100:0} %").ToString(_locale));
        }
    }

    private void Draw(string line)
    {
        if (line == _drawn)
        {
            return;
        }

        try
        {
            // Two places more, for the ^C that a terminal echoes.
            _terminal?.Write($"\r{new string(' ', _drawn.Length + 2)}\r{line}");
            _drawn = line;
        }
        catch (IOException)
        {
            // A closed terminal must not cost the result.
            _terminal = null;
        }
    }

    private sealed class PartProgress(ProgressLine line, int index, int count) : IProgress<Progress>
    {
        public void Report(Progress value) => line.Report(value, index, count);
    }
}
