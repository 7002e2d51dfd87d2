using System.Globalization;

namespace ValveSizer.Core.Catalogs;

/// <summary>A position of a dial: a label with a Kv, because "N" is a real setting.</summary>
public sealed record Setting(string Label, Kv Kv, bool Approximate = false)
{
    /// <summary>The label as it is shown and written: "2.4", or "≈2.4" from a provisional curve.</summary>
    public override string ToString() => Approximate ? "≈" + Label : Label;
}

/// <summary>A maker's table of Kv against setting, read linearly between its rows.</summary>
public sealed class SettingCurve
{
    /// <summary>What dividing a position by the dial's step can be off by.</summary>
    private const double RoundingError = 1e-9;

    /// <summary>A position is rounded to so many decimals, so that 3·0.1 is 0.3.</summary>
    private const int PositionDecimals = 6;

    /// <summary>A larger number is no position on a dial.</summary>
    private const double LargestPosition = 1e6;

    private readonly (double Position, double Kv)[] _numbered;

    /// <param name="points">The table's rows, from the most throttled to the most open.</param>
    /// <param name="dialStep">The least step that the dial shows, or null when only the rows can be set.</param>
    /// <param name="provenance">Where the table comes from.</param>
    public SettingCurve(IEnumerable<Setting> points, double? dialStep, Provenance provenance)
    {
        Provenance = provenance;
        DialStep = dialStep;
        Points = [.. points.Select(point => point with { Approximate = IsProvisional })];
        _numbered = [.. Numbered(Points)];
    }

    /// <summary>The table's rows, from the most throttled to the most open.</summary>
    public IReadOnlyList<Setting> Points { get; }

    /// <summary>The least step that the dial shows, or null when only the rows can be set.</summary>
    public double? DialStep { get; }

    public Provenance Provenance { get; }

    /// <summary>Every position that can be set and passes flow, from the most throttled to the most open.</summary>
    public IReadOnlyList<Setting> Steps => field ??= [.. Dial().Where(step => step.Kv.CubicMetresPerHour > 0)];

    /// <summary>The dial is marked in whole figures, so a position is "3" or "3.5" and never "3.0".</summary>
    internal bool HasWholeMarks { get; init; }

    private bool IsProvisional => Provenance.Grade == Grade.Provisional;

    /// <summary>The setting that a label stands for ("2,4", "≈2.4", "n"), or null when it is not on the dial.</summary>
    public Setting? Find(string label)
    {
        var bare = label.Trim().TrimStart('≈', '~', ' ');
        return Number(bare) is { } position
            ? At(position)
            : Points.FirstOrDefault(point => string.Equals(point.Label, bare, StringComparison.OrdinalIgnoreCase));
    }

    private static double? Number(string label) =>
        double.TryParse(label.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            && number < LargestPosition ? number : null;

    private static IEnumerable<(double Position, double Kv)> Numbered(IEnumerable<Setting> points)
    {
        foreach (var point in points)
        {
            if (Number(point.Label) is { } position)
            {
                yield return (position, point.Kv.CubicMetresPerHour);
            }
        }
    }

    /// <summary>Every step between the numbered rows, then the rows that lie beyond them or have a name.</summary>
    private IEnumerable<Setting> Dial()
    {
        if (DialStep is not (> 0 and var step) || _numbered.Length < 2)
        {
            return Points;
        }

        var first = (int)Math.Ceiling((_numbered[0].Position / step) - RoundingError);
        var last = (int)Math.Floor((_numbered[^1].Position / step) + RoundingError);
        return Enumerable.Range(first, Math.Max(0, last - first + 1))
            .Select(index => At(Math.Round(index * step, PositionDecimals)))
            .OfType<Setting>()
            .Concat(Points.Where(point => Number(point.Label) is not { } position || position > (last * step) + RoundingError));
    }

    private Setting? At(double position)
    {
        for (var i = 0; i < _numbered.Length; i++)
        {
            var (end, kv) = _numbered[i];
            if (position > end)
            {
                continue;
            }

            if (position < end)
            {
                if (i == 0)
                {
                    return null;
                }

                var (start, startKv) = _numbered[i - 1];
                kv = startKv + ((kv - startKv) * (position - start) / (end - start));
            }

            var label = position.ToString(DialStep < 1 && !HasWholeMarks ? "0.0##" : "0.###", CultureInfo.InvariantCulture);
            return new Setting(label, Kv.FromCubicMetresPerHour(kv), IsProvisional);
        }

        return null;
    }
}
