namespace ValveSizer.Revit.Reading;

/// <summary>Reads the flow and the drop of each water path of a four-pipe unit or the like.</summary>
internal sealed class PathReader(NetworkPart part, Inputs inputs, List<Finding> findings)
{
    /// <summary>Null when the connectors cannot be paired.</summary>
    public NetworkElement? Read(NetworkElement element)
    {
        List<Flow?> assigned = [.. part.Joints.Select(joint => joint.AssignedFlow(inputs.Written))];
        List<Flow?> flows = [.. part.Joints.Select((joint, index) => assigned[index] ?? joint.CalculatedFlow())];
        if (WaterPaths.Split(part.Joints, element.Ports, flows) is not { } paths)
        {
            return null;
        }

        var ports = element.Ports.ToArray();
        var fluids = paths.ConvertAll(path => part.Joints[path.OrderBy(index => ports[index].Direction != PortDirection.In).First()].System?.Fluid);
        var seasons = fluids.ConvertAll(fluid => Seasons.Of(fluid?.Temperature, null));
        var (drops, dropSource) = Drops(paths);
        var flowSource = assigned.Exists(flow => flow is not null) ? FigureSources.Connector
            : flows.Exists(flow => flow is not null) ? FigureSources.Calculation : null;
        for (var i = 0; i < paths.Count; i++)
        {
            var (fluid, season) = (fluids[i], seasons[i]);

            // The heating and cooling flows can be told apart only where one path of each kind exists.
            var isOnlyOfItsSeason = season is not null && seasons.Count(other => other == season || other is null) == 1;
            var input = season == Season.Cooling ? ModelInput.CoolingFlow : ModelInput.HeatingFlow;
            var mapped = isOnlyOfItsSeason ? inputs.Flow(input, () => DutyReader.DensityOf(fluid, null)) : null;
            flowSource = mapped is null ? flowSource : inputs.SourceOf(input);
            var flow = mapped ?? paths[i].Max(index => flows[index]);
            foreach (var index in paths[i])
            {
                ports[index] = ports[index] with { Path = ports[paths[i].Min()].Id, Flow = flow, PressureDrop = drops[i] };
            }
        }

        return element with { Ports = ports, FlowSource = flowSource, DropSource = dropSource };
    }

    /// <summary>A mapped drop serves the paths whose connectors state none, unless it is the one that drives a connector.</summary>
    private (List<PressureDifference?> Drops, Text? Source) Drops(List<int[]> paths)
    {
        var drops = paths.ConvertAll(path => path.Max(index => part.Joints[index].AssignedDrop(inputs.Written)));
        var lacking = drops.Count(drop => drop is null);
        if (lacking == 0 || inputs.Pressure(ModelInput.PressureDrop) is not { } mapped || drops.Contains(mapped))
        {
            return (drops, lacking < drops.Count ? FigureSources.Connector : null);
        }

        if (lacking > 1)
        {
            findings.Add(DutyFindings.DropOfSeveralPaths(part.Id, mapped));
        }

        return (drops.ConvertAll<PressureDifference?>(drop => drop ?? mapped), inputs.SourceOf(ModelInput.PressureDrop));
    }
}
