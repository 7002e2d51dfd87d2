using System.Text;

namespace ValveSizer.Files.Io;

/// <summary>Tells UTF-8, UTF-16 and the legacy code pages 1251, 866 and 1252 apart.</summary>
internal static class TextEncodings
{
    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>The encoding of a seekable stream, which is left at its start.</summary>
    public static Encoding Detect(Stream stream)
    {
        var head = new byte[4];
        var length = stream.Read(head, 0, head.Length);
        var encoding = (head[0], head[1], head[2]) switch
        {
            (0xFF, 0xFE, 0) when length == 4 && head[3] == 0 => Encoding.UTF32,
            (0xFF, 0xFE, _) => Encoding.Unicode,
            (0xFE, 0xFF, _) => Encoding.BigEndianUnicode,
            (0xEF, 0xBB, 0xBF) => Encoding.UTF8,
            (not 0, 0 or 4, _) when length > 1 => Encoding.Unicode,
            (0 or 4, not 0, _) => Encoding.BigEndianUnicode,
            _ => IsUtf8(stream) ? Utf8 : CodePage(GuessCodePage(stream)),
        };
        stream.Position = 0;
        return encoding;
    }

    // Legacy text is almost never valid UTF-8, so a stray byte among many good letters is damage to UTF-8, and shows as U+FFFD.
    private static bool IsUtf8(Stream stream)
    {
        stream.Position = 0;
        using var reader = new StreamReader(stream, Utf8, false, 1 << 16, leaveOpen: true);
        var buffer = new char[1 << 14];
        long good = 0, bad = 0;
        while (reader.Read(buffer, 0, buffer.Length) is > 0 and var count)
        {
            for (var i = 0; i < count; i++)
            {
                if (buffer[i] >= 0x80)
                {
                    (good, bad) = buffer[i] == '\uFFFD' ? (good, bad + 1) : (good + 1, bad);
                }
            }
        }

        return good >= 3 * bad;
    }

    // Cyrillic words are runs of high bytes, while accented Latin letters stand beside ASCII ones.
    // Of the two Cyrillic pages, 866 has letters at 0x80–0xAF and 1251 at 0xC0–0xDF and 0xF0–0xFF.
    private static int GuessCodePage(Stream stream)
    {
        stream.Position = 0;
        long runs = 0, besideLatin = 0, dos = 0, windows = 0;
        for (int previous = ' ', current; (current = stream.ReadByte()) >= 0; previous = current)
        {
            runs += previous >= 0x80 && current >= 0x80 ? 1 : 0;
            besideLatin += (previous >= 0x80 && IsLatin(current)) || (current >= 0x80 && IsLatin(previous)) ? 1 : 0;
            dos += current is >= 0x80 and <= 0xAF and not (0x93 or 0x94 or 0x96 or 0x97 or 0xAB) ? 1 : 0;
            windows += current is (>= 0xC0 and <= 0xDF) or >= 0xF0 ? 1 : 0;
        }

        return besideLatin > runs ? 1252 : runs > 0 && dos > windows ? 866 : 1251;

        static bool IsLatin(int code) => code is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');
    }

    // .NET Framework has the code pages built in. Later runtimes keep them in a provider that .NET Standard cannot name
    // without a package, and registering it would change the whole of Revit's process.
    private static Encoding CodePage(int number)
    {
        var providerType = Type.GetType("System.Text.CodePagesEncodingProvider, System.Text.Encoding.CodePages");
        var provider = providerType?.GetProperty("Instance")?.GetValue(null) as EncodingProvider;
        return provider?.GetEncoding(number) ?? Encoding.GetEncoding(number);
    }
}
