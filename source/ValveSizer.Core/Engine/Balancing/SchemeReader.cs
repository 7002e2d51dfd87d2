using System.Text.RegularExpressions;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Engine.Flows;
using ValveSizer.Core.Engine.Topology;
using ValveSizer.Core.Fluids;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Substations;

namespace ValveSizer.Core.Engine.Balancing;

/// <summary>Reads one loop of a network as a substation's scheme.</summary>
internal sealed class SchemeReader(Loop loop, Part source, List<ValveSite> members)
{
    private static readonly Regex HotWater = new(@"гвс|горяч\w+\s+вод|dhw|domestic\s+hot", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private readonly DrawnSubstation _drawn = new(loop, source, members);

    /// <summary>For each valve that is not drawn, the elements between which it would stand.</summary>
    public Dictionary<string, (Element Before, Element After)> Gaps { get; } = [];

    private SubstationOptions Options => loop.Settings.Substation;

    /// <summary>Fails with the words that say what the loop lacks.</summary>
    public Result<Scheme> Read(GaugePressure p1, GaugePressure p2)
    {
        var found = FindCircuits();
        if (!found.Succeeded)
        {
            return new Failure(found.Error);
        }

        var circuits = found.Value;
        var faults = new SchemeFaults(_drawn);
        if ((circuits.Select(faults.Of).FirstOrDefault(fault => fault is not null) ?? faults.OfAll(circuits)) is { } ofCircuits)
        {
            return new Failure(ofCircuits);
        }

        var sections = circuits.GroupBy(circuit => circuit.Regulator ?? circuit.Control).Select(section => section.ToList()).ToList();
        ValveSite? Common(Func<DrawnCircuit, ValveSite?> guardOf) => circuits.Select(guardOf).Distinct().ToList() is [var only] ? only : null;
        var (reducing, back) = (Common(circuit => circuit.Reducing), Common(circuit => circuit.BackPressure));
        if (faults.OfGuards(sections, reducing, back) is { } ofGuards)
        {
            return new Failure(ofGuards);
        }

        var first = circuits[0];
        var (start, end) = (first.StartAt(reducing), first.EndAt(back));
        var inlet = reducing is null ? MissingGuard(ValveRole.PressureReducing, PipeSide.Supply, first, start, Options.PressureLimit) : PostOf(reducing);
        var outlet = back is null ? MissingGuard(ValveRole.BackPressure, PipeSide.Return, first, end, Options.FillPressure) : PostOf(back);
        return new Scheme(
            p1,
            p2,
            new Guard(inlet, _drawn.LossAlong(first, 0, start)),
            new Guard(outlet, _drawn.LossAlong(first, end, first.Path.Count)),
            [.. sections.Select(section => SectionOf(section, reducing, back, isAlone: sections.Count == 1))]);
    }

    private Result<List<DrawnCircuit>> FindCircuits()
    {
        var paths = new CircuitPaths(loop.Budget.Branches, source, _drawn.LossOf);
        var circuits = new List<DrawnCircuit>();
        foreach (var control in members.Where(site => site.Kind.IsTwoWayControl))
        {
            var served = _drawn.Serves(control.Part);
            if (paths.Through(control.Branch) is not { } path || !path.Exists(part => part.Kind == EdgeKind.Terminal) || served.Count == 0)
            {
                return new Failure(SchemeFaults.NotOnAWay(control));
            }

            circuits.Add(new DrawnCircuit(control, [.. served], path, members));
        }

        return circuits;
    }

    /// <summary>The circuits behind one Δp regulator, drawn or not, with the pressure regulators that guard only them.</summary>
    private Section SectionOf(List<DrawnCircuit> circuits, ValveSite? commonReducing, ValveSite? commonBack, bool isAlone)
    {
        var first = circuits[0];
        var (regulator, reducing, back) = (first.Regulator, first.Reducing, first.BackPressure);
        var (start, end) = ControlledRange(first);
        var side = _drawn.SideOf(regulator ?? first.Control);
        var regulatorPost = regulator is null
            ? Missing(first.Control.Element, ValveRole.DpRegulator, side, first, side == PipeSide.Supply ? start : end)
            : PostOf(regulator);

        // Among several sections, each may need a back-pressure regulator of its own against cavitation.
        var proposesBack = back is null && !isAlone;
        Guard ProposedBack()
        {
            var place = side == PipeSide.Return && regulator is not null ? end + 1 : end;
            var post = Missing(first.Control.Element, ValveRole.BackPressure, PipeSide.Return, first, place);
            return new Guard(post, _drawn.LossAlong(first, end, first.EndAt(commonBack)));
        }

        Guard? OwnGuard(ValveSite? own, ValveSite? common, int from, int to) =>
            own is null || own == common ? null : new Guard(PostOf(own), _drawn.LossAlong(first, from, to));

        return new Section(regulatorPost, circuits.ConvertAll(BranchOf))
        {
            SupplyLoss = _drawn.LossAlong(first, first.StartAt(reducing), start),
            ReturnLoss = proposesBack ? PressureDifference.Zero : _drawn.LossAlong(first, end, first.EndAt(back)),
            Reducing = OwnGuard(reducing, commonReducing, first.StartAt(commonReducing), first.StartAt(reducing)),
            BackPressure = proposesBack ? ProposedBack() : OwnGuard(back, commonBack, first.EndAt(back), first.EndAt(commonBack)),
        };
    }

    /// <summary>
    /// The controlled section, as a range of the path: from the regulator to the far end of its branch on the other pipe,
    /// or to a pressure regulator that comes sooner. A regulator that is not drawn would stand next to the control valve.
    /// </summary>
    private (int Start, int End) ControlledRange(DrawnCircuit circuit)
    {
        var anchor = circuit.Regulator ?? circuit.Control;
        var anchorIsOutside = circuit.Regulator is not null;
        bool IsWithin(Part part) => _drawn.Serves(part).IsSubsetOf(_drawn.Serves(anchor.Part));
        if (_drawn.SideOf(anchor) == PipeSide.Supply)
        {
            var end = Math.Min(circuit.Path.FindLastIndex(IsWithin) + 1, circuit.EndAt(circuit.BackPressure));
            return (circuit.IndexOf(anchor) + (anchorIsOutside ? 1 : 0), end);
        }

        var start = Math.Max(circuit.Path.FindIndex(IsWithin), circuit.Reducing is { } reducing ? circuit.IndexOf(reducing) + 1 : 0);
        return (start, circuit.IndexOf(anchor) + (anchorIsOutside ? 0 : 1));
    }

    private SchemeCircuit BranchOf(DrawnCircuit circuit)
    {
        var control = circuit.Control;
        var (start, end) = ControlledRange(circuit);
        var own = circuit.Path.GetRange(start, end - start).FindAll(part => _drawn.Serves(part).IsSubsetOf(_drawn.Serves(control.Part)));
        var piping = PressureDifference.FromKilopascals(own.Sum(_drawn.LossOf));
        var isExchangerAssumed = !own.Exists(part => part is { Kind: EdgeKind.Terminal, DesignDrop: > 0 });
        var assumed = isExchangerAssumed ? SubstationFormulas.AssumedDrop : PressureDifference.Zero;
        var (water, flowStep) = WaterOf(circuit);
        var balancing = own.Select(part => part.Site).FirstOrDefault(site => site is { Kind.IsMeasured: true, Valve.IsSized: true }) is { } drawn
            ? new Post(drawn.Element.Id, ValveRole.Balancing, _drawn.SideOf(drawn)) { Drawn = true }
            : Missing(control.Element, ValveRole.Balancing, PipeSide.Return, circuit, circuit.Path.IndexOf(own[^1]) + 1);
        var exchangerBefore = _drawn.SideOf(control) == PipeSide.Return ? assumed : PressureDifference.Zero;
        return new(PostOf(control), balancing, water, piping + assumed, _drawn.LossAlong(circuit, start, end) - piping)
        {
            Service = circuit.Terminals.Exists(terminal => IsHotWater(terminal.Element, control.Element)) ? CircuitService.HotWater : CircuitService.Heating,
            ExchangerAssumed = isExchangerAssumed,
            LossBefore = _drawn.LossAlong(circuit, start, circuit.IndexOf(control)) + exchangerBefore,
            FlowStep = flowStep,
        };
    }

    private static bool IsHotWater(Element terminal, Element control) => HotWater.IsMatch($"{terminal.Id} {terminal.Name} {terminal.Type} {control.Name}");

    /// <summary>Where every terminal has a load, the flow follows the method's own formula, and its step is given.</summary>
    private (Water Water, CalculationStep? FlowStep) WaterOf(DrawnCircuit circuit)
    {
        List<DesignTemperatures> designs = [.. circuit.Terminals.Select(_drawn.TemperaturesOf).OfType<DesignTemperatures>()];
        var supply = Fluid.Water.At(designs.Max(design => design.Supply)).OrThrow();
        var back = Fluid.Water.At(designs.Max(design => design.Return)).OrThrow();
        if (!circuit.Terminals.TrueForAll(terminal => terminal.Demand?.Origin == FlowOrigin.Load))
        {
            return (new Water(Flow.FromCubicMetresPerHour(circuit.Control.Branch.Flow), supply, back), null);
        }

        var loads = circuit.Terminals
            .Zip(designs, (terminal, design) => (Load: terminal.Element.Load.GetValueOrDefault(), design.Supply, design.Return))
            .ToList();
        var flowsOfLoads = loads.Select(one => SubstationFormulas.FlowOf(one.Load, one.Supply - one.Return));
        var flow = Flow.FromCubicMetresPerHour(flowsOfLoads.Sum(one => Math.Abs(one.CubicMetresPerHour)));
        return (new Water(flow, supply, back), SubstationSteps.FlowOfLoad(loads, flow));
    }

    private Post PostOf(ValveSite site)
    {
        var valve = site.Valve;
        var ownLevel = valve.Data.SetPoint is { } level ? GaugePressure.FromKilopascals(level.Kilopascals) : (GaugePressure?)null;
        return new Post(site.Element.Id, valve.Role.GetValueOrDefault(), _drawn.SideOf(site))
        {
            Drawn = true,
            Now = valve.Now,
            Kept = valve.IsKept ? valve.Now.Kvs ?? valve.Standing : null,
            SetPoint = valve.Data.SetPoint,
            Level = site.Kind.Holds switch
            {
                HeldPressure.OutletLevel => Options.PressureLimit ?? ownLevel ?? SubstationFormulas.UsualLimit,
                HeldPressure.InletLevel => Options.FillPressure ?? ownLevel,
                _ => null,
            },
        };
    }

    /// <summary>A pressure regulator for the whole substation. The settings' level is not its to hold where a section has one drawn.</summary>
    private Post MissingGuard(ValveRole role, PipeSide side, DrawnCircuit circuit, int index, GaugePressure? level) =>
        Missing(source.Element, role, side, circuit, index) with { Level = members.Exists(site => site.Valve.Role == role) ? null : level };

    /// <summary>A place just before the part at <paramref name="index"/> of the path.</summary>
    private Post Missing(Element owner, ValveRole role, PipeSide side, DrawnCircuit circuit, int index)
    {
        // A branch ends in the middle of a tee, so the place moves to the tee's port on that branch.
        var path = circuit.Path;
        while (index > 0 && index < path.Count && path[index - 1].Element.Id == path[index].Element.Id)
        {
            index += side == PipeSide.Supply ? 1 : -1;
        }

        var id = $"{owner.Id}/{Keywords.Of(role)}";
        Gaps[id] = ((index > 0 ? path[index - 1] : source).Element, (index < path.Count ? path[index] : source).Element);
        return new Post(id, role, side);
    }
}
