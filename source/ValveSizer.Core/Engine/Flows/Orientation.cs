namespace ValveSizer.Core.Engine.Flows;

/// <summary>Finds each block's plant, and turns the runs of plants, pumps and terminals the way that they flow.</summary>
internal sealed class Orientation
{
    /// <summary>A distance, in runs, beyond any in a network.</summary>
    private const int Unreached = 100_000_000;

    private readonly int[] _fromSupply;
    private readonly int[] _fromReturn;

    private Orientation(FlowDraft draft)
    {
        var plants = draft.Runs.FindAll(run => run.IsPlant);
        _fromSupply = draft.Adjacency.Distances([.. plants.Select(run => run.To)], run => run.IsMain, Unreached);
        _fromReturn = draft.Adjacency.Distances([.. plants.Select(run => run.From)], run => run.IsMain, Unreached);
    }

    public static void Apply(FlowDraft draft)
    {
        foreach (var run in draft.Runs.Where(run => (run.Terminal ?? run.Driver) is not null && run.Sense < 0))
        {
            run.Reverse();
        }

        MarkPlants(draft);
        draft.Blocks.ForEach(new Orientation(draft).Turn);
    }

    private static void MarkPlants(FlowDraft draft)
    {
        var fromTerminals = new Lazy<int[]>(() =>
            draft.Adjacency.Distances([.. draft.Runs.Where(run => run.HasTerminal).Select(run => run.From)], _ => true, Unreached));
        foreach (var block in draft.Blocks)
        {
            var sources = block.FindAll(run => run.Source is not null);
            (sources.Count > 0 ? sources : MainPumps(block, fromTerminals.Value)).ForEach(run => run.IsPlant = true);
        }
    }

    /// <summary>Without a source, the plant is the largest pump on the mains and those that draw from the same junction.</summary>
    private static List<RunDraft> MainPumps(List<RunDraft> block, int[] fromTerminals)
    {
        var main = block.Where(run => run.Pump is not null)
            .OrderBy(run => run.HasTerminal)
            .ThenByDescending(run => run.Pump?.StatedFlow ?? 0)
            .ThenByDescending(run => run.Width)
            .ThenByDescending(run => fromTerminals[run.To])
            .First();
        return block.FindAll(run => run == main || (run is { Pump: not null, HasTerminal: false } && run.From == main.From));
    }

    /// <summary>Above zero when a run's outlet is nearer to the supply than its inlet is.</summary>
    private long Backwardness(RunDraft run) => (long)_fromSupply[run.From] + _fromReturn[run.To] - _fromSupply[run.To] - _fromReturn[run.From];

    private void Turn(List<RunDraft> block)
    {
        // A plant that states no direction takes the one that most of its terminals state.
        var terminals = block.FindAll(run => run is { HasTerminal: true, IsPlant: false });
        var plantIsUndirected = block.TrueForAll(run => !run.IsPlant || run.Sense == 0);
        var plantIsBackwards = plantIsUndirected && terminals.Sum(run => run.Sense * Math.Sign(Backwardness(run))) > 0;

        // A terminal that states its direction is turned only where the mains do not reach it that way at all.
        bool IsBackwards(RunDraft terminal) => (plantIsBackwards ? -1 : 1) * Backwardness(terminal) > (terminal.Sense == 0 ? 0 : Unreached);
        foreach (var run in block.Where(run => run.IsPlant ? plantIsBackwards : run.HasTerminal && IsBackwards(run)))
        {
            run.Reverse();
        }
    }
}
