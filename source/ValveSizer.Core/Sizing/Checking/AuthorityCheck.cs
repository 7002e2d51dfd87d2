namespace ValveSizer.Core.Sizing;

/// <summary>Puts a control valve's <see cref="ValveAuthority"/> on its worksheet, and reports one that is too low.</summary>
internal static class AuthorityCheck
{
    /// <summary>Null for a valve that has no authority, and where its Δp0 is not known.</summary>
    public static double? Run(Worksheet sheet, Kv kvs)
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
                ? CheckWords.NotChecked("the loss of the variable-flow section is not known", "потери участка с переменным расходом неизвестны")
                : CheckWords.NotChecked("the drop across the shut valve is not known", "перепад на закрытом клапане неизвестен"));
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
}
