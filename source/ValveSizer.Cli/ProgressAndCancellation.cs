using ValveSizer.Cli.Output;

namespace ValveSizer.Cli;

/// <summary>How the user watches and stops long work.</summary>
internal sealed record ProgressAndCancellation
{
    /// <summary>Standard error when it is a terminal. Without one, no progress is shown.</summary>
    public TextWriter? Terminal { get; init; }

    public TimeProvider Time { get; init; } = TimeProvider.System;

    public CancellationToken Cancellation { get; init; }

    /// <summary>Dispose of the line before printing the result.</summary>
    public ProgressLine ShowProgress(Locale locale) => new(Terminal, locale, Time);
}
