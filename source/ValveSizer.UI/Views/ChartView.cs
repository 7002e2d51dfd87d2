using System.Globalization;
using System.Windows;
using System.Windows.Documents;
using System.Windows.Media;
using ValveSizer.Files.Charts;

namespace ValveSizer.UI.Views;

/// <summary>Draws a chart under its title, in the theme's colours. Its caption is the tool tip.</summary>
public sealed class ChartView : FrameworkElement
{
    public static readonly DependencyProperty ChartProperty = DependencyProperty.Register(
        nameof(Chart), typeof(Chart), typeof(ChartView), new FrameworkPropertyMetadata(
            null,
            FrameworkPropertyMetadataOptions.AffectsRender,
            (view, e) => ((ChartView)view).ToolTip = (e.NewValue as Chart)?.Caption));

    /// <summary>Inherited, so a change of theme redraws the chart.</summary>
    public static readonly DependencyProperty ForegroundProperty = TextElement.ForegroundProperty.AddOwner(
        typeof(ChartView), new FrameworkPropertyMetadata(
            Brushes.Black,
            FrameworkPropertyMetadataOptions.AffectsRender | FrameworkPropertyMetadataOptions.Inherits));

    private const double TitleHeight = 24;

    public ChartView()
    {
        ClipToBounds = true;
        TextOptions.SetTextFormattingMode(this, TextFormattingMode.Ideal);
    }

    public Chart? Chart
    {
        get => (Chart?)GetValue(ChartProperty);
        set => SetValue(ChartProperty, value);
    }

    protected override void OnRender(DrawingContext drawingContext)
    {
        if (Chart is not { } chart || ActualWidth < 1 || ActualHeight < 1)
        {
            return;
        }

        drawingContext.DrawRectangle(Brushes.Transparent, null, new Rect(RenderSize));
        var scale = Math.Min(1, Math.Min(ActualWidth / Chart.LeastWidth, ActualHeight / (Chart.LeastHeight + TitleHeight)));
        var width = ActualWidth / scale;
        var height = (ActualHeight / scale) - TitleHeight;
        drawingContext.PushTransform(new ScaleTransform(scale, scale));
        var title = Format(chart.Title, 12, BrushOf(ChartInk.Text));
        title.SetFontWeight(FontWeights.SemiBold);
        title.MaxTextWidth = width - 12;
        title.MaxLineCount = 1;
        title.Trimming = TextTrimming.CharacterEllipsis;
        drawingContext.DrawText(title, new Point(8, 4));
        drawingContext.PushTransform(new TranslateTransform(0, TitleHeight));
        foreach (var shape in chart.Draw(width, height))
        {
            Draw(drawingContext, shape, BrushOf(shape.Ink));
        }

        drawingContext.Pop();
        drawingContext.Pop();
    }

    private static Point At(ChartPoint point) => new(point.X, point.Y);

    private void Draw(DrawingContext drawing, ChartShape shape, Brush brush)
    {
        switch (shape)
        {
            case ChartLine { Points.Count: > 1 } line:
                var path = new StreamGeometry();
                using (var figure = path.Open())
                {
                    figure.BeginFigure(At(line.Points[0]), isFilled: false, isClosed: false);
                    figure.PolyLineTo([.. line.Points.Skip(1).Select(At)], isStroked: true, isSmoothJoin: true);
                }

                drawing.DrawGeometry(null, new Pen(brush, line.Thickness) { DashStyle = line.Dashed ? DashStyles.Dash : DashStyles.Solid }, path);
                break;
            case ChartMarker marker:
                drawing.DrawEllipse(brush, null, At(marker.Centre), marker.Radius, marker.Radius);
                break;
            case ChartBox box:
                drawing.DrawRectangle(brush, null, new Rect(new Point(box.Left, box.Top), new Vector(box.Width, box.Height)));
                break;
            case ChartLabel label:
                var text = Format(label.Text, ChartLabel.FontSize, brush);
                var before = label.Anchor switch { LabelAnchor.Middle => text.Width / 2, LabelAnchor.End => text.Width, _ => 0 };
                drawing.PushTransform(new RotateTransform(label.Rotation, label.At.X, label.At.Y));
                drawing.DrawText(text, new Point(label.At.X - before, label.At.Y - (text.Height / 2)));
                drawing.Pop();
                break;
        }
    }

    private FormattedText Format(string words, double size, Brush brush) => new(
        words,
        CultureInfo.InvariantCulture,
        FlowDirection.LeftToRight,
        new Typeface(TextElement.GetFontFamily(this).Source),
        size,
        brush,
        VisualTreeHelper.GetDpi(this).PixelsPerDip);

    private Brush BrushOf(ChartInk ink) => TryFindResource(ink switch
    {
        ChartInk.Muted => "Muted",
        ChartInk.Grid => "Line",
        ChartInk.Primary => "Accent",
        ChartInk.Accent => "Good",
        ChartInk.Band => "Selected",
        ChartInk.Warning => "Warning",
        ChartInk.Danger => "Error",
        _ => "Ink",
    }) as Brush ?? Brushes.Gray;
}
