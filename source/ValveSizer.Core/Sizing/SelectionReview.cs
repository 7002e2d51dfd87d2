using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>Says how well a selection meets its duty, or why there is none.</summary>
/// <param name="catalog">To tell an unknown series from one of another role.</param>
/// <param name="lists">The series that were searched.</param>
/// <param name="sheet">Takes the steps and findings.</param>
/// <param name="alternative">Finds a product of another size or series that would do.</param>
internal sealed class SelectionReview(Catalog catalog, CandidateLists lists, Worksheet sheet, Func<Product?> alternative)
{
    /// <summary>More than rounding up on any usual ladder explains.</summary>
    public static bool IsOversized(Kv kvs, Kv required) => kvs.CubicMetresPerHour > 1.1 * KvsChoice.LadderStep * required.CubicMetresPerHour;

    public void Review(Selection selection)
    {
        if (selection.Product is not { } product)
        {
            sheet.Findings.Add(WhyNone());
            if (sheet.Demand.IsLineSize && selection.Drop > PressureDifference.Zero)
            {
                SizingSteps.Kept(sheet, selection.KvSet);
                SizingSteps.Drop(sheet, selection.KvSet);
            }

            return;
        }

        if (selection.FlowSet is not null)
        {
            return;
        }

        var setByHand = !sheet.Demand.IsLineSize && lists.For(sheet.Duty).Any(list => list.SetByHand && list.Series.Name == product.Series);
        if (sheet.KeepsSteps)
        {
            Describe(selection, product, setByHand);
        }

        if (setByHand && selection.Setting is null)
        {
            sheet.Findings.Add(SizingFindings.NoCurve(sheet.Duty, product, selection.KvSet));
        }

        if (setByHand)
        {
            ReviewDial(selection, product);
        }
        else if (!sheet.Demand.IsLineSize && (IsOversized(selection.KvSet, selection.KvRequired) || BreaksLeastDrop(selection)))
        {
            sheet.Findings.Add(SizingFindings.Oversized(sheet.Duty, product, selection, alternative()));
        }

        if (sheet.Duty is { PipeDn: { } pipe } duty && (duty.Dn is null || duty.Dn == duty.Now.Dn) && NominalSizes.Outside(NominalSizes.Rank(product.Dn) - NominalSizes.Rank(pipe), sheet.Settings) > 0)
        {
            sheet.Findings.Add(product.Dn > pipe ? SizingFindings.LargerThanPipe(sheet.Duty, product, pipe) : SizingFindings.MuchSmallerThanPipe(sheet.Duty, product, pipe));
        }
    }

    private void Describe(Selection selection, Product product, bool setByHand)
    {
        SizingSteps.Product(sheet, product, setByHand);
        if (selection.Setting is { } setting && product.Curve is { } curve)
        {
            SizingSteps.Setting(sheet, curve, setting);
        }

        SizingSteps.Drop(sheet, selection.KvSet);
    }

    private bool BreaksLeastDrop(Selection selection) =>
        sheet.Duty.DropRule == DropRule.AtLeast && selection.KvSet.CubicMetresPerHour > selection.KvRequired.CubicMetresPerHour * (1 + Demand.Slack);

    private void ReviewDial(Selection selection, Product product)
    {
        var (duty, required) = (sheet.Duty, selection.KvRequired);
        var error = sheet.Demand.FlowErrorAt(selection.KvSet);
        if (sheet.KeepsSteps && duty.DropRule == DropRule.Target && selection.Setting is not null)
        {
            SizingSteps.FlowError(sheet, selection.KvSet);
        }

        if (Math.Abs(error) <= sheet.Settings.FlowTolerance && !BreaksLeastDrop(selection))
        {
            return;
        }

        var steps = product.Curve?.Steps ?? [];
        if (selection.KvSet > required && steps.All(step => step.Kv > required))
        {
            sheet.Findings.Add(SizingFindings.BelowRange(duty, product, selection, alternative()));
        }
        else if (selection.KvSet < required && steps.All(step => step.Kv < required))
        {
            if (duty.DropRule != DropRule.AtLeast)
            {
                sheet.Findings.Add(SizingFindings.AboveRange(duty, product, selection, alternative()));
            }
        }
        else if (duty.DropRule == DropRule.Target)
        {
            sheet.Findings.Add(SizingFindings.CoarseDial(duty, product, selection, error));
        }
    }

    private Finding WhyNone()
    {
        var demand = sheet.Demand;
        var searched = lists.For(sheet.Duty);
        if (searched.Length > 0)
        {
            return SizingFindings.NothingFits(demand, string.Join(", ", searched.Select(list => list.Series.Name)), Obstacle([.. searched.SelectMany(list => list.Candidates)]), alternative());
        }

        if (CandidateLists.SeriesOf(sheet.Duty) is not { } name)
        {
            return SizingFindings.NoSeries(demand);
        }

        return catalog.Find(name) switch
        {
            null => SizingFindings.UnknownSeries(demand, name, [.. lists.StandIns(sheet.Duty).Select(list => list.Series.Name)]),
            { } series when series.Role != sheet.Duty.Role => SizingFindings.WrongRole(sheet.Duty, series),
            _ => SizingFindings.NoSeries(demand),
        };
    }

    /// <summary>Applies the limits one after another, and names the one that leaves nothing.</summary>
    private Text Obstacle(Candidate[] left)
    {
        var (demand, duty) = (sheet.Demand, sheet.Duty);
        foreach (var limit in (Limits[])[Limits.Size, Limits.Temperature, Limits.Pressure, Limits.Velocity, Limits.Drop])
        {
            left = [.. left.Where(one => (ProductLimits.Excluding(one.Product, demand, sheet.Settings) & limit) == 0)];
            if (left.Length > 0)
            {
                continue;
            }

            var drop = ProductLimits.GreatestDrop(duty, demand.IsLineSize ? PressureDifference.Zero : demand.Drop);
            var leastDn = Math.Ceiling(ValveFormulas.LeastDn(duty.Flow, sheet.Settings.MaxVelocity));
            return limit switch
            {
                Limits.Size => Text.Of($"there is no DN{duty.Dn}", $"нет типоразмера Ду{duty.Dn}"),
                Limits.Temperature => Text.Of($"none is rated for {duty.Fluid.Temperature}", $"ни один не рассчитан на {duty.Fluid.Temperature}"),
                Limits.Pressure => Text.Of($"none is rated for {duty.InletPressure}", $"ни один не рассчитан на {duty.InletPressure}"),
                Limits.Velocity => Text.Of($"{sheet.Settings.MaxVelocity} needs a bore of at least {leastDn} mm", $"для скорости {sheet.Settings.MaxVelocity} нужен проход не менее {leastDn} мм"),
                _ => Text.Of($"none that is large enough is rated for a drop of {drop}", $"ни один из достаточных по размеру не рассчитан на перепад {drop}"),
            };
        }

        if (duty.Role == ValveRole.Picv)
        {
            var ranges = left.Select(one => one.Product.FlowRange!).ToList();
            var (least, most) = (ranges.Min(range => range.FlowAt(range.MinPercent)), ranges.Max(range => range.FlowAt(range.MaxPercent)));
            return Text.Of($"none can be set to {duty.Flow}; those within the limits reach from {least} to {most}", $"ни один не настраивается на {duty.Flow}; допустимые типоразмеры охватывают от {least} до {most}");
        }

        var (largestDn, largestKvs) = (left.Max(one => one.Product.Dn), left.Max(one => one.Open));
        return demand.IsLineSize
            ? Text.Of($"the largest size within the limits is DN{largestDn}", $"наибольший допустимый типоразмер — Ду{largestDn}")
            : Text.Of($"the largest Kvs within the limits is {largestKvs}", $"наибольшая допустимая Kvs — {largestKvs}");
    }
}
