using System.Globalization;
using ValveSizer.Files.Io;

namespace ValveSizer.Files.Charts;

/// <summary>A chart as SVG for a white page. It stands alone as a file, or inside HTML.</summary>
public static class ChartSvg
{
    /// <summary>One svg element, laid out for this size in pixels. It scales to whatever holds it.</summary>
    public static string Of(Chart chart, double width, double height)
    {
        (width, height) = (Math.Max(width, Chart.LeastWidth), Math.Max(height, Chart.LeastHeight));
        var shapes = string.Concat(chart.Draw(width, height).Select(Element));
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {N(width)} {N(height)}\" role=\"img\""
            + $" fill=\"none\" font-family=\"Segoe UI,Arial,sans-serif\" font-size=\"{N(ChartLabel.FontSize)}\">"
            + $"<title>{Markup.Escape(chart.Title)}</title>{shapes}</svg>";
    }

    private static string Element(ChartShape shape) => shape switch
    {
        ChartLine line => $"<polyline points=\"{string.Join(" ", line.Points.Select(point => $"{N(point.X)},{N(point.Y)}"))}\" stroke=\"{Colour(line.Ink)}\""
            + (line.Thickness == 1 ? "" : $" stroke-width=\"{N(line.Thickness)}\"") + (line.Dashed ? " stroke-dasharray=\"5 3\"/>" : "/>"),
        ChartMarker marker => $"<circle cx=\"{N(marker.Centre.X)}\" cy=\"{N(marker.Centre.Y)}\" r=\"{N(marker.Radius)}\" fill=\"{Colour(marker.Ink)}\"/>",
        ChartBox box => $"<rect x=\"{N(box.Left)}\" y=\"{N(box.Top)}\" width=\"{N(box.Width)}\" height=\"{N(box.Height)}\" fill=\"{Colour(box.Ink)}\"/>",
        ChartLabel label => $"<text x=\"{N(label.At.X)}\" y=\"{N(label.At.Y + (0.35 * ChartLabel.FontSize))}\" fill=\"{Colour(label.Ink)}\""
            + label.Anchor switch { LabelAnchor.Middle => " text-anchor=\"middle\"", LabelAnchor.End => " text-anchor=\"end\"", _ => "" }
            + (label.Rotation == 0 ? "" : $" transform=\"rotate({N(label.Rotation)} {N(label.At.X)} {N(label.At.Y)})\"")
            + $">{Markup.Escape(label.Text)}</text>",
        _ => throw new ArgumentOutOfRangeException(nameof(shape)),
    };

    private static string Colour(ChartInk ink) => ink switch
    {
        ChartInk.Muted => "#68727d",
        ChartInk.Grid => "#e1e5e9",
        ChartInk.Primary => "#1763a6",
        ChartInk.Accent => "#0b8457",
        ChartInk.Band => "#dff1e4",
        ChartInk.Warning => "#b26a00",
        ChartInk.Danger => "#c62828",
        _ => "#1c242c",
    };

    private static string N(double value) => Math.Round(value, 1).ToString(CultureInfo.InvariantCulture);
}
