using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks.Topology;
using ValveSizer.Core.Sizing;
using ValveSizer.Core.Sizing.Methods;

namespace ValveSizer.Core.Networks.Balancing;

/// <summary>
/// Sizes the valves of one loop. The control valves are chosen first, because they can move the index circuit. Then the valves
/// that set themselves take what they can, each shared valve what all its circuits can spare, and each terminal's valve the rest.
/// </summary>
internal sealed class LoopBalancer(PressureBudget budget, Regulators regulators, Duties duties, Chooser chooser, SizingSettings settings)
{
    /// <summary>A head so great that no circuit through it can be the worst.</summary>
    private const double Unlimited = 1e9;

    private const double LeastDrop = 0.01;

    private readonly List<Edge> _drivers = [.. budget.Runs.SelectMany(run => run.Edges).Where(edge => edge.IsDriver)];
    private readonly List<ValveSite> _valves = [.. budget.Runs.SelectMany(run => run.Valves)];
    private readonly Dictionary<ValveSite, ValveSite> _regulatorOf = [];
    private readonly DialFit _dials = new(budget, duties, chooser, settings);

    /// <summary>The drivers whose head is calculated rather than given.</summary>
    public List<Edge> Calculated { get; } = [];

    /// <summary>Added to the head where only one is calculated.</summary>
    public double ExtraHead { get; init; }

    /// <summary>How many terminals their own valves' dials leave outside the tolerance.</summary>
    public int Misses => _dials.Misses();

    /// <summary>Chooses the control valves and the heads. The budget then shows the index circuit, with every balancing valve at its least drop.</summary>
    public void ChooseControlValves()
    {
        ReadHeads();
        var throttles = _valves.FindAll(site => site.Throttles && (site.Plan is null || site.IsRegulator));
        var controls = _valves.FindAll(site => site is { Controls: true, Plan: null });
        throttles.ForEach(site => site.Edge!.DesignLoss = Reserve(site));
        controls.ForEach(site => site.Edge!.DesignLoss = 0);
        FindSections();

        bool KnowsItsHead(ValveSite site) => Calculated.Count == 0 && !(_regulatorOf.TryGetValue(site, out var regulator) && regulator.SetPoint is null);
        var byHead = controls.ToLookup(site => KnowsItsHead(site) && duties.MethodOf(site) != SizingMethod.Coil);
        foreach (var site in byHead[false])
        {
            SizeByTerminal(site);
        }

        // A head or set point that is calculated must cover the least drop that a step of the dial really gives.
        foreach (var site in throttles.Where(site => site.Kind.HasDial && !KnowsItsHead(site)))
        {
            site.Edge!.DesignLoss = chooser.Selector.Select(duties.For(site, site.Edge.DesignLoss, DropRule.AtLeast)).Drop.Kilopascals;
        }

        budget.InTurn(byHead[true].OrderByDescending(site => site.Edge!.Run!.Flow).Select(site => site.Edge!), SizeByHead);
        budget.InTurn(throttles.Where(site => site.IsRegulator).OrderBy(site => site.Edge!.Run!.Flow).Select(site => site.Edge!), (edge, _) => ReserveSetPoint(edge.Valve!));
        Calculated.ForEach(edge => edge.DesignHead = Unlimited);
        budget.InTurn(Calculated.OrderByDescending(edge => edge.Run!.Flow), (edge, _) => edge.DesignHead = Math.Max(0, Math.Round(Unlimited - budget.Spare(edge.Run!), 6) + 1e-5) + (Calculated.Count == 1 ? ExtraHead : 0));
    }

    public void SetThrottles()
    {
        var order = _valves.Where(site => site.Throttles && (site.Plan is null || site.IsRegulator))
            .OrderBy(site => site.Role switch { ValveRole.BackPressure => 0, ValveRole.PressureReducing => 1, ValveRole.DpRegulator => 2, ValveRole.Picv => 3, _ => 4 })
            .ThenByDescending(site => Math.Round(site.Edge!.Run!.Flow, 6))
            .ThenBy(site => site.Edge!.Run!.Terminal is not null)
            .ThenBy(site => site.Role == ValveRole.Radiator);
        _dials.HoldBehindFreedValves(_valves);
        budget.InTurn(order.Select(site => site.Edge!), (edge, undecided) => Throttle(edge.Valve!, undecided));
        RecordShutDrops();
        foreach (var site in _valves.Where(site => site.Role is ValveRole.Control or ValveRole.ThreeWay))
        {
            // What no balancing valve takes, the control valve must.
            duties.BalancedDrops[site] = site.Edge!.DesignLoss + Math.Max(0, budget.Spare(site.Edge.Run!));
        }
    }

    /// <summary>A source without a head of its own gives none where every circuit through it has a pump.</summary>
    private void ReadHeads()
    {
        _drivers.ForEach(edge => edge.DesignHead = edge.Kind == EdgeKind.Pump ? Unlimited : 0);
        budget.Refresh();
        foreach (var edge in _drivers)
        {
            edge.DesignHead = edge.Head?.At(edge.Run!.Flow) ?? 0;
            if (edge.Head is null && (edge.Kind == EdgeKind.Pump || budget.Spare(edge.Run!) < Unlimited / 2))
            {
                Calculated.Add(edge);
            }
        }
    }

    /// <summary>A level is the designer's requirement. The set point of a Δp regulator that is sized is a result.</summary>
    private void FindSections()
    {
        budget.Refresh();
        foreach (var site in _valves.Where(site => site is { IsRegulator: true, Throttles: true }).OrderByDescending(site => site.Edge!.Run!.Flow))
        {
            site.SetPoint = (site.Plan?.SetPoint ?? (site.Kept || site.Role != ValveRole.DpRegulator ? site.Data.SetPoint : null))?.Kilopascals;
            if (site.Role == ValveRole.DpRegulator && regulators.SectionOf(site) is { } section)
            {
                foreach (var behind in regulators.ValvesBehind(site, section.Sensing.Run))
                {
                    _regulatorOf[behind] = site;
                }
            }
        }

        if (Calculated.Count == 0)
        {
            RecordShutDrops();
        }
    }

    /// <summary>Δp0 is what the nearest Δp regulator holds, else the head.</summary>
    private void RecordShutDrops() =>
        _valves.ForEach(site => duties.ShutDrops[site] = (_regulatorOf.TryGetValue(site, out var regulator) ? regulator.SetPoint : null) ?? budget.Through(site.Edge!.Run!).Heads);

    private double OpenDrop(ValveSite site) =>
        Math.Max(LeastDrop, site.Kept || site.Plan is not null ? site.Edge!.Loss(site.Edge.Run!.Flow) : chooser.Selector.LeastDrop(duties.For(site, 0))?.Kilopascals ?? 0);

    private double Reserve(ValveSite site) => Math.Max(site is { Role: ValveRole.Balancing, Data.Pin: null or { Drop: null, Setting: null } } ? settings.MeasuringDrop.Kilopascals : 0, OpenDrop(site));

    /// <summary>Fixes the set point, and charges the circuit with whatever it holds beyond its section's need.</summary>
    private void ReserveSetPoint(ValveSite site)
    {
        if (regulators.SectionOf(site) is not { } section)
        {
            return;
        }

        if (site is { Role: ValveRole.DpRegulator, SetPoint: null })
        {
            var softest = chooser.Selector.Select(duties.For(site, Math.Max(site.Edge!.DesignLoss, budget.Spare(site.Edge.Run!)), DropRule.AtMost)).Product?.Springs.Min(spring => (double?)spring.Min.Kilopascals);
            site.SetPoint = Math.Max(RoundedUp(section.Needed), softest ?? 0);
        }

        var beyond = site.SetPoint - section.Needed ?? 0;
        site.Edge!.DesignLoss = section.IncludesValve ? Math.Max(site.Edge.DesignLoss, beyond) : site.Edge.DesignLoss + (site.Role == ValveRole.DpRegulator ? Math.Max(0, beyond) : 0);
    }

    /// <summary>To a whole kPa; below 15 kPa to a tenth, because there a whole one would add over 3 % to the flow.</summary>
    private static double RoundedUp(double setPoint)
    {
        var stepsPerKpa = setPoint < 15 ? 10 : 1;
        return Math.Ceiling((setPoint - 1e-6) * stepsPerKpa) / stepsPerKpa;
    }

    private void SizeByTerminal(ValveSite site)
    {
        var duty = duties.For(site, 0);
        var own = duty.Method == SizingMethod.Coil ? CoilMethod.ValveDrop(duty) : null;
        duty = duty with { Drop = own?.Drop ?? duty.TerminalDrop ?? settings.FallbackControlDrop };
        site.DropStep = own?.Step ?? BalancingSteps.ByTerminal(duty.Drop, duty.TerminalDrop is not null);
        site.Take(duty, chooser.Select(site, duty));
    }

    private void SizeByHead(Edge edge, int inSeries)
    {
        var (site, circuit) = (edge.Valve!, budget.Through(edge.Run!));
        if (_regulatorOf.TryGetValue(site, out var regulator) && regulators.SectionOf(regulator) is { } section)
        {
            // Behind a fixed set point, what the regulator will take is not to be had.
            var taken = Math.Max(0, budget.Spare(regulator.Edge!.Run!) + section.Needed - regulator.SetPoint!.Value);
            circuit += new Tally(taken, 0, 0, taken);
        }

        var duty = duties.For(site, Math.Max(LeastDrop, -circuit.Net / inSeries), DropRule.AtMost);
        if (site.Data.Pin is null && duty.Drop.Kilopascals <= OpenDrop(site) && duty.Drop < (duty.TerminalDrop ?? settings.FallbackControlDrop))
        {
            // No valve would pass the flow, so it is sized as it should be, and the head is reported as lacking.
            SizeByTerminal(site);
            return;
        }

        site.DropStep = BalancingSteps.FromBudget(circuit, 0, inSeries, duty.Drop);
        site.Take(duty, chooser.Select(site, duty));
    }

    private void Throttle(ValveSite site, int undecided)
    {
        var edge = site.Edge!;
        var circuit = budget.Through(edge.Run!);
        var (room, open) = (edge.DesignLoss - circuit.Net, OpenDrop(site));
        site.DropStep = room < open ? BalancingSteps.WideOpen(PressureDifference.FromKilopascals(open)) : BalancingSteps.FromBudget(circuit, edge.DesignLoss, 1, PressureDifference.FromKilopascals(room));
        if (site.IsRegulator && regulators.SectionOf(site) is { } section)
        {
            site.SetPoint ??= section.Needed + (section.IncludesValve ? Math.Max(room, open) : 0);
            site.Sensing = section.At(site.SetPoint.Value);
            room = section.IncludesValve ? site.SetPoint.Value - section.Needed : room + section.Needed - site.SetPoint.Value;
            site.DropStep = BalancingSteps.BySetPoint(section, site.SetPoint.Value, room, open);
        }

        var drop = Math.Max(room, open);
        var handSet = site.Kind.HasDial;
        if (site is { IsSized: true, Plan: null })
        {
            var duty = duties.For(site, drop, site.IsRegulator || (handSet && undecided > 1) ? DropRule.AtMost : DropRule.Target);
            site.Take(duty, handSet && undecided == 2 && site.Freedom != Freedom.None ? _dials.SelectShared(site, duty, Reserve(site)) : chooser.Select(site, duty));
            if (site.Role == ValveRole.Picv)
            {
                var flow = site.Selection!.FlowSet ?? duty.Flow;
                site.Limit(flow.CubicMetresPerHour, site.Selection.Product?.FlowRange is { } range ? range.LeastDropAt(100 * (flow / range.Nominal)).Kilopascals : open);
            }
        }

        edge.DesignLoss = handSet ? edge.DesignLoss : Math.Max(drop, edge.Loss(edge.Run!.Flow));
    }
}
