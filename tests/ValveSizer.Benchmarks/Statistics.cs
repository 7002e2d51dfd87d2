namespace ValveSizer.Benchmarks;

internal static class Statistics
{
    public static int Repeats(int usually) => int.TryParse(Environment.GetEnvironmentVariable("REPEATS"), out var repeats) && repeats > 0 ? repeats : usually;

    public static double Median<T>(this T[] runs, Func<T, double> figure) => runs.Select(figure).Order().ElementAt(runs.Length / 2);
}
