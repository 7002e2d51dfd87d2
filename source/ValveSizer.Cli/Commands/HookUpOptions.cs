using System.CommandLine;
using ValveSizer.Cli.Output;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Sizing;
using ValveSizer.Core.Sizing.Methods;
using ValveSizer.Files.Units;

namespace ValveSizer.Cli.Commands;

/// <summary>The options that turn one valve's duty into that of a coil's whole hook-up.</summary>
internal sealed class HookUpOptions(Page page)
{
    public Option<string> Kind { get; } =
        Options.Word<HookUp>("--hook-up", page.Say("How the coil is piped, for --method coil.", "Схема обвязки, для --method coil."));
    public Option<string> CoilDrop { get; } = Options.Value("--coil-dp", "34.6kPa", page.Say(
        "The coil's drop, in place of --dp: sizes the whole hook-up.",
        "Потери в теплообменнике, вместо --dp: подбор всего узла обвязки."));
    public Option<string> PipesDrop { get; } = Options.Value("--pipes-dp", "2.8kPa", page.Say("The loss of the hook-up's pipes.", "Потери в трубах узла."));
    public Option<string> CoilFlow { get; } = Options.Value("--coil-flow", "8m3/h", page.Say(
        "The flow through the coil, for mixing-with-bypass.",
        "Расход через теплообменник, для mixing-with-bypass."));
    public Option<string> BalancingSeries { get; } =
        Options.Value("--balancing-series", "NAME", page.Say("The series of the hook-up's balancing valves.", "Серия балансировочных клапанов узла."));
    public Option<bool> FanCoil { get; } = new("--fan-coil") { Description = page.Say("The coil is a fan coil.", "Теплообменник — фанкойл.") };
    public Option<bool> OnOff { get; } = new("--on-off") { Description = page.Say("The valve is only ever open or shut.", "Клапан двухпозиционный.") };

    public IEnumerable<Option> All => [Kind, CoilDrop, PipesDrop, CoilFlow, BalancingSeries, FanCoil, OnOff];

    /// <summary>Whether a whole hook-up is asked for. An option that would then be ignored is refused.</summary>
    public bool IsAsked(ParseResult parsed, DutyOptions duty, SizingMethod method)
    {
        var whole = parsed.GetValue(CoilDrop) is not null;
        if (method != SizingMethod.Coil)
        {
            Refuse([Kind, CoilDrop, FanCoil], Text.Plain("it needs --method coil.", "требуется --method coil."));
        }

        if (whole)
        {
            Refuse([duty.Drop, duty.Outlet, duty.SetPoint, duty.Quality, duty.Fl], Text.Plain(
                "it is for one valve, and cannot go with --coil-dp.",
                "параметр относится к одному клапану и несовместим с --coil-dp."));
        }
        else
        {
            Refuse([PipesDrop, CoilFlow, BalancingSeries], Text.Plain("it needs --coil-dp.", "требуется --coil-dp."));
        }

        if (parsed.Keyword<HookUp>(Kind) != HookUp.MixingWithBypass)
        {
            Refuse([CoilFlow], Text.Plain("it needs --hook-up mixing-with-bypass.", "требуется --hook-up mixing-with-bypass."));
        }

        return whole;

        void Refuse(Option[] options, Text why)
        {
            if (options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } given)
            {
                throw InputException.For(given.Name, why);
            }
        }
    }

    /// <summary>The role of the hook-up's control valve, or null when no hook-up is named.</summary>
    public ValveRole? RoleOf(ParseResult parsed) => parsed.Keyword<HookUp>(Kind) switch
    {
        null => null,
        HookUp.Throttling or HookUp.Injection => ValveRole.Control,
        _ => ValveRole.ThreeWay,
    };

    public HookUpDuty Read(ParseResult parsed, ValveDuty valve, Catalog catalog)
    {
        var hookUp = valve.HookUp ?? UsualHookUp(ValveKind.Of(valve.Role));
        var coilDrop = parsed.PositiveDrop(CoilDrop) ?? throw new InvalidOperationException("No whole hook-up is asked for.");

        // Without a control valve, the given series and size are those of the balancing valve.
        var onlyBalances = hookUp is null;
        return new HookUpDuty(hookUp, valve.Flow, coilDrop, valve.Fluid)
        {
            PipesDrop = ReadPipesDrop(parsed),
            CoilFlow = parsed.PositiveFlow(CoilFlow, valve.Fluid.Density),
            Available = valve.ShutDrop,
            FanCoil = valve.ServesFanCoil,
            OnOff = valve.OnOff,
            PipeDn = valve.PipeDn ?? (onlyBalances ? valve.Dn : null),
            Series = valve.Series,
            Dn = valve.Dn,
            BalancingSeries = parsed.Series(BalancingSeries, catalog)?.Name ?? (onlyBalances ? valve.Series : null),
            InletPressure = valve.InletPressure,
        };
    }

    /// <summary>Null for a coil that has only a balancing valve.</summary>
    private HookUp? UsualHookUp(ValveKind kind) => kind switch
    {
        { IsTwoWayControl: true } => HookUp.Throttling,
        { HasBypassPort: true } => HookUp.Diverting,
        { HasDial: true, IsOnRadiator: false } => null,
        _ => throw InputException.For(CoilDrop.Name, Text.Plain(
            "it needs a control, three-way or balancing valve.",
            "требуется регулирующий, трёхходовой или балансировочный клапан.")),
    };

    /// <summary>Unlike the other drops, it may be zero.</summary>
    private PressureDifference? ReadPipesDrop(ParseResult parsed) =>
        parsed.Quantity(PipesDrop, QuantityParser.ParseDrop) is { Kilopascals: 0 } none ? none : parsed.PositiveDrop(PipesDrop);
}
