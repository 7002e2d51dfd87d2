using System.Text.RegularExpressions;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Sizing;
using ValveSizer.Testing;
using static ValveSizer.Core.Tests.Sizing.Duties;

namespace ValveSizer.Core.Tests.Sizing;

public sealed class TaskRuleTests
{
    [Fact]
    public void Each_task_has_a_rule_of_its_own()
    {
        var tasks = Enum.GetValues<ValveTask>();

        var rules = tasks.Select(task => TaskRule.Of(ValveKind.LeftOpen with { Task = task }));

        Assert.Equal(tasks.Length, rules.Distinct().Count());
    }

    /// <summary>The exceptions list the default series, or make up the valves that a method prescribes.</summary>
    [Fact]
    public void Sizing_asks_the_table_of_kinds_and_names_no_role()
    {
        var naming = Directory.EnumerateFiles(Repository.PathOf("source/ValveSizer.Core/Sizing"), "*.cs", SearchOption.AllDirectories)
            .Where(file => Regex.IsMatch(File.ReadAllText(file), @"\bValveRole\.[A-Z]"))
            .Select(Path.GetFileNameWithoutExtension);

        Assert.Empty(naming.Except(["SizingSettings", "HookUpSizing", "MethodReview"]));
    }

    /// <summary>Open, the valve takes 20 kPa: of the 100 kPa across a shut two-way valve, or of its own and its section's 30 kPa.</summary>
    [Theory]
    [InlineData(ValveRole.Control, 0.2)]
    [InlineData(ValveRole.ThreeWay, 0.4)]
    public void Authority_is_the_open_drop_over_that_of_the_controlled_section(ValveRole role, double expected)
    {
        var duty = Duty(role, 1, 20) with { ShutDrop = Kpa(100), SectionDrop = Kpa(30) };

        var found = Assert.NotNull(ValveAuthority.Of(duty, Kpa(20)));

        Assert.Equal(expected, found.Authority, 12);
    }
}
