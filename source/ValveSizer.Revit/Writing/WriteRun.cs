using ValveSizer.Revit.Reading;

namespace ValveSizer.Revit.Writing;

/// <summary>
/// One Apply. Whenever a valve turns out to be held back, all that was written is rolled back and the plan is made
/// again round that valve, so the model only ever keeps one whole plan. Each round holds more valves, so the rounds end.
/// </summary>
internal sealed class WriteRun(Document document, ModelSnapshot snapshot, Plan proposed, ApplyOptions options, Checkout checkout)
{
    private readonly Dictionary<string, Hold> _holds = [];

    private enum RoundEnd
    {
        /// <summary>Every pending valve was written. A trial is rolled back even so.</summary>
        AllWritten,

        /// <summary>A valve failed and is held from here on. The round was rolled back.</summary>
        MoreAreHeld,
    }

    public static ApplyReport NothingWritten(Plan plan, Finding why) =>
        new([.. plan.Valves.Select(valve => new AppliedValve(valve.Id, ApplyOutcome.Failed, why.Cause))], [why]);

    public ApplyReport Run()
    {
        if (proposed.Valves.Count == 0)
        {
            return new ApplyReport([], []) { Plan = proposed };
        }

        if (document.IsReadOnly || document.IsLinked || document.IsModifiable)
        {
            return NothingWritten(proposed, WriteFindings.NothingWritten(Text.Plain(
                "The model is read-only, or another change to it is under way.",
                "Модель доступна только для чтения или уже изменяется другой операцией.")));
        }

        HoldUnticked();
        var rebalancer = new Rebalancer(snapshot, proposed, options.Resize);
        while (true)
        {
            if (Round(rebalancer) is { } report)
            {
                return report;
            }
        }
    }

    private void HoldUnticked()
    {
        if (options.Only is not { } ticked)
        {
            return;
        }

        foreach (var id in proposed.Valves.Select(valve => valve.Id).Except(ticked))
        {
            _holds[id] = new(ApplyOutcome.Skipped, Text.Plain("It was not ticked.", "Он не отмечен для записи."));
        }
    }

    /// <summary>Plans, looks for obstacles, borrows and writes. Null when a step held more valves back, so that another round is needed.</summary>
    private ApplyReport? Round(Rebalancer rebalancer)
    {
        var (plan, added) = rebalancer.Around(_holds);
        var edits = plan.Valves.Where(valve => !IsHeldWholly(valve.Id)).Select(valve => ValveEdit.For(document, snapshot, valve, options.Locale)).ToList();
        if (HoldBack(edits.SelectMany(edit => Obstacles.Of(document, edit))))
        {
            return null;
        }

        var pending = edits.FindAll(edit => edit.IsPending);
        var notBorrowed = checkout.Take(pending);
        if (!notBorrowed.Succeeded)
        {
            return NothingWritten(proposed, WriteFindings.CentralUnreachable(notBorrowed.Error));
        }

        if (HoldBack(notBorrowed.Value))
        {
            return null;
        }

        var findings = new List<Finding>(added);
        var end = pending.Count == 0 ? RoundEnd.AllWritten : Write(pending, findings);
        if (!end.Succeeded)
        {
            return NothingWritten(proposed, WriteFindings.NothingWritten(end.Error));
        }

        return end.Value == RoundEnd.AllWritten ? Report(plan, edits, findings) with { ChangedModel = pending.Count > 0 && !options.Trial } : null;
    }

    private bool IsHeldWholly(string id) => _holds.TryGetValue(id, out var hold) && !hold.TakesSetting;

    /// <summary>A valve whose type alone is blocked may still take a setting, unless it was held before. True when any valve is held.</summary>
    private bool HoldBack(IEnumerable<WriteObstacle> obstacles)
    {
        var valves = obstacles.GroupBy(obstacle => obstacle.Id).ToList();
        foreach (var own in valves)
        {
            var takesSetting = own.All(obstacle => obstacle.BlocksType) && !_holds.ContainsKey(own.Key);
            _holds[own.Key] = new(takesSetting ? ApplyOutcome.TypeKept : ApplyOutcome.Failed, Text.Join(" ", own.Select(obstacle => obstacle.Reason)));
        }

        return valves.Count > 0;
    }

    /// <summary>All in one step of Undo. A failure leaves the model as it was, and so does an exception.</summary>
    private Result<RoundEnd> Write(List<ValveEdit> pending, List<Finding> findings)
    {
        using var group = new TransactionGroup(document, options.Locale.Pick("Size valves", "Подбор клапанов"));
        group.Start();
        var categories = proposed.Valves.Select(valve => (BuiltInCategory)snapshot.Valves[valve.Id].Type.Category).Distinct();
        var bound = SharedParameters.Bind(document, [.. categories], options.Locale);
        if (!bound.Succeeded)
        {
            group.RollBack();
            return new Failure(bound.Error);
        }

        if (pending.Exists(edit => edit.IsInGroup))
        {
            SharedParameters.LetVaryBetweenGroups(document, options.Locale);
        }

        var writer = new ValveWriter(document, snapshot, options.Locale, findings);
        var end = RoundEnd.AllWritten;
        foreach (var edit in pending)
        {
            if (writer.Write(edit.Valve) is { } reason)
            {
                _holds[edit.Id] = new(ApplyOutcome.Failed, reason);
                end = RoundEnd.MoreAreHeld;
            }
        }

        if (end == RoundEnd.MoreAreHeld || options.Trial)
        {
            group.RollBack();
            return end;
        }

        return group.Assimilate() == TransactionStatus.Committed ? end : new Failure(Text.Plain("Revit rejected the changes.", "Revit отклонил изменения."));
    }

    private ApplyReport Report(Plan plan, List<ValveEdit> edits, List<Finding> findings)
    {
        var byId = edits.ToDictionary(edit => edit.Id);
        List<AppliedValve> valves = [.. plan.Valves.Select(valve => OutcomeOf(valve, byId))];
        foreach (var valve in valves)
        {
            if (valve is { Outcome: ApplyOutcome.Failed, Reason: { } reason })
            {
                findings.Add(WriteFindings.NotWritten(valve.Id, reason));
            }
        }

        // The writer has given the remarks of the valves that it wrote.
        foreach (var edit in edits)
        {
            if (edit is { IsPending: false, Instance: { } instance })
            {
                findings.AddRange(OutputValue.Remarks(edit.Values, instance));
            }
        }

        findings.AddRange(edits.SelectMany(edit => edit.Valve.Findings).Where(WriteFindings.IsTypeNotLoaded).Distinct());
        return new ApplyReport(valves, [.. ReadFindings.Merge(findings).OrderByDescending(finding => finding.Severity)]) { Plan = plan };
    }

    private AppliedValve OutcomeOf(ValvePlan valve, Dictionary<string, ValveEdit> edits)
    {
        if (_holds.TryGetValue(valve.Id, out var hold))
        {
            return new AppliedValve(valve.Id, hold.Outcome, hold.Reason);
        }

        return edits[valve.Id] switch
        {
            { LacksType: true } => new AppliedValve(valve.Id, ApplyOutcome.TypeMissing, valve.Findings.First(WriteFindings.IsTypeNotLoaded).Cause),
            { IsPending: true } => new AppliedValve(valve.Id, ApplyOutcome.Written),
            _ => new AppliedValve(valve.Id, ApplyOutcome.Unchanged),
        };
    }
}
