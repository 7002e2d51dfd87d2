namespace ValveSizer.Testing.Plants;

/// <summary>Seeded choices. Figures have three significant digits, so that a generated file can be read and reads back as it was.</summary>
internal sealed class Dice(int seed)
{
    private readonly Random _random = new(seed);

    public bool Chance(double share) => _random.NextDouble() < share;

    /// <summary>A whole number; both ends may come up.</summary>
    public int Count(int least, int most) => _random.Next(least, most + 1);

    public double Between(double least, double most) => Rounded(least + (_random.NextDouble() * (most - least)));

    public T OneOf<T>(params IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    public static double Rounded(double figure) =>
        figure == 0 ? 0 : Math.Round(figure, Math.Clamp(2 - (int)Math.Floor(Math.Log10(Math.Abs(figure))), 0, 15));
}
