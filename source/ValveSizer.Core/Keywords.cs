using System.Text;

namespace ValveSizer.Core;

/// <summary>
/// The words that stand for enum members in files and on the command line: <c>DpRegulator</c> is
/// <c>dp-regulator</c>. Renaming a member therefore changes a stored format.
/// </summary>
public static class Keywords
{
    /// <summary>The word for a member.</summary>
    public static string Of<T>(T value) where T : struct, Enum => Table<T>.Words[value];

    /// <summary>The member that a word stands for, in any letter case, or null.</summary>
    public static T? Parse<T>(string? word) where T : struct, Enum =>
        word is not null && Table<T>.Values.TryGetValue(word.Trim(), out var value) ? value : null;

    /// <summary>The words of all the members.</summary>
    public static IReadOnlyCollection<string> All<T>() where T : struct, Enum => Table<T>.Values.Keys;

    private static string Hyphenate(string name)
    {
        var word = new StringBuilder();
        foreach (var letter in name)
        {
            if (char.IsUpper(letter) && word.Length > 0)
            {
                word.Append('-');
            }

            word.Append(char.ToLowerInvariant(letter));
        }

        return word.ToString();
    }

    private static class Table<T> where T : struct, Enum
    {
        internal static readonly Dictionary<T, string> Words = Enum.GetValues(typeof(T))
            .Cast<T>()
            .ToDictionary(value => value, value => Hyphenate(value.ToString()));
        internal static readonly Dictionary<string, T> Values = Words.ToDictionary(
            pair => pair.Value,
            pair => pair.Key,
            StringComparer.OrdinalIgnoreCase);
    }
}
