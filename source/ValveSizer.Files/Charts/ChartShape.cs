namespace ValveSizer.Files.Charts;

/// <summary>What a shape stands for. Each theme gives it a colour.</summary>
public enum ChartInk
{
    /// <summary>Ordinary lettering.</summary>
    Text,

    /// <summary>Axes, and what is shown for comparison.</summary>
    Muted,

    /// <summary>The faint lines behind a plot.</summary>
    Grid,

    /// <summary>The chart's subject.</summary>
    Primary,

    /// <summary>The point at which a valve works.</summary>
    Accent,

    /// <summary>A pale fill for what is allowed.</summary>
    Band,

    /// <summary>Provisional or unknown figures.</summary>
    Warning,

    /// <summary>A limit, and what breaks one.</summary>
    Danger,
}

/// <summary>Which part of a label stands at its point.</summary>
public enum LabelAnchor
{
    Start,
    Middle,
    End,
}

/// <summary>Pixels from the top left corner.</summary>
public readonly record struct ChartPoint(double X, double Y);

/// <summary>A part of a picture. Later shapes cover earlier ones.</summary>
public abstract record ChartShape(ChartInk Ink);

/// <summary>Straight segments through the points, <paramref name="Thickness"/> pixels wide.</summary>
public sealed record ChartLine(IReadOnlyList<ChartPoint> Points, ChartInk Ink, double Thickness = 1, bool Dashed = false) : ChartShape(Ink);

/// <summary>A filled circle.</summary>
public sealed record ChartMarker(ChartPoint Centre, double Radius, ChartInk Ink) : ChartShape(Ink);

/// <summary>A filled rectangle.</summary>
public sealed record ChartBox(double Left, double Top, double Width, double Height, ChartInk Ink) : ChartShape(Ink);

/// <summary>One line of text, centred in height on its point and turned clockwise about it by <paramref name="Rotation"/> degrees.</summary>
public sealed record ChartLabel(ChartPoint At, string Text, ChartInk Ink, LabelAnchor Anchor = LabelAnchor.Start, double Rotation = 0) : ChartShape(Ink)
{
    /// <summary>The size for which charts leave room.</summary>
    public const double FontSize = 11;
}
