using ValveSizer.Core.Sizing;
using ValveSizer.Revit.Storage;
using ValveSizer.Revit.Writing;

namespace ValveSizer.Revit;

/// <summary>A model as it was read, with its settings and records. It holds no Revit object, so any thread may size it.</summary>
public sealed class PreparedModel
{
    internal PreparedModel(ModelSnapshot snapshot, ValveHistory history, SizingRequest request)
    {
        Snapshot = snapshot;
        History = history;
        Request = request;
    }

    /// <summary>The network as it was read. Pins do not change it.</summary>
    public ModelSnapshot Snapshot { get; }

    internal ValveHistory History { get; }

    internal SizingRequest Request { get; }

    private IReadOnlyDictionary<string, ValvePin> Pins { get; init; } = new Dictionary<string, ValvePin>();

    /// <summary>This model with the user's decisions, by valve id, in place of any earlier ones. They hold in sizing and in writing, and override a hand edit.</summary>
    public PreparedModel WithPins(IReadOnlyDictionary<string, ValvePin> pins) => new(Snapshot, History, Request) { Pins = pins.ToDictionary(pin => pin.Key, pin => pin.Value) };

    /// <summary>Checks and sizes the valves in scope. Faults in the model become findings; only cancellation throws.</summary>
    public Proposal Size(IProgress<Progress>? progress = null, CancellationToken cancellation = default)
    {
        var settled = Snapshot.Valves.Keys.Select(History.Untouchable).OfType<ValveCheck>().ToDictionary(check => check.Id);
        var held = new HashSet<string>(settled.Values.Where(check => check.State == CheckState.NewerFormat || !(Request.OverwriteHandEdits || Pins.ContainsKey(check.Id))).Select(check => check.Id));
        Plan Run(HashSet<string> kept, bool keepInstalled) => Snapshot.Narrow(Size(Snapshot.Network.Keeping(kept), keepInstalled, progress, cancellation));

        // A valve is judged among its neighbours as they are installed, also when all are then chosen anew.
        var plan = Run(held, Request.ChangedOnly || !History.IsEmpty);

        // Where a product's type is not loaded, its neighbours were written for the type that stands there.
        var asWritten = History.IsEmpty ? plan : new Rebalancer(Snapshot, plan, network => Size(network.Keeping(held), true, progress, cancellation)).Around([]).Plan;
        var checks = asWritten.Valves.ToDictionary(valve => valve.Id, valve => (settled.TryGetValue(valve.Id, out var check) ? check : History.Judge(valve)) with { IsLeftAlone = held.Contains(valve.Id) });
        if (Request.ChangedOnly)
        {
            LimitToChanges(asWritten, checks);

            // What will not be written must count as it is.
            var resting = plan.Valves.Where(valve => checks[valve.Id] is { IsLeftAlone: true, State: CheckState.UpToDate } && History.Moves(valve)).Select(valve => valve.Id).ToList();
            plan = resting.Count > 0 ? Run([.. held, .. resting], true) : plan;
        }
        else if (!History.IsEmpty)
        {
            plan = Run(held, false);
        }

        var notes = held.ToDictionary(id => id, id => checks[id].State == CheckState.NewerFormat ? StateFindings.NewerFormat(checks[id]) : StateFindings.EditedByHand(checks[id]));
        plan = plan with
        {
            Valves = [.. plan.Valves.Select(valve => notes.TryGetValue(valve.Id, out var note) ? valve with { Findings = [note, .. valve.Findings] } : valve)],
            Findings = [.. notes.Values.Concat(plan.Findings).OrderByDescending(finding => finding.Severity)],
        };
        return new Proposal(this, plan, [.. plan.Valves.Select(valve => checks[valve.Id])]);
    }

    internal Plan Size(Network network, bool keepInstalled, IProgress<Progress>? progress = null, CancellationToken cancellation = default) =>
        NetworkSizer.Size(Pins.Count == 0 ? network : network.Map(Pinned), Snapshot.Catalog, Snapshot.Settings.Sizing with { KeepInstalled = keepInstalled }, progress, cancellation);

    /// <summary>A valve that must keep its size cannot take a pinned product of another.</summary>
    private NetworkElement Pinned(NetworkElement element) => Pins.TryGetValue(element.Id, out var pin) && (element.Valve ?? ValveData.Empty) is { Locked: false } valve
        ? element with { Valve = valve with { Pin = valve.KeepsSize && pin.Product?.Dn != (valve.Dn ?? element.Dn) ? new ValvePin { Drop = pin.Drop } : pin } }
        : element;

    /// <summary>Leaves alone the valves that are up to date, unless the balance of a changed network needs them reset.</summary>
    private void LimitToChanges(Plan plan, Dictionary<string, ValveCheck> checks)
    {
        var disturbed = Snapshot.Network.ConnectedTo(checks.Values.Where(check => check.State is not (CheckState.UpToDate or CheckState.NewerFormat)).Select(check => check.Id).Concat(Pins.Keys.Where(checks.ContainsKey)));
        foreach (var valve in plan.Valves.Where(valve => checks[valve.Id].State == CheckState.UpToDate))
        {
            checks[valve.Id] = disturbed.Contains(valve.Id) && History.Moves(valve)
                ? new ValveCheck(valve.Id, CheckState.OutOfDate, [Pins.ContainsKey(valve.Id) ? Text.Plain("pinned", "закреплён выбор") : Text.Plain("other valves of its network changed", "изменились другие клапаны его сети")])
                : checks[valve.Id] with { IsLeftAlone = true };
        }
    }
}
