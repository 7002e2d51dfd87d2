using ValveSizer.Core;
using ValveSizer.Core.Quantities;
using ValveSizer.Core.Substations;
using ValveSizer.Files.Io;
using ValveSizer.Files.Json;

namespace ValveSizer.Files.Substations;

/// <summary>The file that describes a substation and its circuits. An option that it leaves out keeps the value passed in.</summary>
public static class SubstationFile
{
    /// <summary>The newest version of the format that can be read.</summary>
    public const int Format = 1;

    private static readonly FieldTable<SubstationCircuit> Circuit = new FieldTable<SubstationCircuit>()
        .Text("id", c => c.Id, (c, v) => c with { Id = v })
        .Keyword<CircuitService>("service", c => c.Service, (c, v) => c with { Service = v })
        .Number("load_kw", 0.01, 1e7, c => c.Load?.Kilowatts, (c, v) => c with { Load = Power.FromKilowatts(v) })
        .Number("flow_m3h", 0.001, 1e6, c => c.Flow?.CubicMetresPerHour, (c, v) => c with { Flow = Flow.FromCubicMetresPerHour(v) })
        .Number("supply_c", 1, 350, c => c.Supply.Celsius, (c, v) => c with { Supply = Temperature.FromCelsius(v) })
        .Number("return_c", 1, 350, c => c.Return.Celsius, (c, v) => c with { Return = Temperature.FromCelsius(v) })
        .Number("exchanger_dp_kpa", 0.01, 10000, c => c.ExchangerDrop?.Kilopascals, (c, v) => c with { ExchangerDrop = PressureDifference.FromKilopascals(v) })
        .Number("section_dp_kpa", 0, 10000, c => c.SectionLoss.Kilopascals, (c, v) => c with { SectionLoss = PressureDifference.FromKilopascals(v) });

    private static readonly FieldTable<Substation> Whole = new FieldTable<Substation>()
        .Number("p1_kpag", 0, 10000, s => s.P1.Kilopascals, (s, v) => s with { P1 = GaugePressure.FromKilopascals(v) })
        .Number("p2_kpag", 0, 10000, s => s.P2.Kilopascals, (s, v) => s with { P2 = GaugePressure.FromKilopascals(v) })
        .Keyword<PipeSide>("placement", s => s.Placement, (s, v) => s with { Placement = v })
        .Keyword<RegulatorScheme>("regulators", s => s.Regulators, (s, v) => s with { Regulators = v })
        .Number("supply_dp_kpa", 0, 10000, s => s.SupplyLoss.Kilopascals, (s, v) => s with { SupplyLoss = PressureDifference.FromKilopascals(v) })
        .Number("return_dp_kpa", 0, 10000, s => s.ReturnLoss.Kilopascals, (s, v) => s with { ReturnLoss = PressureDifference.FromKilopascals(v) });

    /// <summary>Fails, naming the path and the cause, when the file cannot be read, or a key is missing, unknown or out of range.</summary>
    public static Result<Substation> Read(string path, SubstationOptions options) => TextFile.Read(path, text => Read(text, options));

    /// <summary>As <see cref="Read(string, SubstationOptions)"/>, from the text of a file.</summary>
    public static Result<Substation> Parse(string json, SubstationOptions options)
    {
        using var text = new StringReader(json);
        return Read(text, options);
    }

    private static Result<Substation> Read(TextReader text, SubstationOptions options) => JsonInput.Parse<Substation>(text, input =>
    {
        var root = input.Value();
        _ = root.AsFields()["format"]?.AsFormat(Format);
        var fields = SubstationFields.Only(root, ["format", .. Whole.Keys, .. SubstationFields.Options.Keys, "circuits"]);
        _ = (fields.Required("p1_kpag"), fields.Required("p2_kpag"));
        List<SubstationCircuit> circuits = [.. fields.Required("circuits").AsList().Select(ReadCircuit)];
        return Whole.Read(new Substation(default, default, circuits) { Options = SubstationFields.Options.Read(options, fields) }, fields);
    });

    private static SubstationCircuit ReadCircuit(JsonValue value, int index)
    {
        var fields = SubstationFields.Only(value, Circuit.Keys);
        _ = (fields.Required("supply_c"), fields.Required("return_c"));
        return Circuit.Read(new SubstationCircuit(FormattableString.Invariant($"{index + 1}"), default, default), fields);
    }
}
