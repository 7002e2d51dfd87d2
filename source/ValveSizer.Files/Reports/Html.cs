using System.IO.Compression;
using ValveSizer.Files.Io;

namespace ValveSizer.Files.Reports;

/// <summary>Finished markup on one line. A plain string becomes it only by being escaped.</summary>
internal readonly record struct Html(string Source)
{
    public static implicit operator Html(string? text) => new(Markup.Escape(text ?? ""));

    public static Html operator +(Html first, Html second) => new(first.Source + second.Source);

    public bool IsEmpty => string.IsNullOrEmpty(Source);

    public static Html Tag(string name, Html content, string? style = null) =>
        new(style is null ? $"<{name}>{content}</{name}>" : $"<{name} class=\"{style}\">{content}</{name}>");

    public static Html Link(string anchor, Html content) => new($"<a href=\"#{anchor}\">{content}</a>");

    /// <summary>A lesser line under the content before it.</summary>
    public static Html Under(Html content) => content.IsEmpty ? content : " " + Tag("small", content);

    public static Html Join(string separator, IEnumerable<Html> parts) => new(string.Join(Markup.Escape(separator), parts));

    /// <summary>Lines of markup as gzip in Base64, which cost the browser nothing until the script opens them.</summary>
    public static Html Packed(IEnumerable<string> lines)
    {
        using var bytes = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(bytes, CompressionLevel.Optimal), TextEncodings.Utf8, 1 << 14) { NewLine = "\n" })
        {
            foreach (var line in lines)
            {
                writer.WriteLine(line);
            }
        }

        return new($"<script type=\"application/gzip\">{Convert.ToBase64String(bytes.ToArray())}</script>");
    }

    public override string ToString() => Source;
}
