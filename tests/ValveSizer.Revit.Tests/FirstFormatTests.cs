using Autodesk.Revit.DB.ExtensibleStorage;
using ValveSizer.Revit.Storage;

namespace ValveSizer.Revit.Tests;

/// <summary>A model as the first release left it: its settings, a valve's parameters and that valve's record.</summary>
public sealed class FirstFormatTests
{
    private const string Settings = """
        { "format": 1, "method": "standard", "system_methods": {}, "keep_installed": true, "measuring_dp_kpa": 3, "fallback_control_dp_kpa": 10,
          "min_authority": 0.25, "target_authority": 0.5, "max_velocity_ms": 3, "noisy_dp_kpa": 200, "noisy_radiator_dp_kpa": 30,
          "max_sizes_below_pipe": 2, "preferred_opening": 0.5, "flow_tolerance": 0.03, "load_tolerance": 0.1, "fallback_temperature_c": 20,
          "fallback_roughness_mm": 0.1, "glycol_factor": false, "freezing_margin_k": 5, "hook_up_pipe_velocity_ms": 0.6,
          "substation": { "noise_matters": true, "actuator_signal": "three-point", "actuator_volts": 230, "actuator_fail_safe": false },
          "preferred_series": { "control": ["VM2", "VF2"], "three-way": ["VRB3", "VF3"], "balancing": ["STAD PN20", "STAF"],
            "radiator": ["RA-N", "V-exact II"], "picv": ["AB-QM 4.0", "AB-QM"], "dp-regulator": ["RDT", "AVPQ"],
            "pressure-reducing": ["RDT-P"], "back-pressure": ["RDT-S"], "shut-off": ["MSV-S"] },
          "families": { "IMI STAD": { "role": "balancing" } }, "use_model_types": false, "create_missing_types": false }
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Its_valves_are_still_up_to_date(bool hasSettings)
    {
        var model = new ModelBuilder();
        var valve = model.InLoop(model.Valve("IMI STAD", "STAD 15", 15));
        (OwnParameter Parameter, string Words)[] written =
        [
            (OwnParameter.Series, "STAD PN20"), (OwnParameter.Designation, "STAD 15"), (OwnParameter.Setting, "2.8"), (OwnParameter.Status, "OK"),
            (OwnParameter.SizedType, hasSettings ? "IMI STAD: STAD 15 [balancing]" : "IMI STAD: STAD 15"),
        ];
        Array.ForEach(written, value => valve.With(ParameterSpec.Text(value.Parameter.Name) with { SharedGuid = value.Parameter.SharedGuid }, value.Words));
        var record = $$"""
            { "owner": "{{valve.UniqueId}}", "role": "balancing", "method": "standard", "on_off": false, "locked": false, "flow_m3h": 0.6,
              "available_kpa": 24.705914643493827, "section_kpa": 15.294085356506171, "fluid": "water", "percent": 0.0, "celsius": 20.0,
              "density": 998.2060924679474, "pipe_dn": 15, "settings": {}, "figures": "54a60f35eed4e799", "type": "{{valve.Symbol.UniqueId}}",
              "type_name": "STAD 15", "type_missing": false, "series": "STAD PN20", "designation": "STAD 15", "setting": "2.8" }
            """;
        model.Edit(() =>
        {
            new StoredText(1, record).PutOn(valve);
            if (hasSettings)
            {
                new StoredText(1, Settings).PutOn(DataStorage.Create(model.Document));
            }
        });

        var outcome = ModelSizer.ResizeChanged(model.Document);

        Assert.Equal((CheckState.UpToDate, ""), (Assert.Single(outcome.Checks).State, string.Concat(outcome.Checks[0].Causes)));
        Assert.False(outcome.Report.ChangedModel);
    }
}
