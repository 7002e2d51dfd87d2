using System.Windows.Media;
using System.Windows.Media.Imaging;

namespace ValveSizer.UI.Views;

/// <summary>A valve in its pipe, under a dial. Each size has its own outline on whole pixels, in colours for a light or a dark ribbon.</summary>
public static class ValveIcon
{
    public static BitmapSource Small => Draw(
        16,
        pipe: "M0,10 H16 V12 H0 Z M7,5 H9 V11 H7 Z",
        body: "M2,6.5 L8,10.4 L14,6.5 V15.5 L8,11.6 L2,15.5 Z",
        dial: "M3,5 A5,5 0 0 1 13,5 Z",
        needle: "M7,5 L10.2,1.6 L9,5 Z");

    public static BitmapSource Large => Draw(
        32,
        pipe: "M0,21 H32 V25 H0 Z M15,11 H17 V23 H15 Z",
        body: "M4,15 L16,22 L28,15 V31 L16,24 L4,31 Z",
        dial: "M6,11 A10,10 0 0 1 26,11 Z",
        needle: "M14.3,9.2 L21,4 L16.8,11 H14.3 Z");

    private static RenderTargetBitmap Draw(int size, string pipe, string body, string dial, string needle)
    {
        var visual = new DrawingVisual();
        using (var drawing = visual.RenderOpen())
        {
            void Fill(string outline, Color colour) => drawing.DrawGeometry(new SolidColorBrush(colour), null, Geometry.Parse("F1 " + outline));
            Fill(pipe, Color.FromRgb(0x86, 0x93, 0xA2));
            Fill(body, Color.FromRgb(0x1F, 0x84, 0xE0));
            Fill(dial, Color.FromRgb(0xF0, 0x8A, 0x1C));
            Fill(needle, Colors.White);
        }

        var bitmap = new RenderTargetBitmap(size, size, 96, 96, PixelFormats.Pbgra32);
        bitmap.Render(visual);
        bitmap.Freeze();
        return bitmap;
    }
}
