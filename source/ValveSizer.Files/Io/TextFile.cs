using ValveSizer.Core;
using ValveSizer.Core.Localization;

namespace ValveSizer.Files.Io;

/// <summary>Reads a text file in whichever encoding it was saved. Every failure begins with the file's path.</summary>
public static class TextFile
{
    /// <summary>Three times a network of a million elements.</summary>
    public const long MaxBytes = 1L << 30;

    /// <summary>The whole text. Fails when the file cannot be opened, or is larger than <see cref="MaxBytes"/>.</summary>
    public static Result<string> ReadAll(string path) => Read<string>(path, reader => reader.ReadToEnd());

    /// <summary>Hands the text to <paramref name="parse"/> as a stream, and closes the file when that returns.</summary>
    public static Result<T> Read<T>(string path, Func<TextReader, Result<T>> parse)
    {
        var result = Parse(path, parse);
        return result.Succeeded ? result : new Failure(Text.Symbols($"{path}: {result.Error}"));
    }

    private static Result<T> Parse<T>(string path, Func<TextReader, Result<T>> parse)
    {
        if (FileErrors.CheckPath(path) is { } unusable)
        {
            return new Failure(unusable);
        }

        try
        {
            using var stream = OpenSeekable(path);
            if (stream.Length > MaxBytes)
            {
                return new Failure(Text.Of(
                    $"The file is larger than the limit of {MaxBytes >> 20} MB.",
                    $"Файл больше предельного размера {MaxBytes >> 20} МБ."));
            }

            using var reader = new StreamReader(stream, TextEncodings.Detect(stream), detectEncodingFromByteOrderMarks: true, 1 << 16);
            return parse(reader);
        }
        catch (Exception error) when (FileErrors.IsExpected(error))
        {
            return new Failure(FileErrors.Describe(error));
        }
    }

    // Sharing for writing lets a file be read while an editor or a spreadsheet has it open.
    private static Stream OpenSeekable(string path)
    {
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        if (file.CanSeek && file.Length > 0)
        {
            return file;
        }

        using (file)
        {
            var copy = new MemoryStream();
            var buffer = new byte[1 << 16];
            while (copy.Length <= MaxBytes && file.Read(buffer, 0, buffer.Length) is > 0 and var count)
            {
                copy.Write(buffer, 0, count);
            }

            copy.Position = 0;
            return copy;
        }
    }
}
