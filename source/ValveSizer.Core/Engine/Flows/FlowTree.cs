using ValveSizer.Core.Engine.Graphs;
using ValveSizer.Core.Engine.Topology;

namespace ValveSizer.Core.Engine.Flows;

/// <summary>A spanning forest of the runs. Once every chord has a flow, the mass balance gives those of the forest.</summary>
internal sealed class FlowTree
{
    /// <summary>A sum of flows below this, in m³/h, is what rounding leaves of none.</summary>
    private const double NoFlow = 1e-9;

    private readonly Adjacency<RunDraft> _runs;
    private readonly HashSet<RunDraft> _forest = [];

    /// <summary>The forest's runs, each with its junction that is further from the root, from the leaves to the roots.</summary>
    private readonly List<(RunDraft Run, int Junction)> _leavesFirst;

    /// <param name="runs">The graph.</param>
    /// <param name="preferred">The runs, those that should follow the mass balance first.</param>
    public FlowTree(Adjacency<RunDraft> runs, IEnumerable<RunDraft> preferred)
    {
        _runs = runs;
        var joined = new DisjointSets(runs.NodeCount);
        foreach (var run in preferred)
        {
            if (joined.Union(run.From, run.To))
            {
                _forest.Add(run);
            }
            else
            {
                Chords.Add(run);
            }
        }

        _leavesFirst = [.. runs.Spread(joined.Roots(), (run, _) => _forest.Contains(run))];
        _leavesFirst.Reverse();
    }

    /// <summary>The runs that close a loop.</summary>
    public List<RunDraft> Chords { get; } = [];

    /// <summary>The way through the forest from a chord's end back to its start.</summary>
    public List<(RunDraft Arc, bool Forward)> LoopOf(RunDraft chord) => _runs.Path(chord.To, chord.From, (run, _) => _forest.Contains(run)) ?? [];

    /// <summary>Gives each run of the forest the flow that the chords beyond it leave over.</summary>
    public void Balance()
    {
        var surplus = new double[_runs.NodeCount];
        foreach (var chord in Chords)
        {
            surplus[chord.From] -= chord.Flow;
            surplus[chord.To] += chord.Flow;
        }

        foreach (var (run, junction) in _leavesFirst)
        {
            var leaving = run.From == junction ? surplus[junction] : -surplus[junction];
            run.Flow = Math.Abs(leaving) < NoFlow ? 0 : leaving;
            surplus[run.Beyond(junction)] += surplus[junction];
        }
    }

    /// <summary>
    /// A word for each run, the same for runs that lie on the loops of the same chords, and 0 for a run on none.
    /// Each chord gets a random word, and a run of the forest gets the words that do not cancel beyond it.
    /// </summary>
    public Dictionary<RunDraft, long> Signatures(IEnumerable<RunDraft> chords)
    {
        const int BitsOfOneDraw = 31;
        var random = new Random(1);
        var signatures = new Dictionary<RunDraft, long>();
        var marks = new long[_runs.NodeCount];
        foreach (var chord in chords)
        {
            var word = ((long)random.Next() << BitsOfOneDraw) | (long)random.Next();
            signatures[chord] = word;
            marks[chord.From] ^= word;
            marks[chord.To] ^= word;
        }

        foreach (var (run, junction) in _leavesFirst)
        {
            signatures[run] = marks[junction];
            marks[run.Beyond(junction)] ^= marks[junction];
        }

        return signatures;
    }
}
