using ValveSizer.Core.Engine.Losses;

namespace ValveSizer.Core.Engine.Flows;

/// <summary>What design flows depend on, but only balancing finds. The flows are found again when it changes.</summary>
/// <param name="Leaks">The flow of each leaking bypass, by its <see cref="Branch.Number"/>.</param>
/// <param name="RingValves">The law of each valve that was chosen in a ring, by its edge. It shifts the flow round that ring.</param>
internal sealed record FlowPremises(IReadOnlyDictionary<int, double> Leaks, IReadOnlyDictionary<int, LossLaw> RingValves)
{
    /// <summary>Before any balance: no bypass leaks, and each valve is as the model has it.</summary>
    public static FlowPremises None { get; } = new(new Dictionary<int, double>(), new Dictionary<int, LossLaw>());

    /// <summary>The law that an edge has in a ring's solve.</summary>
    public LossLaw LawInRing(int edge, LossLaw own) => RingValves.TryGetValue(edge, out var chosen) ? chosen : own;
}
