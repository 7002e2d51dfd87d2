using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;
using ValveSizer.Core.Sizing;

namespace ValveSizer.Core.Substations;

/// <summary>Shares the network's pressure out between a scheme's pressure regulators and its controlled sections.</summary>
internal sealed class SchemeCalculation
{
    /// <summary>What a pressure regulator with nothing to take is sized for.</summary>
    private static readonly PressureDifference IdleDrop = PressureDifference.FromBar(0.2);

    public SchemeCalculation(Scheme scheme, Catalog catalog, SizingSettings settings)
    {
        (Choices, MeasuringDrop, NetworkDrop) = (new SubstationValves(catalog, settings), settings.MeasuringDrop, scheme.P1 - scheme.P2);
        var supply = Reduce(scheme.Reducing, scheme.P1, scheme.Sections);
        var floor = Floor(scheme.BackPressure, scheme.P2);
        Available = supply + scheme.Reducing.OuterLoss - (floor - scheme.BackPressure.OuterLoss);
        List<SectionCalculation> sections = [.. scheme.Sections.Select(section => new SectionCalculation(
            this,
            section,
            (section.Reducing is { } own ? Reduce(own, supply, [section]) : supply) - section.SupplyLoss))];

        var level = Hold(scheme.BackPressure, scheme.P2, scheme.Sections, sections.FindAll(one => one.Section.BackPressure is null), out var common);
        foreach (var section in sections)
        {
            (Post, ValvePlan)? own = null;
            section.Finish((section.Section.BackPressure is { } guard ? Hold(guard, level, [section.Section], [section], out own) : level) + section.Section.ReturnLoss);
            Add(own);
        }

        Add(common);
        if (settings.Substation.ReturnLimit is { } limit)
        {
            Findings.AddRange(scheme.Sections.SelectMany(section => section.Branches).Select(branch => SubstationFindings.ReturnSensor(branch.Control.Id, branch.Water.Return.Temperature, limit)));
        }
    }

    /// <summary>The valves that are drawn or needed.</summary>
    public List<(Post Post, ValvePlan Plan)> Valves { get; } = [];

    public List<ImpulsePoint> ImpulsePoints { get; } = [];

    /// <summary>Those that no valve's plan carries.</summary>
    public List<Finding> Findings { get; } = [];

    public SubstationValves Choices { get; }

    public PressureDifference MeasuringDrop { get; }

    /// <summary>P1 − P2.</summary>
    public PressureDifference NetworkDrop { get; }

    /// <summary>P1 − P2, less what the pressure limit and the fill pressure take of it.</summary>
    public PressureDifference Available { get; }

    public void Add(Post post, ValvePlan plan, params Finding?[] findings) =>
        Valves.Add((
            post,
            plan with { Findings = [.. plan.Findings.Concat(findings.OfType<Finding>()).OrderByDescending(finding => finding.Severity)] }));

    private static GaugePressure Floor(Guard guard, GaugePressure after) => guard.Post.Level is { } level && level > after + guard.OuterLoss
        ? level
        : after + guard.OuterLoss;

    private void Add((Post Post, ValvePlan Plan)? valve)
    {
        if (valve is var (post, plan))
        {
            Add(post, plan);
        }
    }

    /// <summary>Sizes a pressure-reducing regulator, if there is one, and returns the pressure after it.</summary>
    private GaugePressure Reduce(Guard guard, GaugePressure before, IReadOnlyList<Section> served)
    {
        var inlet = before - guard.OuterLoss;

        // The losses vanish with the flow, so the limit is held against the pressure before them.
        if (guard.Post.Level is not { } level || (before <= level && !guard.Post.Drawn))
        {
            return inlet;
        }

        var plan = Guarding(guard.Post, served, inlet, inlet - level, level);
        Add(guard.Post, plan);
        return inlet - plan.Drop!.Value;
    }

    /// <summary>Sizes a back-pressure regulator, if the fill pressure or cavitation calls for one, and returns the pressure before it.</summary>
    private GaugePressure Hold(
        Guard guard,
        GaugePressure after,
        IReadOnlyList<Section> served,
        List<SectionCalculation> relying,
        out (Post Post, ValvePlan Plan)? valve)
    {
        GaugePressure Wanted(GaugePressure floor, bool shareAnyway) =>
            relying.Select(one => one.WantedOutlet(floor + one.Section.ReturnLoss, shareAnyway) - one.Section.ReturnLoss).Append(floor).Max()!.Value;

        // A set point that an earlier sizing wrote back is no fill pressure: taking it for one could change the choices.
        var outlet = after + guard.OuterLoss;
        var level = guard.Post is { Level: { } stated, SetPoint: { } set }
            && SubstationFormulas.AboveAtmosphere(stated) == set
            && Wanted(outlet, true) is var shared
            && Math.Abs((shared - stated).Kilopascals) < 1
            ? shared
            : Wanted(Floor(guard, after), guard.Post is { Drawn: true, Level: null });
        var takes = level - outlet;
        if (!Demand.IsUsable(takes.Kilopascals) && !guard.Post.Drawn && !(guard.Post.Level > after))
        {
            valve = null;
            return outlet;
        }

        var plan = Guarding(guard.Post, served, level, takes, Demand.IsUsable(takes.Kilopascals) ? level : guard.Post.Level ?? after);
        valve = (guard.Post, plan);
        return outlet + plan.Drop!.Value;
    }

    private ValvePlan Guarding(Post post, IReadOnlyList<Section> served, GaugePressure inlet, PressureDifference takes, GaugePressure level)
    {
        var idle = !Demand.IsUsable(takes.Kilopascals);
        var pick = Choices.Choose(post, Water.Mixed(served.Select(section => section.Water)), idle ? IdleDrop : takes, inlet, NetworkDrop);
        var working = idle ? pick.Open : takes;
        var gauge = !idle ? level : post.Role == ValveRole.PressureReducing ? inlet - working : inlet + working;
        var leastFlow = served.SelectMany(section => section.Branches).Min(branch => branch.Water.Flow);
        CalculationStep[] notes = idle
            ? [SubstationSteps.Impulse(post.Side, gauge)]
            : [SubstationSteps.Guarding(post.Role, inlet, takes), SubstationSteps.Impulse(post.Side, gauge)];
        var plan = Choices.Regulator(pick, working, SubstationFormulas.AboveAtmosphere(level), leastFlow, notes);
        ImpulsePoints.Add(new ImpulsePoint(post.Id, post.Side, gauge));
        return idle ? plan with { Findings = [.. plan.Findings, SubstationFindings.Idle(post.Id, level, IdleDrop)] } : plan;
    }
}
