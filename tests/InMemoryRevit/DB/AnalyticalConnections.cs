namespace Autodesk.Revit.DB;

/// <summary>It joins equipment to a network without pipes, and has none of a pipe's sizes.</summary>
public class MEPAnalyticalConnection : MEPCurve
{
    internal MEPAnalyticalConnection(MEPAnalyticalConnectionType type)
        : base(type)
    {
    }

    internal override IEnumerable<Slot> ClassSlots => BuiltIns.Instance;
}

public class MEPAnalyticalConnectionType : ElementType
{
    private readonly double _loss;

    internal MEPAnalyticalConnectionType(Document document, string name, double loss)
        : base(document, name, BuiltInCategory.OST_AnalyticalPipeConnections) => _loss = loss;

    public double PressureLoss => Give(_loss);
}
