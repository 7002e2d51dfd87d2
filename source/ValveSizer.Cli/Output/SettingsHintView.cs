using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using ValveSizer.Core.Plans;
using ValveSizer.Files.Results;

namespace ValveSizer.Cli.Output;

/// <summary>The settings that would complete a model, ready to paste, with the words that their keys take.</summary>
internal static class SettingsHintView
{
    public static void Print(Page page, Plan plan, Network network, ModelRules rules)
    {
        var hint = SettingsHint.Of(plan, network, rules);
        if (hint.IsEmpty)
        {
            return;
        }

        page.Heading(Text.Plain("Settings for what is missing", "Настройки для недостающих данных"));
        page.Line(Text.Plain(
            "Save this as a file, put your value in place of each null, and pass the file with --settings.",
            "Сохраните это в файл, замените каждый null своим значением и укажите файл в --settings."));

        // A line that is wrapped inside a name would no longer be JSON.
        foreach (var line in SurveyJson.HintLines(plan, network, rules))
        {
            page.Writer.WriteLine(SafeText.Of(line));
        }

        foreach (var legend in hint.Families.SelectMany(family => family.Keys).Distinct().Select(Legend).OfType<Text>())
        {
            page.Line(legend);
        }

        page.Blank();
    }

    private static Text? Legend(string key) => key switch
    {
        SettingsHint.Kind => Words<ElementKind>(key),
        SettingsHint.Role => Words<ValveRole>(key),
        SettingsHint.Sides => Text.Of(
            $"{key}: \"{Keywords.Of(Crossing.Apart)}\" for a manifold, \"{Keywords.Of(Crossing.Joined)}\" for a header, tank or shunt",
            $"{key}: \"{Keywords.Of(Crossing.Apart)}\" для коллектора, \"{Keywords.Of(Crossing.Joined)}\" для гидрострелки, бака или смесительного узла"),
        SettingsHint.Series => Text.Of($"{key}: a name from 'valvesizer catalog list'", $"{key}: имя из «valvesizer catalog list»"),
        SettingsHint.Load => Text.Of(
            $"{key}: the load of one element; or give flow_m3h in its place",
            $"{key}: нагрузка одного элемента; вместо неё можно задать flow_m3h"),
        _ => null,
    };

    private static Text Words<T>(string key) where T : struct, Enum =>
        Text.Symbols($"{key}: {string.Join(", ", Keywords.All<T>().Select(word => $"\"{word}\""))}");
}
