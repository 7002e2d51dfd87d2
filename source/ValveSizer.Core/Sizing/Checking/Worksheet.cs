using ValveSizer.Core.Plans;

namespace ValveSizer.Core.Sizing;

/// <summary>Collects the steps and findings of one valve.</summary>
internal sealed class Worksheet(Demand demand, SizingSettings settings, bool keepsSteps = true)
{
    public Demand Demand => demand;

    public ValveDuty Duty => demand.Duty;

    public SizingSettings Settings => settings;

    /// <summary>The method, as the source of a step.</summary>
    public Text Method => MethodRule.Of(Duty.Method).Source;

    /// <summary>False where only the figures and findings are wanted, so that wording a step can be skipped.</summary>
    public bool KeepsSteps => keepsSteps;

    public List<CalculationStep> Steps { get; } = [];

    public List<Finding> Findings { get; } = [];

    public void Step(Text title, Text? formula, Text? numbers, Text result, Text? source = null)
    {
        if (keepsSteps)
        {
            Steps.Add(new CalculationStep(title, formula, numbers, result, source ?? Method));
        }
    }
}
