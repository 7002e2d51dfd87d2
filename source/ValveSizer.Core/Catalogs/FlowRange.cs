namespace ValveSizer.Core.Catalogs;

/// <summary>A mark on the dial of a valve that limits the flow, as its maker labels it.</summary>
internal sealed record FlowMark(string Label, Flow Flow, PressureDifference LeastDrop);

/// <summary>A pressure-independent valve's range, in per cent of its nominal flow, and the least drop at which it holds that flow.</summary>
public sealed record FlowRange(Flow Nominal, double MinPercent, double MaxPercent, PressureDifference LeastDrop)
{
    /// <summary>A per cent that was worked back from a mark's flow may lie this far above the mark.</summary>
    private const double RoundingError = 1e-6;

    /// <summary>The least drop at a setting above 100 %, where that differs.</summary>
    public PressureDifference? LeastDropAboveNominal { get; init; }

    /// <summary>The only settings, by rising flow, of a dial that is not in per cent. The last is the nominal flow.</summary>
    internal IReadOnlyList<FlowMark> Marks { get; init; } = [];

    /// <summary>The dial is not in per cent and its table is not known, so a setting is given as the flow to set.</summary>
    internal bool IsSetByFlow { get; init; }

    /// <summary><see cref="LeastDrop"/> holds at the lowest flow only. Above it the valve needs more, by an unknown amount.</summary>
    internal bool LeastDropRises { get; init; }

    private (Flow, double, double, PressureDifference, PressureDifference?, bool, bool) Figures =>
        (Nominal, MinPercent, MaxPercent, LeastDrop, LeastDropAboveNominal, IsSetByFlow, LeastDropRises);

    /// <summary>The least drop at a setting, in per cent of the nominal flow. Between two marks it is that of the higher one.</summary>
    public PressureDifference LeastDropAt(double percent)
    {
        if (Marks.Count > 0)
        {
            return (Marks.FirstOrDefault(mark => PercentOf(mark.Flow) >= percent - RoundingError) ?? Marks[^1]).LeastDrop;
        }

        return percent > 100 ? LeastDropAboveNominal ?? LeastDrop : LeastDrop;
    }

    /// <summary>Compares the marks one by one, which a record does not do for a list.</summary>
    public bool Equals(FlowRange? other) => other is not null && Figures == other.Figures && Marks.SequenceEqual(other.Marks);

    public override int GetHashCode() => Figures.GetHashCode();

    internal double PercentOf(Flow flow) => 100 * (flow / Nominal);
}
