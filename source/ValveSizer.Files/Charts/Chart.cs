namespace ValveSizer.Files.Charts;

/// <summary>A picture that lays itself out for any size, as shapes that any surface can draw.</summary>
public sealed class Chart
{
    /// <summary>A chart is never laid out narrower than this.</summary>
    public const double LeastWidth = 240;

    /// <summary>A chart is never laid out lower than this, in pixels.</summary>
    public const double LeastHeight = 180;

    private readonly Func<double, double, IReadOnlyList<ChartShape>> _draw;

    internal Chart(string title, string caption, Func<double, double, IReadOnlyList<ChartShape>> draw) => (Title, Caption, _draw) = (title, caption, draw);

    /// <summary>Not among the shapes.</summary>
    public string Title { get; }

    /// <summary>How to read the chart, in a sentence or two. Not among the shapes.</summary>
    public string Caption { get; }

    /// <summary>The shapes for an area of this size in pixels, in the order of drawing. A size below the least counts as the least.</summary>
    public IReadOnlyList<ChartShape> Draw(double width, double height) =>
        _draw(width > LeastWidth ? width : LeastWidth, height > LeastHeight ? height : LeastHeight);
}
