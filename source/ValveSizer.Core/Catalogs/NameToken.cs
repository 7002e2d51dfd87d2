using System.Text;

namespace ValveSizer.Core.Catalogs;

/// <summary>A word or a number in a name, in lower case, and where it stands.</summary>
internal readonly record struct NameToken(string Text, int Start, int End)
{
    private const string Cyrillic = "авекмнорстух";
    private const string LookAlikes = "abekmhopctyx";

    public bool IsNumber => IsDigit(Text[0]);

    /// <summary>The text with each Cyrillic letter that looks like a Latin one replaced by it.</summary>
    public string Latin { get; } = Fold(Text);

    /// <summary>Splits at punctuation, between letters and digits, and at the humps of "BalancingValve".</summary>
    public static List<NameToken> Split(string name)
    {
        var tokens = new List<NameToken>();
        for (var start = 0; start < name.Length;)
        {
            var end = start + 1;
            if (IsDigit(name[start]))
            {
                end = EndOfDigits(name, end);
                if (end + 1 < name.Length && name[end] is '.' or ',' && IsDigit(name[end + 1]))
                {
                    end = EndOfDigits(name, end + 1);
                }

                tokens.Add(new NameToken(name[start..end].Replace(',', '.'), start, end));
            }
            else if (char.IsLetter(name[start]))
            {
                while (end < name.Length && char.IsLetter(name[end]) && !IsHump(name, end))
                {
                    end++;
                }

                tokens.Add(new NameToken(name[start..end].ToLowerInvariant().Replace('ё', 'е'), start, end));
            }

            start = end;
        }

        return tokens;
    }

    private static bool IsDigit(char letter) => letter is >= '0' and <= '9';

    private static int EndOfDigits(string name, int index)
    {
        while (index < name.Length && IsDigit(name[index]))
        {
            index++;
        }

        return index;
    }

    private static bool IsHump(string name, int index) =>
        char.IsUpper(name[index])
            && (char.IsLower(name[index - 1]) || (index + 2 < name.Length && char.IsLower(name[index + 1]) && char.IsLower(name[index + 2])));

    private static string Fold(string text)
    {
        StringBuilder? folded = null;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] > 'z' && Cyrillic.IndexOf(text[i]) is >= 0 and var index)
            {
                (folded ??= new StringBuilder(text))[i] = LookAlikes[index];
            }
        }

        return folded?.ToString() ?? text;
    }
}
