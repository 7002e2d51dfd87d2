namespace ValveSizer.Core.Catalogs;

/// <summary>Words that a user adds to the recogniser's vocabulary.</summary>
/// <param name="Meaning">A valve's role, such as "balancing", or a sort of thing, such as "pump" or "manifold".</param>
/// <param name="Words">The words and phrases that mean it.</param>
public sealed record VocabularyEntry(string Meaning, IReadOnlyList<string> Words);
