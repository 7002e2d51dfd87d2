namespace ValveSizer.Core.Hydraulics;

/// <summary>
/// Decides, through one solve, which of the valves that <see cref="LinkStates"/> would switch do so now.
/// Valves that switch together can chase each other. Once a set of states comes back, only some switch, and others each time.
/// </summary>
/// <param name="links">All links.</param>
/// <param name="switchable">The indices of those that have more than one state.</param>
/// <param name="pressures">The solve's pressures.</param>
internal sealed class StateSwitcher(Link[] links, int[] switchable, PressureField pressures)
{
    /// <summary>Letting releases go first can itself go round in a circle, so one in this many repeats does without it.</summary>
    private const int RepeatsPerOpenTurn = 3;

    /// <summary>When a set of states has come back, at most this many valves switch, spread over all that would.</summary>
    private const int MostSwitchedOnRepeat = 4;

    /// <summary>A prime, to fold all states into one number. Should two sets share a number, fewer valves switch at once, and no more.</summary>
    private const long FingerprintBase = 1_000_003;

    private readonly HashSet<long> _statesLeftBefore = [];
    private int _repeats;

    /// <summary>Returns the last link that was switched, or null when every state agrees with its pressures.</summary>
    public int? Switch()
    {
        var wanted = WantedChanges();
        if (wanted.Count == 0)
        {
            return null;
        }

        var isRepeat = !_statesLeftBefore.Add(Fingerprint());
        var isAdrift = pressures.IsAdrift;
        var isOpenTurn = isRepeat && _repeats % RepeatsPerOpenTurn == RepeatsPerOpenTurn - 1;
        var changes = isOpenTurn ? wanted : ReleasesFirst(wanted, isAdrift);
        if (isRepeat)
        {
            _repeats++;
            changes = SomeOf(changes);
        }

        foreach (var change in changes)
        {
            links[change.Link].State = change.State;
        }

        if (isAdrift)
        {
            pressures.Clear();
        }

        return changes[^1].Link;
    }

    private List<Change> WantedChanges()
    {
        List<Change> changes = [];
        foreach (var index in switchable)
        {
            var next = LinkStates.Next(links[index], pressures);
            if (next != links[index].State)
            {
                changes.Add(new Change(index, next));
            }
        }

        return changes;
    }

    private long Fingerprint() => switchable.Aggregate(0L, (sum, index) => unchecked((sum * FingerprintBase) + (int)links[index].State));

    /// <summary>
    /// While an active valve is made to pump, or limits contradict each other, the other valves see flows that mean nothing.
    /// They wait until the valves that cause it have let go.
    /// </summary>
    private List<Change> ReleasesFirst(List<Change> changes, bool isAdrift)
    {
        bool LetsGo(Link link) => link.State == LinkState.Active || (isAdrift && link.State == LinkState.Shut);
        var releases = changes.FindAll(change => LetsGo(links[change.Link]));
        return releases.Count > 0 ? releases : changes;
    }

    /// <summary>Each repeat starts one further on, and takes a longer stride.</summary>
    private List<Change> SomeOf(List<Change> changes)
    {
        var stride = 1 + (changes.Count / MostSwitchedOnRepeat) + _repeats;
        List<Change> some = [];
        for (var place = _repeats % changes.Count; place < changes.Count; place += stride)
        {
            some.Add(changes[place]);
        }

        return some;
    }

    private sealed record Change(int Link, LinkState State);
}
