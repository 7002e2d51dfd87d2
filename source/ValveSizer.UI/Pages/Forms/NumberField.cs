namespace ValveSizer.UI.Pages.Forms;

/// <summary>A figure, typed bare in the reader's unit or with a unit of its own.</summary>
public sealed class NumberField : TextField
{
    /// <summary>As the least value, it allows anything above zero.</summary>
    internal const double AboveZero = double.Epsilon;

    /// <summary>The least temperature that can be typed, °C. The fluid's own range is checked later, and is narrower.</summary>
    internal const double LeastCelsius = -100;

    /// <summary>The least gauge pressure that can be typed, kPa: just above a full vacuum.</summary>
    internal const double LeastGaugeKpa = -101;

    private readonly (string Entry, double? Value) _initial;
    private readonly (double Least, double Most) _range;

    internal NumberField(Text label, Locale locale, Measure measure, double? initial, double least, double most)
        : base(label, locale, initial is { } value ? locale.Number(measure.FromBase(value)) : "")
    {
        Measure = measure;
        Symbol = measure.Symbol.ToString(locale);
        _initial = (Entry, initial);
        _range = (least, most);
    }

    internal Measure Measure { get; set; }

    /// <summary>The value in base units. Null when the field is hidden, empty or wrong; the last two can be a problem.</summary>
    internal double? Read(bool required = false)
    {
        Symbol = Measure.Symbol.ToString(Locale);
        if (!IsVisible || Trimmed is not { } text)
        {
            Refuse(required && IsVisible ? Text.Plain("Enter a value.", "Введите значение.") : null);
            return null;
        }

        // What is shown is rounded, so a figure that was not touched keeps its own value.
        var parsed = Entry == _initial.Entry && _initial.Value is { } untouched ? untouched : Measure.Parse(text, Locale);
        var problem = parsed.Error ?? OutOfRange(parsed.Value);
        Refuse(problem);
        if (parsed.Succeeded && text.Any(char.IsLetter))
        {
            Symbol = "= " + Measure.Show(parsed.Value).ToString(Locale);
        }

        return problem is null ? parsed.Value : null;
    }

    private Text? OutOfRange(double value)
    {
        if (value < _range.Least)
        {
            return _range.Least == AboveZero
                ? Text.Plain("It must be above zero.", "Значение должно быть больше нуля.")
                : Text.Of($"It must be at least {Measure.Show(_range.Least)}.", $"Не меньше {Measure.Show(_range.Least)}.");
        }

        if (value > _range.Most)
        {
            return Text.Of($"It must be at most {Measure.Show(_range.Most)}.", $"Не больше {Measure.Show(_range.Most)}.");
        }

        return Measure.IsWhole && value != Math.Floor(value) ? Text.Plain("Enter a whole number.", "Введите целое число.") : null;
    }
}
