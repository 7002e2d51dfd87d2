using System.Globalization;
using System.Text.RegularExpressions;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Tests.Findings;

/// <summary>An input that raises a finding, and each way in which the finding's remedy says to change it.</summary>
internal sealed class RemedyCase(string code, string name, Func<IReadOnlyList<Finding>> fault)
{
    public string Code => code;

    public string Name => $"{code}: {name}";

    public Func<IReadOnlyList<Finding>> Fault => fault;

    public List<(string Words, Func<double, IReadOnlyList<Finding>> Follow)> Ways { get; } = [];

    /// <summary>Words that the remedy must not hold here, since following them would not help.</summary>
    public List<string> NotOffered { get; } = [];

    /// <param name="words">As the remedy has them. A # stands for a figure, which is read from the remedy as printed and handed on.</param>
    /// <param name="follow">The input, changed as they say.</param>
    public RemedyCase Way(string words, Func<double, IReadOnlyList<Finding>> follow)
    {
        Ways.Add((words, follow));
        return this;
    }

    public RemedyCase Without(string words)
    {
        NotOffered.Add(words);
        return this;
    }

    /// <summary>The figure in the words, zero where they have none, or null where the remedy does not hold them.</summary>
    public static double? Read(Text remedy, string words)
    {
        var pattern = string.Join(@"(\d+(?:\.\d+)?)", words.Split('#').Select(Regex.Escape));
        var match = Regex.Match(remedy.ToString(), pattern, RegexOptions.IgnoreCase);
        return !match.Success ? null : match.Groups.Count > 1 ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : 0;
    }
}
