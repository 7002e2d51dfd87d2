using System.Globalization;
using Autodesk.Revit.DB.Plumbing;

namespace ValveSizer.Revit.Reading;

/// <summary>A connector of some element.</summary>
internal readonly record struct JointId(long Owner, int Connector)
{
    public string PortId => Owner.ToString(CultureInfo.InvariantCulture) + "/" + Connector.ToString(CultureInfo.InvariantCulture);
}

/// <summary>A piping connector, with its system and what it is joined to.</summary>
internal sealed record Joint(JointId Id, Connector Connector, bool IsTap, SystemInfo? System, IReadOnlyList<JointId> Partners)
{
    public string PortId { get; } = Id.PortId;

    public bool IsConnected => Partners.Count > 0;

    public Service Service => System?.Service ?? Service.Hydronic;

    /// <summary>Revit's calculated flow, where it holds.</summary>
    public Flow? CalculatedFlow() =>
        System is { HasFlows: true } ? InternalUnits.IfSet(Connectors.IfKnown(() => Math.Abs(Connector.Flow)), InternalUnits.ToFlow) : null;

    /// <summary>The flow that the family presets, unless it is a result that the add-in wrote.</summary>
    public Flow? AssignedFlow(WrittenValues written) => Connectors.IfKnown(() => Connector.AssignedPipeFlowConfiguration) == PipeFlowConfigurationType.Preset
        ? InternalUnits.IfSet(written.Except(Connectors.IfKnown(() => Connector.AssignedFlow)), InternalUnits.ToFlow)
        : null;

    /// <summary>The same for a specific loss.</summary>
    public PressureDifference? AssignedDrop(WrittenValues written) => LossMethod() == PipeLossMethodType.SpecificLoss
        ? InternalUnits.IfSet(written.Except(Connectors.IfKnown(() => Connector.AssignedPressureDrop)), InternalUnits.ToPressure)
        : null;

    public double? AssignedZeta() =>
        LossMethod() == PipeLossMethodType.Coefficient && Connectors.IfKnown(() => Connector.AssignedKCoefficient) is > 0 and var zeta ? zeta : null;

    /// <param name="onFamily">Whether a family may have assigned it a direction.</param>
    /// <param name="isClassified">Whether a family may have classified it as supply or return.</param>
    public Port ToPort(bool onFamily, bool isClassified)
    {
        var direction = onFamily ? Connectors.IfKnown(() => Connector.AssignedFlowDirection) : null;
        if (direction is null or FlowDirectionType.Bidirectional && System is not null)
        {
            direction = Connectors.IfKnown(() => Connector.Direction);
        }

        var portDirection = direction switch
        {
            FlowDirectionType.In => PortDirection.In,
            FlowDirectionType.Out => PortDirection.Out,
            _ => PortDirection.Both,
        };
        return new Port(PortId, portDirection)
        {
            Dn = Connectors.Diameter(Connector) is { } size ? InternalUnits.ToDn(size) : null,
            Position = Connectors.IfKnown(() => InternalUnits.ToPoint(Connector.Origin)),
            Side = (isClassified ? ClassifiedSide() : null) ?? System?.Side,
        };
    }

    private PipeLossMethodType? LossMethod() => Connectors.IfKnown(() => Connector.AssignedPipeLossMethod);

    private PortSide? ClassifiedSide() => Connectors.IfKnown(() => Connector.PipeSystemType) switch
    {
        PipeSystemType.SupplyHydronic => PortSide.Supply,
        PipeSystemType.ReturnHydronic => PortSide.Return,
        _ => null,
    };
}

/// <summary>A pipe or a family instance of a pipe network, with its ends before its taps.</summary>
internal sealed record NetworkPart(Element Element, long Number, IReadOnlyList<Joint> Joints)
{
    public string Id { get; } = IdOf(Number);

    public IEnumerable<string> SystemNames => Joints.Select(joint => joint.System?.Name ?? "").Where(name => name.Length > 0).Distinct();

    public IEnumerable<string> SystemTypeNames => Joints.Select(joint => joint.System?.TypeName ?? "").Where(name => name.Length > 0).Distinct();

    public static string IdOf(long number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>The flow that Revit calculated for a family instance, where it holds.</summary>
    public Flow? CalculatedFlow()
    {
        Flow? Shown(BuiltInParameter id) => InternalUnits.IfSet(BuiltIn(id), InternalUnits.ToFlow);
        return !Joints.Any(joint => joint.System is { HasFlows: true }) ? null
            : Joints.Max(joint => joint.CalculatedFlow())
                ?? Shown(BuiltInParameter.MEP_EQUIPMENT_CALC_PIPINGFLOW_PARAM) ?? Shown(BuiltInParameter.RBS_PIPE_FLOW_PARAM);
    }

    public string? Mark() => Element.get_Parameter(BuiltInParameter.ALL_MODEL_MARK)?.AsString()?.Trim() is { Length: > 0 } mark ? mark : null;

    public double? BuiltIn(BuiltInParameter id) =>
        Element.get_Parameter(id) is { HasValue: true, StorageType: StorageType.Double } parameter ? parameter.AsDouble() : null;
}
