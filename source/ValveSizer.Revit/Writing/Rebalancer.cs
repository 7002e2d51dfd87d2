namespace ValveSizer.Revit.Writing;

/// <summary>Makes the plan for what will really be installed, when some valves do not get what was proposed.</summary>
internal sealed class Rebalancer(ModelSnapshot snapshot, Plan proposed, Func<Network, Plan>? resize)
{
    /// <summary>A terminal is out of balance when it is this far from its design flow, and <see cref="Worsening"/> further than was proposed.</summary>
    private const double Tolerance = 0.05;
    private const double Worsening = 0.02;

    private readonly Dictionary<string, ValvePlan> _proposed = proposed.Valves.ToDictionary(valve => valve.Id);

    /// <summary>The valves whose product has no loaded type, while their present type stands for another. They keep that proposal in their parameters.</summary>
    private readonly Dictionary<string, ValvePlan> _unloaded = [];

    private Dictionary<string, string> CircuitOf => field ??= Circuits.Of(snapshot.Network);

    private ILookup<string, NetworkElement> Members => field ??= snapshot.Network.Elements.ToLookup(element => CircuitOf[element.Id]);

    /// <summary>The plan, and the findings that it adds. A hold on a type becomes a hold on the whole valve where no setting can be found on that type.</summary>
    public (Plan Plan, List<Finding> Added) Around(Dictionary<string, Hold> holds)
    {
        NoteUnloaded(proposed, holds);
        var plan = proposed;
        var counted = new Dictionary<string, NetworkElement>();
        while (resize is not null && Departures(holds).Count > 0)
        {
            counted = AsInstalled(holds);
            plan = counted.Count == 0 ? proposed : snapshot.Narrow(resize(snapshot.Network.Map(element => counted.TryGetValue(element.Id, out var held) ? held : element)));
            if (!(HoldWholly(plan, holds) | NoteUnloaded(plan, holds)))
            {
                break;
            }
        }

        HoldWholly(plan, holds);

        // A valve that could not be counted as it stands upsets its loop if either plan wanted it otherwise.
        var departures = Departures(holds).Union(plan.Valves.Where(valve => holds.ContainsKey(valve.Id) && Departs(valve)).Select(valve => valve.Id))
            .Where(id => _proposed[id].Role is not (ValveRole.ShutOff or ValveRole.Check) && Members[CircuitOf[id]].Skip(1).Any())
            .ToList();
        var starved = ReferenceEquals(plan, proposed) ? [] : CircuitsOutOfBalance(plan);
        var ofValve = new Dictionary<string, Finding>();
        List<Finding> added = [.. NewFindings(plan)];
        foreach (var circuit in departures.GroupBy(id => CircuitOf[id]))
        {
            List<string> unknown = [.. circuit.Where(id => !counted.ContainsKey(id))];
            if (unknown.Count == 0 && !starved.Contains(circuit.Key))
            {
                added.Add(WriteFindings.LoopRebalanced([.. circuit]));
                continue;
            }

            var finding = resize is null ? WriteFindings.LoopNotResized(unknown) : unknown.Count > 0 ? WriteFindings.LoopWithUnknownKv(unknown) : WriteFindings.LoopOutOfReach([.. circuit]);
            added.Add(finding);
            foreach (var member in Members[circuit.Key].Where(member => member.Valve is not null))
            {
                ofValve[member.Id] = finding;
            }
        }

        var kept = holds.Where(hold => hold.Value.TakesSetting).ToDictionary(hold => hold.Key, hold => WriteFindings.TypeKept(hold.Key, hold.Value.Reason));
        added.AddRange(kept.Values);
        List<ValvePlan> valves = [.. plan.Valves
            .Select(valve => _unloaded.TryGetValue(valve.Id, out var wished) && !holds.ContainsKey(valve.Id) ? wished : valve)
            .Select(valve => valve.Role is ValveRole.ShutOff or ValveRole.Check ? valve : With(valve, ofValve))
            .Select(valve => With(valve, kept))];
        var unloaded = valves.SelectMany(valve => valve.Findings).Where(WriteFindings.IsTypeNotLoaded);
        return (plan with { Valves = valves, Findings = [.. plan.Findings.Concat(unloaded).Concat(added).Distinct().OrderByDescending(finding => finding.Severity)] }, added);
    }

    private static ValvePlan With(ValvePlan valve, Dictionary<string, Finding> findings) =>
        findings.TryGetValue(valve.Id, out var finding) ? valve with { Findings = [.. valve.Findings, finding] } : valve;

    private static Dictionary<string, double> Deviations(Plan plan) => plan.Elements
        .Where(element => element is { Kind: ElementKind.Terminal, DesignFlow.CubicMetresPerHour: > 0 })
        .ToDictionary(element => element.Id, element => Math.Abs((Math.Abs(element.Flow?.CubicMetresPerHour ?? 0) / element.DesignFlow!.Value.CubicMetresPerHour) - 1));

    private bool Departs(ValvePlan valve) => valve.Changed || (!valve.Locked && Installed.Contradicts(snapshot.Valves[valve.Id].Type, valve.Product));

    /// <summary>The valves that will differ from the proposal in a way that the water feels.</summary>
    private List<string> Departures(Dictionary<string, Hold> holds) =>
        [.. proposed.Valves.Where(valve => _unloaded.ContainsKey(valve.Id) || (holds.ContainsKey(valve.Id) && Departs(valve))).Select(valve => valve.Id)];

    private bool NoteUnloaded(Plan plan, Dictionary<string, Hold> holds)
    {
        var found = plan.Valves
            .Where(valve => !_unloaded.ContainsKey(valve.Id) && !holds.ContainsKey(valve.Id) && snapshot.TypeFor(valve) is null && Installed.Contradicts(snapshot.Valves[valve.Id].Type, valve.Product))
            .ToList();
        found.ForEach(valve => _unloaded[valve.Id] = valve);
        return found.Count > 0;
    }

    private bool HoldWholly(Plan plan, Dictionary<string, Hold> holds)
    {
        var found = plan.Valves
            .Where(valve => holds.TryGetValue(valve.Id, out var hold) && hold.TakesSetting && (valve.Product is null || snapshot.TypeFor(valve)?.UniqueId != snapshot.Valves[valve.Id].Type.UniqueId))
            .ToList();
        found.ForEach(valve => holds[valve.Id] = holds[valve.Id] with { Outcome = ApplyOutcome.Failed });
        return found.Count > 0;
    }

    /// <summary>The valves that stay, as the engine should see them. One whose Kv is unknown is left out, and so counts as sized.</summary>
    private Dictionary<string, NetworkElement> AsInstalled(Dictionary<string, Hold> holds)
    {
        var installed = new Dictionary<string, NetworkElement>();
        foreach (var id in holds.Keys.Union(_unloaded.Keys))
        {
            var (element, type, valve) = (snapshot.Network.Find(id)!, snapshot.Valves[id].Type, _proposed[id]);
            var asRead = Installed.AsRead(element, type, valve.Now);

            // The setting that is written for a product that is not loaded says nothing of the dial that stays.
            var standing = !holds.TryGetValue(id, out var hold) ? (_unloaded[id].Setting is null && valve.Role is not (ValveRole.Balancing or ValveRole.Radiator) ? Installed.Locked(Installed.OfType(element, type), valve) : null)
                : hold.TakesSetting ? asRead with { Valve = (asRead.Valve ?? ValveData.Empty) with { KeepsSize = true } }
                : Installed.Locked(asRead, valve);
            if (standing is not null && !valve.Locked)
            {
                installed[id] = standing;
            }
        }

        return installed;
    }

    private HashSet<string> CircuitsOutOfBalance(Plan plan)
    {
        var before = Deviations(proposed);
        return [.. Deviations(plan)
            .Where(terminal => terminal.Value > Math.Max(Tolerance, (before.TryGetValue(terminal.Key, out var was) ? was : 0) + Worsening))
            .Select(terminal => CircuitOf[terminal.Key])];
    }

    /// <summary>The warnings and errors that the user did not see with the proposal.</summary>
    private IEnumerable<Finding> NewFindings(Plan plan)
    {
        static (string, string) Key(Finding finding) => (finding.Code, string.Join(",", finding.Elements));
        var seen = new HashSet<(string, string)>(proposed.Findings.Select(Key));
        return plan.Findings.Where(finding => finding.Severity != Severity.Info && !WriteFindings.IsTypeNotLoaded(finding) && !seen.Contains(Key(finding)));
    }
}
