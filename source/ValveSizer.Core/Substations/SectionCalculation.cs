using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Substations;

/// <summary>Sizes the control valves of one controlled section, then its Δp regulator.</summary>
internal sealed class SectionCalculation
{
    private readonly SchemeCalculation _whole;
    private readonly Section _section;
    private readonly GaugePressure _inlet;
    private readonly List<Pick> _controls;
    private Pick? _regulator;
    private (PressureDifference Whole, PressureDifference? Limit, PressureDifference Works)? _shared;

    /// <param name="whole">Takes the results.</param>
    /// <param name="section">What is sized.</param>
    /// <param name="inlet">The pressure that reaches the section or its regulator.</param>
    public SectionCalculation(SchemeCalculation whole, Section section, GaugePressure inlet)
    {
        (_whole, _section, _inlet) = (whole, section, inlet);
        _controls = [.. section.Branches.Select(branch => whole.Choices.Choose(branch.Control, branch.Water, branch.Exchanger, inlet))];
    }

    public Section Section => _section;

    private PressureDifference SetPoint => Enumerable.Range(0, _controls.Count).Max(Need);

    private bool HasRegulator => _section.Regulator.Drawn || _whole.Available >= SubstationFormulas.LeastAvailable;

    /// <summary>
    /// The pressure to hold after the section so that its regulator does not cavitate, or null when
    /// <paramref name="outlet"/> will do. With <paramref name="shareAnyway"/> a second regulator is there, and gets half.
    /// </summary>
    public GaugePressure? WantedOutlet(GaugePressure outlet, bool shareAnyway)
    {
        var rest = _inlet - outlet - SetPoint;
        if (!HasRegulator || !Demand.IsUsable(rest.Kilopascals))
        {
            return null;
        }

        var limit = ChooseRegulator(rest).CavitationLimit;
        if (!(limit < rest) && !shareAnyway)
        {
            return null;
        }

        _regulator = ChooseRegulator(0.5 * rest);
        var works = limit < rest && _regulator.CavitationLimit is { } own && 0.5 * (own + _regulator.Open) is var mean && mean < rest
            ? mean
            : 0.5 * rest;
        _shared = (rest, limit < rest ? limit : null, works);
        return _inlet - SetPoint - works;
    }

    /// <summary>Checks and reports the valves, once the pressure after the section is settled.</summary>
    public void Finish(GaugePressure outlet)
    {
        var (post, available) = (_section.Regulator, _inlet - outlet);
        var works = available - SetPoint;
        if (!HasRegulator || !Demand.IsUsable(works.Kilopascals))
        {
            FinishWithoutRegulator(available);
            return;
        }

        if (_shared is not { } planned || Math.Abs((planned.Works - works).Kilopascals) > 1e-6)
        {
            (_shared, _regulator) = (null, ChooseRegulator(works));
        }

        var start = post.Side == PipeSide.Supply ? _inlet - works : _inlet;

        // Beside a second regulator the first may take anything up to its limit, which lowers the control valves' inlet.
        var lowest = post.Side == PipeSide.Supply && _shared?.Limit is not null && _regulator!.CavitationLimit is { } most && most > works
            ? _inlet - most
            : start;
        FinishBranches(start, lowest, SetPoint, regulated: true);

        var index = Enumerable.Range(0, _controls.Count).OrderByDescending(Need).First();
        List<CalculationStep> notes =
        [
            SubstationSteps.SetPoint(_controls[index].Open, _section.Branches[index].Loss, SetPoint),
            SubstationSteps.Rest(_whole.NetworkDrop, SetPoint, _shared?.Whole ?? works),
            .. _shared is { } shared ? SubstationSteps.Shared(shared.Whole, shared.Limit, _regulator!, works) : [],
            SubstationSteps.Impulse(PipeSide.Supply, start),
            SubstationSteps.Impulse(PipeSide.Return, start - SetPoint),
        ];
        Finding?[] findings =
        [
            _shared is { Limit: { } limit, Whole: var rest } ? SubstationFindings.SecondRegulator(post, rest, limit) : null,
            _whole.Available < SubstationFormulas.LeastAvailable
                ? SubstationFindings.RegulatorNotAdvised([post.Id], _whole.Available, drawn: true)
                : null,
        ];
        _whole.Add(post, _whole.Choices.Regulator(_regulator!, works, SetPoint, _section.Branches.Min(branch => branch.Water.Flow), notes), findings);
        _whole.ImpulsePoints.AddRange([new(post.Id, PipeSide.Supply, start), new(post.Id, PipeSide.Return, start - SetPoint)]);
    }

    private PressureDifference Need(int branch) => SubstationFormulas.SetPoint(_controls[branch].Open, _section.Branches[branch].Loss);

    private Pick ChooseRegulator(PressureDifference drop) =>
        _whole.Choices.Choose(
            _section.Regulator,
            _section.Water,
            drop,
            _section.Regulator.Side == PipeSide.Supply ? _inlet : _inlet - SetPoint,
            _whole.NetworkDrop);

    private void FinishWithoutRegulator(PressureDifference available)
    {
        var post = _section.Regulator;
        string[] ids = [.. _controls.Select(pick => pick.Post.Id)];
        var needed = HasRegulator ? SetPoint : _controls.Select((pick, i) => pick.Open + _section.Branches[i].Loss).Max();
        var lacking = needed >= available ? SubstationFindings.TooLittlePressure(post.Drawn ? [post.Id, .. ids] : ids, available, needed) : null;
        FinishBranches(_inlet, _inlet, available, regulated: false);
        if (post.Drawn)
        {
            _whole.Add(
                post,
                new ValvePlan(post.Id, post.Role) { Method = SizingMethod.Teplosila, Now = post.Now, Locked = post.Kept is not null, KvSet = post.Kept, Flow = _section.Water.Flow },
                lacking);
            return;
        }

        Finding?[] findings = [lacking, HasRegulator ? null : SubstationFindings.RegulatorNotAdvised(ids, _whole.Available, drawn: false)];
        _whole.Findings.AddRange(findings.OfType<Finding>());
    }

    private void FinishBranches(GaugePressure start, GaugePressure lowestStart, PressureDifference held, bool regulated)
    {
        for (var i = 0; i < _controls.Count; i++)
        {
            var (branch, pick) = (_section.Branches[i], _controls[i]);
            var spare = held - Need(i);
            var balances = spare >= _whole.MeasuringDrop && spare > PressureDifference.Zero;
            var inlet = lowestStart - branch.LossBefore;
            var working = new[] { pick.Open, (balances ? Need(i) : held) - branch.Loss }.Max();
            CalculationStep?[] notes = [branch.FlowStep, SubstationSteps.ControlDrop(branch), SubstationSteps.Inlet(inlet, lowestStart < start)];
            var checkedAt = pick with { Duty = pick.Duty with { InletPressure = inlet, ShutDrop = held, TerminalDrop = branch.Exchanger } };
            _whole.Add(
                branch.Control,
                _whole.Choices.Control(checkedAt, branch, working, _whole.NetworkDrop, notes.OfType<CalculationStep>()),
                branch.ExchangerAssumed ? SubstationFindings.AssumedDrop(branch.Control.Id) : null,
                balances && pick.Open < branch.Exchanger + spare
                    ? SubstationFindings.WeakControl(branch.Control.Id, pick.Open, branch.Exchanger, spare, regulated)
                    : null);
            if (balances && !branch.Balancing.Drawn)
            {
                _whole.Add(
                    branch.Balancing,
                    _whole.Choices.Balancing(branch.Balancing, branch, spare, start - Need(i), SubstationSteps.Spare(held, Need(i))));
            }
        }
    }
}
