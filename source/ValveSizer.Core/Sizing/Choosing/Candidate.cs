using ValveSizer.Core.Catalogs;

namespace ValveSizer.Core.Sizing;

/// <summary>
/// A product with the figures that a search needs, worked out once. It knows no duty: held against one, it becomes a <see
/// cref="Choice"/>.
/// </summary>
internal sealed class Candidate
{
    private Candidate(Product product, Setting[] steps, Kv open)
    {
        Product = product;
        Rank = NominalSizes.Rank(product.Dn);
        Steps = steps;
        StepKvs = [.. steps.Select(step => step.Kv.CubicMetresPerHour)];
        Open = open;
    }

    public Product Product { get; }

    /// <summary>The place of its DN on the ladder of <see cref="NominalSizes"/>.</summary>
    public int Rank { get; }

    /// <summary>The dial's positions by rising Kv; none without a curve.</summary>
    public Setting[] Steps { get; }

    public double[] StepKvs { get; }

    /// <summary>The Kv of the last step, else the Kvs. Zero for a pressure-independent valve.</summary>
    public Kv Open { get; }

    /// <summary>By how many nominal sizes it is larger than a pipe: negative where it is smaller, and 0 where the pipe is not known.</summary>
    public int SizesAbove(int? pipeRank) => Rank - pipeRank ?? 0;

    /// <summary>The same product with its dial fixed.</summary>
    public Candidate Only(Setting setting) => new(Product, [setting], setting.Kv);

    /// <summary>Null for a product that has no flow range to be chosen by.</summary>
    public static Candidate? ByFlow(Product product)
    {
        var hasRange = product.FlowRange is { } range
            && Demand.IsUsable(range.Nominal.CubicMetresPerHour)
            && Demand.IsUsable(range.LeastDrop.Kilopascals);
        return product.Dn > 0 && hasRange ? new Candidate(product, [], default) : null;
    }

    /// <summary>Null for a product that has no Kv to be chosen by.</summary>
    public static Candidate? ByKv(Product product)
    {
        Setting[] steps = [.. (product.Curve?.Steps ?? []).OrderBy(step => step.Kv)];
        var open = steps.Length > 0 ? steps[^1].Kv : product.Kvs;
        return product.Dn > 0 && open is { } kv && Demand.IsUsable(kv.CubicMetresPerHour) ? new Candidate(product, steps, kv) : null;
    }
}
