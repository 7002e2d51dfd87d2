using System.Text;

namespace ValveSizer.Core.Catalogs.Naming;

/// <summary>A name as the vocabulary is matched against it: in lower case, without diacritics, and with one sign between words.</summary>
internal sealed class PlainName
{
    public const char Gap = ' ';

    /// <summary>Where the letter case changes within a word. A phrase may run across it.</summary>
    public const char Hump = '^';

    /// <summary>A comma, a bracket or a dash, which no phrase crosses.</summary>
    public const char Break = '|';

    private const string Marked = "äåæáàâãąçćčéèêëęěíìîïłñńöøœóòôõüúùûůýÿśšźżžřё";
    private const string Unmarked = "aaaaaaaaccceeeeeeiiiilnnooooooouuuuuyysszzzrе";
    private const string CyrillicTwins = "авекмнорстух";
    private const string LatinTwins = "abekmhopctyx";

    /// <summary>In a shorter word, "ae" or "ue" is more likely a type code than an umlaut.</summary>
    private const int ShortestWithUmlaut = 4;

    private static readonly char[] BreakSigns = [',', ';', ':', '(', ')', '[', ']', '+', '|', '\n'];

    private readonly List<int> _starts;

    public PlainName(string written)
    {
        Written = written = WithoutLooseMarks(written);
        Tokens = NameToken.Split(written);
        _starts = new List<int>(Tokens.Count);
        var text = new StringBuilder(written.Length + 4);
        for (var i = 0; i < Tokens.Count; i++)
        {
            if (i > 0)
            {
                text.Append(SignBefore(i));
            }

            _starts.Add(text.Length);
            var isWith = Tokens[i].Text == "w" && Tokens[i].End < written.Length && written[Tokens[i].End] == '/';
            text.Append(isWith ? "with" : Fold(Tokens[i]));
        }

        Text = text.ToString();
    }

    public string Written { get; }
    public List<NameToken> Tokens { get; }
    public string Text { get; }

    public static bool IsSign(char letter) => letter is Gap or Hump or Break;

    /// <summary>Some programs store "ü" or "й" as a letter and a separate mark, which would cut the word in two.</summary>
    public static string WithoutLooseMarks(string written) => written.Any(IsLooseMark)
        ? string.Concat(written.Replace("и\u0306", "й").Replace("И\u0306", "Й").Where(letter => !IsLooseMark(letter)))
        : written;

    /// <summary>"Rücklauf", "Ruecklauf" and "Rucklauf" all become "rucklauf". The parts of "53.25" become two words.</summary>
    public static string Fold(NameToken token)
    {
        if (token.IsNumber)
        {
            return token.Text.Replace('.', Gap);
        }

        var word = InOneAlphabet(token);
        var folded = new StringBuilder(word.Length);
        var previous = Gap;
        foreach (var written in word)
        {
            var letter = written > 'z' && Marked.IndexOf(written) is >= 0 and var index ? Unmarked[index] : written;
            var spellsUmlaut = (letter == 'e' && previous is 'a' or 'o' or 'u') || (letter == 'a' && previous == 'a');
            if (letter == 'ß')
            {
                folded.Append("ss");
            }
            else if (!spellsUmlaut || word.Length < ShortestWithUmlaut)
            {
                folded.Append(letter);
                previous = letter;
            }
        }

        return folded.ToString();
    }

    /// <summary>The index of the token that holds this place of <see cref="Text"/>.</summary>
    public int TokenAt(int place) => _starts.BinarySearch(place) is var found && found >= 0 ? found : ~found - 1;

    /// <summary>The place in <see cref="Text"/> of the token that starts at this place of the written name.</summary>
    public int PlaceOf(int written) => _starts[Math.Max(0, Tokens.FindIndex(token => token.Start == written))];

    /// <summary>The whole words, as written, that hold this stretch of <see cref="Text"/>.</summary>
    public string Quote(int start, int end) => Written[Tokens[TokenAt(start)].Start..Tokens[TokenAt(end - 1)].End];

    public bool HasBreakBetween(int start, int end) => end > start && Text.IndexOf(Break, start, end - start) >= 0;

    /// <summary>A word typed on two keyboards, such as "Kлапан" with a Latin K, in the alphabet that it needs.</summary>
    private static string InOneAlphabet(NameToken token)
    {
        if (ReferenceEquals(token.Latin, token.Text) && token.Text[^1] <= 'z' && token.Text[0] <= 'z')
        {
            return token.Text;
        }

        if (!token.Text.Any(letter => letter <= 'z') || !token.Text.Any(IsCyrillic))
        {
            return token.Text;
        }

        return token.Latin.Any(IsCyrillic)
            ? string.Concat(token.Text.Select(letter => LatinTwins.IndexOf(letter) is >= 0 and var index ? CyrillicTwins[index] : letter))
            : token.Latin;
    }

    private static bool IsLooseMark(char letter) => letter is >= '\u0300' and <= '\u036f';

    private static bool IsCyrillic(char letter) => letter is >= 'а' and <= 'я';

    private char SignBefore(int index)
    {
        var (before, after) = (Tokens[index - 1], Tokens[index]);
        if (before.End == after.Start)
        {
            return before.IsNumber || after.IsNumber ? Gap : Hump;
        }

        var between = Written[before.End..after.Start];
        var isDash = between.Length > 2 && between.Trim() is "-" or "–" or "—" && before.Text is not ("2" or "3" or "4" or "6");
        var partsWords = between.Contains('/') && !before.IsNumber && before.Text.Length > 2 && after.Text.Length > 2;
        return isDash || partsWords || between.IndexOfAny(BreakSigns) >= 0 ? Break : Gap;
    }
}
