using ValveSizer.Benchmarks;

switch (args)
{
    case []:
        return Scratch.Use(folder => SpeedBenchmark.Run(folder) & GrowthBenchmark.Run(folder));
    case ["solve"]:
        return Scratch.Use(SpeedBenchmark.Run);
    case ["agreement"]:
        return Scratch.Use(Agreement.Run);
    case ["growth"]:
        return Scratch.Use(GrowthBenchmark.Run);
    default:
        Console.Error.WriteLine("Give 'solve' to time the solve against EPANET, 'growth' to time sizing, no argument for both, or 'agreement' to compare flows with EPANET's.");
        return 2;
}
