using ValveSizer.Core.Hydraulics;

namespace ValveSizer.Core.Engine.Losses;

/// <summary>Collapses edges in series into one link of the solver.</summary>
internal static class Links
{
    /// <summary>A usual velocity in heating pipes, in m/s. The solver starts from it where it has no better guess.</summary>
    private const double TypicalVelocity = 0.7;

    public static void AddLoss(this Link link, in LossLaw law)
    {
        link.Resistance += law.Resistance;
        if (law.Pipe is { } pipe)
        {
            link.AddPipe(pipe, law.Metres);
            link.TypicalFlow = link.TypicalFlow > 0 ? link.TypicalFlow : TypicalVelocity * pipe.FlowAtOneMetrePerSecond;
        }
    }

    /// <summary>A pump with a curve is taken to have a check valve, as pumps in parallel always do.</summary>
    public static void AddDriver(this Link link, HeadLaw head, int sense)
    {
        var way = sense < 0 ? -1 : 1;
        link.AddHead(head, way);
        if (head.HasCurve)
        {
            link.AddCheckValve(way);
        }
    }

    /// <summary>With a sense of 0 it blocks nothing.</summary>
    public static void AddCheckValve(this Link link, int sense)
    {
        link.BlocksBackward |= sense > 0;
        link.BlocksForward |= sense < 0;
    }
}
