using ValveSizer.Core.Catalogs.Naming;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>A floor loop is often drawn as bare pipe. Given a load, its longest pipe becomes a terminal, and loses as the pipe that it is.</summary>
internal sealed class FloorLoops(Draft draft, PortSides sides, ModelRules rules)
{
    private readonly List<Finding> _findings = [];

    public List<Finding> MakeTerminals()
    {
        var loaded = draft.Where(element => element is { Kind: ElementKind.Pipe, Ports.Count: 2 } && (element.Load > Power.Zero || HasRule(element)));
        if (loaded.Count == 0)
        {
            return [];
        }

        var inSeries = draft.Joined(number => draft.LivePortsOf(number).Count > 2 || draft[number].Kind == ElementKind.Source);
        var withTerminal = new HashSet<int>(draft.Where(element => element.Kind == ElementKind.Terminal).Select(inSeries.Find));
        var chains = loaded.GroupBy(inSeries.Find).Where(chain => !withTerminal.Contains(chain.Key)).ToLookup(chain => chain.Any(HasOwnLoad));
        foreach (var chain in chains[true])
        {
            FromOwnLoads([.. chain]);
        }

        var crossing = ChainsBetweenSides(inSeries.Find);
        var loops = chains[false].Where(chain => crossing.Contains(chain.Key)).ToList();
        loops.ForEach(FromRule);
        FromRuleWhereNoLoopShows([.. chains[false].SelectMany(chain => chain)]);
        return _findings;
    }

    private bool HasOwnLoad(int number) => draft[number].Load > Power.Zero;

    private bool HasRule(Element pipe) => rules.RuleFor(pipe.Name, pipe.Type) is { Load: not null } or { Flow: not null };

    /// <summary>One figure on every pipe is the whole loop's, typed with all of them selected. Unlike figures are each pipe's share.</summary>
    private void FromOwnLoads(List<int> chain)
    {
        var pipes = chain.FindAll(HasOwnLoad);
        var loads = pipes.ConvertAll(number => draft[number].Load.GetValueOrDefault().Kilowatts);
        var isRepeated = loads.Distinct().Count() == 1;
        var load = Power.FromKilowatts(isRepeated ? loads[0] : loads.Sum());
        if (pipes.Count > 1)
        {
            _findings.Add(RecognitionFindings.LoopLoad(pipes.ConvertAll(number => draft[number]), load, isRepeated));
        }

        Become(Longest(pipes), load, null);
    }

    private void FromRule(IEnumerable<int> chain)
    {
        var pipe = Longest(chain);
        var rule = rules.RuleFor(draft[pipe].Name, draft[pipe].Type);
        Become(pipe, rule.Load, rule.Flow);
        draft[pipe] = draft[pipe] with { FlowSource = FamilyFigures.FromSettings };
    }

    /// <summary>A network with no terminal at all is one loop, however it is drawn.</summary>
    private void FromRuleWhereNoLoopShows(List<int> pipes)
    {
        var networks = draft.Joined(_ => false);
        var served = new HashSet<int>(draft.Where(element => element.Kind == ElementKind.Terminal).Select(networks.Find));
        foreach (var network in pipes.GroupBy(networks.Find).Where(network => !served.Contains(network.Key)))
        {
            FromRule(network);
        }
    }

    /// <summary>The mains may be of the same type of pipe. Only a loop has the supply at one end and the return at the other.</summary>
    private HashSet<int> ChainsBetweenSides(Func<int, int> chainOf)
    {
        var found = sides.Infer();
        var ends = draft.Where(_ => true)
            .SelectMany(draft.LivePortsOf)
            .Where(port => chainOf(draft.OwnerOf(port)) != chainOf(draft.Beyond(port)))
            .GroupBy(port => chainOf(draft.OwnerOf(port)), port => found[draft.PartnerOf(port)]);
        return [.. ends.Where(chain => chain.Contains(PortSide.Supply) && chain.Contains(PortSide.Return)).Select(chain => chain.Key)];
    }

    private int Longest(IEnumerable<int> pipes) => pipes.OrderByDescending(number => draft[number].Length).First();

    /// <summary>The flow and the drop that the model calculated for the pipe knew nothing of this load.</summary>
    private void Become(int number, Power? load, Flow? flow)
    {
        var identity = new Identity(ElementKind.Terminal, Evidence.Place, Reasons.LoadedPipe) { Named = ElementNames.Nothing };
        draft[number] = draft[number] with { Kind = ElementKind.Terminal, Identity = identity, Load = load, Flow = flow, PressureDrop = null };
        draft.WaterPortsOf(number).ForEach(port => draft.Change(port, old => old with { Direction = PortDirection.Both, Flow = null }));
    }
}
