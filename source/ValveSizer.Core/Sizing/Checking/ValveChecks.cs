using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>Checks a chosen or installed valve. A check that lacks a figure says so in its step.</summary>
internal static class ValveChecks
{
    private static readonly Text NoInletPressure = NotChecked("the inlet pressure is not known", "давление на входе неизвестно");
    private static readonly Text NoRating = NotChecked("the catalogue gives no limit", "в каталоге нет предельного значения");
    private static readonly Text NoZ = NotChecked("the catalogue gives no Z", "в каталоге нет коэффициента Z");

    /// <param name="sheet">Takes the steps and findings.</param>
    /// <param name="plan">The valve, without its checks.</param>
    /// <param name="working">The drop that the valve takes at design flow.</param>
    public static ValvePlan Run(Worksheet sheet, ValvePlan plan, PressureDifference working)
    {
        var velocity = plan.Dn is > 0 and { } dn ? CheckVelocity(sheet, dn) : (Velocity?)null;
        if (plan.Product is { } product)
        {
            CheckRatings(sheet, product, ProductLimits.GreatestDrop(sheet.Duty, working));
            CheckGrade(sheet, plan, product);
        }

        var authority = (plan.Kvs is { CubicMetresPerHour: > 0 } ? plan.Kvs : plan.KvSet) is { } kvs ? CheckAuthority(sheet, kvs) : null;
        plan = StrokeReview.Run(sheet, plan, working);
        var (verdict, limit) = CheckCavitation(sheet, plan.Product, working);
        return MethodReview.Apply(sheet, plan with
        {
            Velocity = velocity,
            Authority = authority,
            Cavitation = verdict,
            CavitationLimit = limit,
            Steps = [.. sheet.Steps],
            Findings = [.. sheet.Findings.OrderByDescending(finding => finding.Severity)],
        });
    }

    private static Text NotChecked(string english, string russian) => Text.Plain("not checked: " + english, "не проверено: " + russian);

    private static Text Against<T>(T value, T limit) where T : IComparable<T> =>
        value.CompareTo(limit) > 0 ? Text.Symbols($"{value} > {limit}") : Text.Symbols($"{value} ≤ {limit}");

    private static Velocity CheckVelocity(Worksheet sheet, int dn)
    {
        var velocity = ValveFormulas.VelocityAt(sheet.Duty.Flow, dn);
        sheet.Step(
            Text.Plain("Velocity at the nominal bore", "Скорость в условном проходе"),
            Text.Of($"V = G·({18.8}/DN)², in m/s", $"V = G·({18.8}/Ду)², м/с"),
            Text.Symbols($"{SizingSteps.Figure(sheet.Duty.Flow.CubicMetresPerHour)}·({18.8}/{dn})²"),
            Against(velocity, sheet.Settings.MaxVelocity));
        if (velocity > sheet.Settings.MaxVelocity)
        {
            sheet.Findings.Add(SizeFindings.HighVelocity(sheet.Duty, velocity, sheet.Settings.MaxVelocity));
        }

        return velocity;
    }

    private static void CheckRatings(Worksheet sheet, Product product, PressureDifference drop)
    {
        var source = SizingSteps.Cite(product.Provenance);
        Check(Text.Plain("Pressure rating", "Условное давление"), sheet.Duty.InletPressure, product.Pn);
        Check<Temperature>(Text.Plain("Temperature rating", "Допустимая температура"), sheet.Duty.Fluid.Temperature, product.MaxTemperature);
        Check<PressureDifference>(Text.Plain("Differential pressure rating", "Допустимый перепад давления"), drop, product.MaxDrop);
        if (ProductLimits.Diverts(sheet.Duty))
        {
            Check<PressureDifference>(
                Text.Plain("Differential pressure rating when diverting", "Допустимый перепад при разделении потока"),
                drop,
                product.MaxDivertingDrop);
        }

        void Check<T>(Text title, T? actual, T? rating) where T : struct, IComparable<T>
        {
            if (actual is not { } value || rating is not { } limit)
            {
                sheet.Step(title, null, null, rating is null ? NoRating : NoInletPressure, source);
                return;
            }

            sheet.Step(title, null, null, Against(value, limit), source);
            if (value.CompareTo(limit) > 0)
            {
                sheet.Findings.Add(SizeFindings.BeyondRating(sheet.Duty, product, title, Against(value, limit)));
            }
        }
    }

    private static void CheckGrade(Worksheet sheet, ValvePlan plan, Product product)
    {
        if (plan is { Setting: { Approximate: true } setting })
        {
            // Where the drop was only a bound, the other valves were balanced against the step's own Kv.
            var kv = !plan.Locked && sheet.Duty.DropRule == DropRule.Target && plan.KvRequired is { } required && required <= product.Kvs
                ? required
                : setting.Kv;
            sheet.Findings.Add(ProvisionalDataFindings.ProvisionalCurve(sheet.Duty, product, setting, kv));
        }
        else if (product.Provenance.Grade == Grade.Provisional)
        {
            sheet.Findings.Add(ProvisionalDataFindings.ProvisionalProduct(sheet.Demand, product));
        }
    }

    private static double? CheckAuthority(Worksheet sheet, Kv kvs)
    {
        var duty = sheet.Duty;
        if (!duty.Kind.HasAuthority)
        {
            return null;
        }

        var title = Text.Plain("Authority", "Авторитет");
        var open = sheet.Demand.DropAt(kvs);
        var threeWay = duty.Kind.HasBypassPort;
        if (ValveAuthority.Of(duty, open) is not var (authority, shut))
        {
            sheet.Step(title, null, null, threeWay
                ? NotChecked("the loss of the variable-flow section is not known", "потери участка с переменным расходом неизвестны")
                : NotChecked("the drop across the shut valve is not known", "перепад на закрытом клапане неизвестен"));
            return null;
        }

        sheet.Step(
            title,
            threeWay
                ? Text.Plain(
                    "a = Δp100/(Δp100 + Δp_s), with Δp_s the variable-flow section, in kPa",
                    "a = Δp100/(Δp100 + Δp_уч), где Δp_уч — потери участка с переменным расходом, кПа")
                : Text.Plain(
                    "a = Δp100/Δp0, at most 1, with Δp0 across the shut valve, in kPa",
                    "a = Δp100/Δp0, не более 1, где Δp0 — перепад на закрытом клапане, кПа"),
            threeWay
                ? Text.Symbols($"{open.Kilopascals}/({open.Kilopascals} + {(shut - open).Kilopascals})")
                : Text.Symbols($"{open.Kilopascals}/{shut.Kilopascals}"),
            Text.Symbols($"{authority}"));
        if (authority < sheet.Settings.MinAuthority)
        {
            sheet.Findings.Add(AuthorityFindings.LowAuthority(duty, authority, open, shut, sheet.Settings));
        }

        return authority;
    }

    private static (CavitationVerdict Verdict, PressureDifference? Limit) CheckCavitation(Worksheet sheet, Product? product, PressureDifference drop)
    {
        var title = Text.Plain("Cavitation", "Кавитация");
        var duty = sheet.Duty;
        if (duty.InletPressure?.ToAbsolute() is not { Kilopascals: > -1e12 and < 1e12 } inlet)
        {
            sheet.Step(title, null, null, NoInletPressure);
            return (CavitationVerdict.NotChecked, null);
        }

        var vapour = duty.Fluid.VapourPressure;
        var outlet = inlet - drop;
        sheet.Step(
            Text.Plain("Saturation pressure psat", "Давление насыщения pнас"),
            null,
            null,
            Text.Of($"{vapour} at {duty.Fluid.Temperature}", $"{vapour} при {duty.Fluid.Temperature}"),
            duty.Fluid.Source);
        sheet.Step(
            Text.Plain("Outlet pressure", "Давление за клапаном"),
            Text.Plain("p2 = p1 − Δp, absolute, in kPa", "p2 = p1 − Δp, абсолютное, кПа"),
            Text.Symbols($"{inlet.Kilopascals} − {drop.Kilopascals}"),
            outlet < vapour ? Text.Symbols($"{outlet} < {vapour}: {CavitationVerdict.Flashes.Label()}") : Text.Symbols($"{outlet} ≥ {vapour}"));
        PressureDifference? limit = product?.Z is { } z && inlet > vapour ? ValveFormulas.CavitationLimit(z, inlet, vapour) : null;
        if (outlet < vapour)
        {
            sheet.Findings.Add(CavitationFindings.Flashes(duty, outlet));
            return (CavitationVerdict.Flashes, limit);
        }

        if (limit is not { } onset)
        {
            sheet.Step(title, null, null, NoZ);
            return (CavitationVerdict.NotChecked, null);
        }

        var verdict = drop > onset ? CavitationVerdict.Cavitates : CavitationVerdict.Ok;
        sheet.Step(
            title,
            Text.Plain("Δp ≤ Z·(p1 − psat), absolute, in kPa", "Δp ≤ Z·(p1 − pнас), абсолютные давления, кПа"),
            Text.Symbols($"{product!.Z}·({inlet.Kilopascals} − {vapour.Kilopascals})"),
            Text.Symbols($"{Against(drop, onset)}: {verdict.Label()}"),
            SizingSteps.Cite(product.Provenance));
        if (verdict == CavitationVerdict.Cavitates)
        {
            sheet.Findings.Add(CavitationFindings.Cavitates(duty, drop, onset, (vapour + (1 / product.Z!.Value * drop)).ToGauge()));
        }

        return (verdict, onset);
    }
}
