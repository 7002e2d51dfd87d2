namespace ValveSizer.Files.Charts;

/// <summary>A line of a legend.</summary>
internal sealed record LegendEntry(string Text, ChartInk Ink, bool IsMarker = false, bool Dashed = false);

/// <summary>Lays out a legend and two axes, and collects what is drawn between them.</summary>
internal sealed class Plot
{
    /// <summary>A generous mean for Latin and Cyrillic, since no font is at hand to measure with.</summary>
    private const double LetterWidth = 0.58 * ChartLabel.FontSize;

    private const double LineHeight = 15;
    private const int LongestName = 18;

    private readonly Axis _x;
    private readonly Axis _y;
    private readonly bool _slanted;

    /// <summary>With <paramref name="names"/>, the ticks of <paramref name="x"/> are names, which are slanted where they would collide.</summary>
    public Plot(double width, double height, Axis x, Axis y, IEnumerable<LegendEntry> legend, bool names = false)
    {
        (_x, _y) = (x with { Ticks = [.. x.Ticks.Select(tick => (tick.Value, Shorten(tick.Label, LongestName)))] }, y);
        Top = DrawLegend(legend, width) + 10;
        Left = 28 + y.Ticks.Select(tick => WidthOf(tick.Label)).DefaultIfEmpty().Max();
        Right = width - 16;
        var longest = _x.Ticks.Select(tick => WidthOf(tick.Label)).DefaultIfEmpty().Max();
        _slanted = names && longest + 6 > (Right - Left) / (x.Max - x.Min);
        Left = _slanted ? Math.Max(Left, longest * 0.71) : Left;
        Bottom = Math.Max(Top + 20, height - (_slanted ? 16 + (longest * 0.71) : 22) - (x.Title.Length > 0 ? LineHeight + 2 : 0));
        Shapes.Add(new ChartLabel(new(8, (Top + Bottom) / 2), y.Title, ChartInk.Text, LabelAnchor.Middle, -90));
        if (x.Title.Length > 0)
        {
            Shapes.Add(new ChartLabel(new((Left + Right) / 2, height - 9), x.Title, ChartInk.Text, LabelAnchor.Middle));
        }
    }

    public List<ChartShape> Shapes { get; } = [];
    public double Left { get; }
    public double Right { get; }
    public double Top { get; }
    public double Bottom { get; }

    public static double WidthOf(string text) => text.Length * LetterWidth;

    public ChartPoint At(double x, double y) => new(Left + (_x.Share(x) * (Right - Left)), Bottom - (_y.Share(y) * (Bottom - Top)));

    public void Line(IEnumerable<(double X, double Y)> points, ChartInk ink, double thickness = 1, bool dashed = false) =>
        Shapes.Add(new ChartLine([.. points.Select(point => At(point.X, point.Y))], ink, thickness, dashed));

    public void Marker(double x, double y, ChartInk ink, double radius = 4.5) => Shapes.Add(new ChartMarker(At(x, y), radius, ink));

    public void Box(double x1, double y1, double x2, double y2, ChartInk ink)
    {
        var (a, b) = (At(x1, y1), At(x2, y2));
        Shapes.Add(new ChartBox(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Abs(a.X - b.X), Math.Max(1, Math.Abs(a.Y - b.Y)), ink));
    }

    /// <summary>A marker, with guides to both axes.</summary>
    public void WorkingPoint(double x, double y)
    {
        Line([(_x.Min, y), (x, y), (x, _y.Min)], ChartInk.Accent, dashed: true);
        Marker(x, y, ChartInk.Accent);
    }

    /// <summary>A label that would touch the one before it is left out.</summary>
    public void DrawAxes(bool verticalGrid = true)
    {
        var free = double.MaxValue;
        foreach (var (value, label) in _y.Ticks)
        {
            var y = At(_x.Min, value).Y;
            Shapes.Add(new ChartLine([new(Left, y), new(Right, y)], ChartInk.Grid));
            if (label.Length > 0 && y <= free)
            {
                Shapes.Add(new ChartLabel(new(Left - 5, y), label, ChartInk.Muted, LabelAnchor.End));
                free = y - 12;
            }
        }

        free = double.MinValue;
        foreach (var (value, label) in _x.Ticks)
        {
            var (x, half) = (At(value, _y.Min).X, _slanted ? 7 : (WidthOf(label) / 2) + 2);
            Shapes.Add(verticalGrid
                ? new ChartLine([new(x, Top), new(x, Bottom)], ChartInk.Grid)
                : new ChartLine([new(x, Bottom), new(x, Bottom + 3)], ChartInk.Muted));
            if (label.Length > 0 && x - half >= free)
            {
                Shapes.Add(new ChartLabel(new(x, Bottom + 11), label, ChartInk.Muted, _slanted ? LabelAnchor.End : LabelAnchor.Middle, _slanted ? -45 : 0));
                free = x + half;
            }
        }

        Shapes.Add(new ChartLine([new(Left, Top), new(Left, Bottom), new(Right, Bottom)], ChartInk.Muted));
    }

    private static string Shorten(string text, int length) =>
        text.Length <= length ? text : text[..(length - (char.IsHighSurrogate(text[length - 2]) ? 2 : 1))] + "…";

    private double DrawLegend(IEnumerable<LegendEntry> legend, double width)
    {
        var (x, y) = (4.0, 8.0);
        foreach (var entry in legend)
        {
            var text = Shorten(entry.Text, (int)((width - 26) / LetterWidth));
            (x, y) = x > 4 && x + 20 + WidthOf(text) > width ? (4, y + LineHeight) : (x, y);
            Shapes.Add(entry switch
            {
                { IsMarker: true } => new ChartMarker(new(x + 8, y), 4, entry.Ink),
                { Ink: ChartInk.Band } => new ChartBox(x, y - 5, 16, 10, entry.Ink),
                _ => new ChartLine([new(x, y), new(x + 16, y)], entry.Ink, 2, entry.Dashed),
            });
            Shapes.Add(new ChartLabel(new(x + 20, y), text, ChartInk.Text));
            x += 30 + WidthOf(text);
        }

        return y + 6;
    }
}
