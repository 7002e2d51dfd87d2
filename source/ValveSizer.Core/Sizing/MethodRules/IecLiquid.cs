using ValveSizer.Core.Fluids;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>IEC 60534-2-1 for a liquid, with Kv in m³/h, pressures in bar and diameters in mm.</summary>
/// <param name="flow">The volume flow at the inlet.</param>
/// <param name="fluid">The liquid at the inlet.</param>
/// <param name="inlet">p1, at or above the vapour pressure.</param>
/// <param name="fl">The liquid pressure recovery factor.</param>
/// <param name="dn">The valve's size.</param>
/// <param name="pipeDn">A larger pipe brings a short concentric reducer on each side.</param>
internal sealed class IecLiquid(Flow flow, FluidState fluid, AbsolutePressure inlet, double fl, int dn, int? pipeDn) : Capacity
{
    /// <summary>The valve style modifier that the standard lists for a globe valve with a contoured plug. Catalogues give none.</summary>
    private const double Fd = 0.46;

    // The standard's numerical constants for these units.
    private const double N2 = 0.0016;
    private const double N4 = 0.0707;
    private const double N18 = 0.865;
    private const double N32 = 140;

    /// <summary>The standard's reference density, in kg/m³.</summary>
    private const double WaterAt15 = 999.1;

    private const double TurbulentReynolds = 10000;
    private const double LaminarReynolds = 10;

    /// <summary>The Kv/d² from which a trim counts as full-size.</summary>
    private const double FullSizeTrim = 0.016 * N18;

    /// <summary>The greatest Kv/d² that the equation for a full-size trim takes.</summary>
    private const double WidestTrim = 0.04;

    private const int MaxIterations = 100;
    private const double Convergence = 1e-10;

    /// <summary>FF, the liquid critical pressure ratio factor.</summary>
    private double Ff => 0.96 - (0.28 * Math.Sqrt(fluid.VapourPressure.Bar / If97.CriticalPressure.Bar));

    /// <summary>p1 − FF·pv.</summary>
    private double ChokingHead => inlet.Bar - (Ff * fluid.VapourPressure.Bar);

    /// <summary>(d/D)², or 1 without reducers.</summary>
    private double AreaRatio => pipeDn is { } pipe && pipe > dn ? Math.Pow((double)dn / pipe, 2) : 1;

    /// <summary>ζ1 + ζ2. The Bernoulli terms of two equal reducers cancel.</summary>
    private double BothReducers => 1.5 * Math.Pow(1 - AreaRatio, 2);

    /// <summary>ζ1 + ζB1.</summary>
    private double InletReducer => (0.5 * Math.Pow(1 - AreaRatio, 2)) + 1 - (AreaRatio * AreaRatio);

    /// <summary>Infinite where the reducers alone take more than the drop.</summary>
    public override Kv KvAt(PressureDifference drop) => Kv.FromCubicMetresPerHour(Math.Max(Math.Max(Unchoked(drop), Choked()), Viscous(drop)));

    public bool Chokes(PressureDifference drop) => Choked() >= Unchoked(drop);

    public override IEnumerable<CalculationStep> Steps(PressureDifference drop, Text source)
    {
        var kv = KvAt(drop).CubicMetresPerHour;
        var fp = 1 / Math.Sqrt(1 + FittingTerm(BothReducers, kv));
        var flp = fl / Math.Sqrt(1 + FittingTerm(InletReducer, fl * kv));
        var limit = PressureDifference.FromBar(flp * flp / (fp * fp) * ChokingHead);
        yield return new(
            Text.Plain("Critical pressure ratio factor FF", "Коэффициент критического отношения давлений FF"),
            Text.Symbols($"FF = {0.96} − {0.28}·√(pv/pc)"),
            Text.Symbols($"{0.96} − {0.28}·√({fluid.VapourPressure}/{If97.CriticalPressure})"),
            Text.Symbols($"{Ff:0.0000}"),
            source);
        yield return new(
            Text.Plain("Reducers", "Влияние переходов"),
            Text.Symbols($"Fp = 1/√(1 + Σζ/N2·(Kv/d²)²); FLP = FL/√(1 + FL²·Σζ1/N2·(Kv/d²)²)"),
            pipeDn is null
                ? Text.Of(
                    $"FL = {fl}; the pipe's size is not known, so no reducers are counted",
                    $"FL = {fl}; диаметр трубопровода неизвестен, переходы не учтены")
                : Text.Symbols($"FL = {fl}; d = {dn}; D = {pipeDn}; Σζ = {BothReducers}; Σζ1 = {InletReducer}; N2 = {N2:0.####}"),
            Text.Symbols($"Fp = {fp:0.000}; FLP = {flp:0.000}"),
            source);
        yield return new(
            Text.Plain("Drop at which the flow chokes", "Критический перепад"),
            Text.Symbols($"Δp_max = (FLP/Fp)²·(p1 − FF·pv)"),
            Text.Symbols($"({flp:0.000}/{fp:0.000})²·({inlet} − {Ff:0.0000}·{fluid.VapourPressure})"),
            drop < limit
                ? Text.Of($"{limit}: not choked", $"{limit}: докритическое течение")
                : Text.Of($"{limit}: choked", $"{limit}: критическое течение"),
            source);
        yield return new(
            Text.Plain("Reynolds factor FR", "Поправка на вязкость FR"),
            Text.Symbols($"Re = N4·Fd·G/(ν·√(Kv·FL))·(FL²·Kv²/(N2·d⁴) + 1)^¼"),
            Text.Of(
                $"Re = {Reynolds(kv):0}, with Fd = {Fd} assumed, as for a globe valve",
                $"Re = {Reynolds(kv):0}; принято Fd = {Fd}, как для седельного клапана"),
            Text.Symbols($"{ReynoldsFactor(kv):0.000}"),
            source);

        var isViscous = Viscous(drop) > Math.Max(Unchoked(drop), Choked());
        var factor = isViscous ? ReynoldsFactor(kv) : fp;
        var sizingDrop = SizingSteps.Figure((isViscous || drop < limit ? drop : limit).Bar);
        var volume = SizingSteps.Figure(flow.CubicMetresPerHour);
        yield return new(
            RequiredKv,
            isViscous ? Text.Symbols($"Kv = G/FR·√(ρ/{WaterAt15:0.#} / Δp)") : Text.Symbols($"Kv = G/Fp·√(ρ/{WaterAt15:0.#} / min(Δp; Δp_max))"),
            Text.Symbols($"{volume}/{factor:0.000}·√({fluid.Density.KilogramsPerCubicMetre}/{WaterAt15:0.#} / {sizingDrop})"),
            Text.Symbols($"{KvAt(drop)}"),
            source);
    }

    /// <summary>The Kv in turbulent flow without reducers.</summary>
    private double Plain(double bar) => flow.CubicMetresPerHour * Math.Sqrt(fluid.Density.KilogramsPerCubicMetre / WaterAt15 / bar);

    /// <summary>ζ/N2·(Kv/d²)²: the loss of a fitting over that of the valve.</summary>
    private double FittingTerm(double zeta, double kv) => zeta / N2 * Math.Pow(kv / dn / dn, 2);

    /// <summary>Solves C/√(1 + ζ/N2·(C/d²)²) = <paramref name="plain"/> for C, which the standard does by iteration.</summary>
    private double WithReducers(double zeta, double plain)
    {
        var term = FittingTerm(zeta, plain);
        return term < 1 ? plain / Math.Sqrt(1 - term) : double.PositiveInfinity;
    }

    private double Unchoked(PressureDifference drop) => WithReducers(BothReducers, Plain(drop.Bar));

    private double Choked() => WithReducers(InletReducer, Plain(ChokingHead)) / fl;

    /// <summary>Solves Kv·FR = the turbulent Kv. The standard counts no reducers here.</summary>
    private double Viscous(PressureDifference drop)
    {
        var plain = Plain(drop.Bar);
        var kv = plain;
        var before = 0.0;
        for (var i = 0; i < MaxIterations && Math.Abs(kv - before) > Convergence * kv; i++)
        {
            before = kv;
            kv = plain / ReynoldsFactor(kv);
        }

        return Math.Max(kv, before);
    }

    /// <summary>Re = N4·Fd·G/(ν·√(Kv·FL))·(FL²·Kv²/(N2·d⁴) + 1)^¼.</summary>
    private double Reynolds(double kv)
    {
        var inOrifice = N4 * Fd * flow.CubicMetresPerHour * fluid.Density.KilogramsPerCubicMetre
            / (fluid.Viscosity.PascalSeconds * Math.Sqrt(kv * fl));
        var approach = Math.Pow(FittingTerm(1, fl * kv) + 1, 0.25);
        return inOrifice * approach;
    }

    /// <summary>FR: 0.026/FL·√(n·Re) in laminar flow, and in the transition no more than 1 + 0.33·√FL/n^¼·lg(Re/10 000).</summary>
    private double ReynoldsFactor(double kv)
    {
        var reynolds = Reynolds(kv);
        if (reynolds >= TurbulentReynolds)
        {
            return 1;
        }

        var trim = kv / dn / dn;
        var n = trim >= FullSizeTrim ? N2 / Math.Pow(Math.Min(trim, WidestTrim), 2) : 1 + (N32 * Math.Pow(trim, 2.0 / 3));
        var laminar = Math.Min(1, 0.026 / fl * Math.Sqrt(n * reynolds));
        var transitional = 1 + (0.33 * Math.Sqrt(fl) / Math.Pow(n, 0.25) * Math.Log10(reynolds / TurbulentReynolds));
        return reynolds < LaminarReynolds ? laminar : Math.Min(laminar, transitional);
    }
}
