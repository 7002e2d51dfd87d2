using ValveSizer.Core.Fluids;

namespace ValveSizer.Core.Sizing;

/// <summary>Sizes by <see cref="IecLiquid"/>. The Kv depends on the product's size and FL, so products are tried from the smallest Kvs up.</summary>
internal sealed class IecRule : MethodRule
{
    private const int MaxTrials = 20;

    public override Text Source { get; } = Text.Plain("IEC 60534-2-1", "МЭК 60534-2-1");

    protected override Demand Refine(Demand demand, Func<Demand, Choice?> search)
    {
        var duty = demand.Duty;
        if (!demand.IsSizedByKv)
        {
            return demand;
        }

        if (Obstacle(duty) is { } obstacle)
        {
            return demand with { Refusal = obstacle };
        }

        // Until a product is known, the valve is as large as its pipe, or else has the usual Kv/d² of a globe valve.
        var guess = duty.Dn ?? duty.PipeDn ?? (int)Math.Max(15, Math.Min(1e4, Math.Sqrt(demand.KvRequired.CubicMetresPerHour / 0.016)));
        var trial = For(demand, duty.Fl ?? 1, guess);
        for (var i = 0; i < MaxTrials && search(trial)?.Candidate is { } candidate; i++)
        {
            if ((duty.Fl ?? candidate.Product.Fl) is not { } fl)
            {
                break;
            }

            var exact = For(demand, fl, candidate.Product.Dn);
            if (exact.KvRequired <= candidate.Open || (exact.Rounding != Rounding.NextLarger && Demand.IsUsable(exact.KvRequired.CubicMetresPerHour)))
            {
                // The Kv holds for this size alone, so no other may be taken for it.
                return search(exact)?.Candidate == candidate ? exact : exact with { Duty = duty with { Dn = candidate.Product.Dn } };
            }

            var larger = Math.Max(trial.KvRequired.CubicMetresPerHour, 1.001 * candidate.Open.CubicMetresPerHour);
            trial = trial with { Calculated = Kv.FromCubicMetresPerHour(larger), Rounding = Rounding.NextLarger };
        }

        return duty.Fl is null
            ? demand with { Refusal = Text.Plain(
                "FL is not given, and the catalogue has none for a valve that fits.",
                "Коэффициент FL не задан, и в каталоге его нет для подходящего клапана.") }
            : Demand.IsUsable(trial.KvRequired.CubicMetresPerHour) ? trial
            : demand with { Refusal = Text.Plain(
                "At this size the reducers alone take more than the whole drop.",
                "При этом типоразмере одни переходы теряют больше всего перепада.") };
    }

    private static Demand For(Demand demand, double fl, int dn)
    {
        var duty = demand.Duty;
        var liquid = new IecLiquid(duty.Flow, duty.Fluid, duty.InletPressure!.Value.ToAbsolute(), fl, dn, duty.PipeDn);
        return demand.By(liquid) with { Density = duty.Fluid.Density, Rounding = liquid.Chokes(demand.Drop) ? Rounding.NextLarger : demand.Rounding };
    }

    private static Text? Obstacle(ValveDuty duty)
    {
        if (duty.InletPressure?.ToAbsolute() is not { } inlet)
        {
            return WaterInlet.NoPressure;
        }

        var outlet = inlet - duty.Drop;
        return duty.Fl is not (null or (> 0 and <= 1))
            ? Text.Of($"FL must be above 0 and at most 1, not {duty.Fl}.", $"Коэффициент FL должен быть больше 0 и не больше 1, а задано {duty.Fl}.")
            : duty.Quality > 0
                ? Text.Plain(
                    "It covers a liquid inlet only, and this one carries steam.",
                    "Она применима только к жидкости на входе, а здесь на входе есть пар.")
            : !(outlet.Kilopascals > 0) ? MethodFindings.BelowVacuum
            : duty.Fluid.Fluid.Kind == FluidKind.Water ? WaterInlet.Of(duty).Error
            : duty.Quality is not null || outlet < duty.Fluid.VapourPressure
                ? Text.Plain("The boiling of a glycol solution is not covered.", "Вскипание раствора гликоля не рассчитывается.")
            : null;
    }
}
