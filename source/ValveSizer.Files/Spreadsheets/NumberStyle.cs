using System.Text.RegularExpressions;
using ValveSizer.Core;
using ValveSizer.Core.Localization;

namespace ValveSizer.Files.Spreadsheets;

/// <summary>How one file writes its numbers. The cells that can be read only one way settle those, like 1,200, that can be read in two.</summary>
internal sealed class NumberStyle
{
    private static readonly Regex Parts = new(@"^(?<sign>[-+−]?)(?<digits>[.,]?[0-9](?:[0-9.,'’\s]*[0-9])?)(?<rest>.*)$", RegexOptions.Singleline);
    private static readonly Regex Spaced = new(@"^[0-9]{1,3}(?:['’\s][0-9]{3})+(?:[.,][0-9]+)?$");
    private static readonly Regex Plain = new("^[0-9]*(?:[.,][0-9]+)?$");
    private static readonly Regex Doubtful = new("^[1-9][0-9]{0,2}[.,][0-9]{3}$");
    private static readonly Regex Grouped = new(@"^[1-9][0-9]{0,2}(?<group>[.,])[0-9]{3}(?:\k<group>[0-9]{3})*(?:(?!\k<group>)[.,][0-9]+)?$");

    private readonly bool _decimalComma;
    private readonly bool _decimalPoint;
    private readonly bool _semicolons;

    /// <param name="figures">The cells that should hold numbers.</param>
    /// <param name="separator">Semicolons are written where a point may mark thousands.</param>
    public NumberStyle(IEnumerable<SheetCell> figures, char? separator)
    {
        _semicolons = separator == ';';
        var typed = figures.Where(cell => !cell.IsNumber).Select(cell => Parts.Match(cell.Text).Groups["digits"].Value);
        foreach (var digits in typed.Where(digits => !Doubtful.IsMatch(digits)))
        {
            var mark = Grouped.Match(digits) is { Success: true } grouped ? (grouped.Groups["group"].Value == "," ? '.' : ',')
                : Plain.IsMatch(digits) || Spaced.IsMatch(digits) ? digits.FirstOrDefault(letter => letter is '.' or ',')
                : default;
            _decimalComma |= mark == ',';
            _decimalPoint |= mark == '.';
        }
    }

    /// <summary>A cell's number with a decimal point and no grouping, and what follows it.</summary>
    public Result<(string Number, string Unit)> Split(SheetCell cell)
    {
        if (cell.IsNumber)
        {
            return (cell.Text, "");
        }

        var parts = Parts.Match(cell.Text);
        var (digits, rest) = (parts.Groups["digits"].Value, parts.Groups["rest"].Value);
        var exponent = Regex.Match(rest, "^[eE][-+]?[0-9]{1,3}").Value;
        var isDecimal = !Doubtful.IsMatch(digits) ? Plain.IsMatch(digits) || Spaced.IsMatch(digits)
            : digits.Contains(',') ? (_decimalComma == _decimalPoint ? null : _decimalComma)
            : _decimalPoint || !(_decimalComma || _semicolons) ? true : (bool?)null;
        if (!parts.Success || (isDecimal == false && !Grouped.IsMatch(digits)))
        {
            return new Failure(Text.Of($"'{cell.Text}' is not a number.", $"«{cell.Text}» — не число."));
        }

        if (isDecimal is null)
        {
            var (small, large) = (digits.Replace(',', '.').TrimEnd('0').TrimEnd('.'), digits.Remove(digits.Length - 4, 1));
            return new Failure(Text.Of(
                $"'{cell.Text}' is ambiguous: it may mean {small} or {large}, and the rest of the file does not settle which.",
                $"Запись «{cell.Text}» неоднозначна: это может быть {small} или {large}, и по остальному файлу этого не определить."));
        }

        var ungrouped = isDecimal.Value ? Regex.Replace(digits, @"['’\s]", "") : digits.Replace(Grouped.Match(digits).Groups["group"].Value, "");
        return (parts.Groups["sign"].Value + ungrouped.Replace(',', '.') + exponent, rest.Substring(exponent.Length).Trim());
    }
}
