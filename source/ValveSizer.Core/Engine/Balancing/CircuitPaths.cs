using ValveSizer.Core.Engine.Flows;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>Finds the ways from a source's outlet to its inlet that lose most.</summary>
internal sealed class CircuitPaths
{
    private readonly Part _source;
    private readonly Func<Part, double> _lossOf;

    // For each junction, the worst way to it from the source's outlet, and from it to the source's inlet.
    private readonly Dictionary<int, (double Loss, Branch? Via)> _before = [];
    private readonly Dictionary<int, (double Loss, Branch? Via)> _after = [];

    /// <param name="branches">The loop's, in the order of flow.</param>
    /// <param name="source">Its source.</param>
    /// <param name="lossOf">What a part loses.</param>
    public CircuitPaths(IEnumerable<Branch> branches, Part source, Func<Part, double> lossOf)
    {
        _source = source;
        _lossOf = lossOf;
        _before[source.Branch.To] = (0, null);
        _after[source.Branch.From] = (0, null);

        List<Branch> others = [.. branches.Where(branch => branch != source.Branch && branch is { Flow: > 0, IsBypass: false })];
        others.ForEach(branch => Extend(_before, branch, branch.From, branch.To));
        others.Reverse();
        others.ForEach(branch => Extend(_after, branch, branch.To, branch.From));
    }

    /// <summary>The parts in the order of flow, without the source. Null when no way passes the branch.</summary>
    public List<Part>? Through(Branch branch)
    {
        var plant = _source.Branch;
        if (!_after.TryGetValue(branch.To, out var onward) || (branch != plant && !_before.ContainsKey(branch.From)))
        {
            return null;
        }

        List<Branch> way = [];
        for (var step = branch == plant ? null : branch; step is not null; step = _before[step.From].Via)
        {
            way.Insert(0, step);
        }

        for (var step = onward.Via; step is not null; step = _after[step.To].Via)
        {
            way.Add(step);
        }

        var at = Array.IndexOf(plant.Parts, _source);
        return [.. plant.Parts.Skip(at + 1), .. way.SelectMany(one => one.Parts), .. plant.Parts.Take(at)];
    }

    private void Extend(Dictionary<int, (double Loss, Branch? Via)> worst, Branch branch, int near, int far)
    {
        if (!worst.TryGetValue(near, out var reached))
        {
            return;
        }

        var loss = reached.Loss + branch.Parts.Sum(_lossOf);
        if (!worst.TryGetValue(far, out var held) || (held.Via is not null && loss > held.Loss))
        {
            worst[far] = (loss, branch);
        }
    }
}
