using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Autodesk.Revit.DB;
using Autodesk.Revit.DB.ExtensibleStorage;
using InMemoryRevit.Models;
using ValveSizer.Files.Mapping;
using ValveSizer.Files.Settings;
using ValveSizer.Revit;

namespace ValveSizer.Compatibility.Recorder;

/// <summary>The fields of an entity in extensible storage.</summary>
public sealed record StoredEntity(Guid Schema, int Format, string Json);

/// <summary>A parameter's value. A number is in Revit's internal units.</summary>
public sealed record StoredParameter(string Name, Guid? SharedGuid, string Spec, string? Text, double? Number, int? Whole);

/// <summary>All that the add-in left on a valve. In its record, the ids of the valve and of its type are placeholders.</summary>
public sealed record StoredValve(string Mark, string Family, string Type, IReadOnlyList<StoredParameter> Parameters, StoredEntity Record);

/// <summary>All that the add-in left in a <see cref="House"/>. The in-memory Revit has no file format, so this stands for a saved project.</summary>
public sealed record StoredModel(bool HasTwoTemperatures, StoredEntity? Settings, IReadOnlyList<StoredValve> Valves)
{
    private const string ValveId = "{the valve's UniqueId}";
    private const string TypeId = "{its type's UniqueId}";

    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static StoredModel Read(string path) =>
        JsonSerializer.Deserialize<StoredModel>(File.ReadAllText(path), Options) ?? throw new InvalidDataException(path);

    public static StoredModel Of(House house)
    {
        var storage = new FilteredElementCollector(house.Document).OfClass(typeof(DataStorage)).SingleOrDefault();
        var settings = storage is null ? null : EntityOn(storage);
        return new StoredModel(house.HasTwoTemperatures, settings, [.. house.Valves.Select(valve => Of(valve.Key, valve.Value))]);
    }

    public void Write(string path) => File.WriteAllText(path, JsonSerializer.Serialize(this, Options) + "\n");

    /// <summary>Draws the house, and puts everything back through Revit's API alone.</summary>
    public House Open()
    {
        // Revit would load the schemas with the project. Here this build registers them, and a list holds them to the released ones.
        ModelSizer.SaveSettings(new ModelBuilder().Document, ProjectSettings.Default).OrThrow();

        var house = new House(HasTwoTemperatures);
        using var transaction = new Transaction(house.Document, "Open");
        transaction.Start();
        if (Settings is not null)
        {
            Put(Settings, DataStorage.Create(house.Document));
        }

        foreach (var stored in Valves)
        {
            var valve = house.Valves[stored.Mark];
            var type = house.TypeOf(stored.Family, stored.Type);
            type.Activate();
            house.Document.Regenerate();
            valve.ChangeTypeId(type.Id);
            var json = stored.Record.Json.Replace(ValveId, valve.UniqueId).Replace(TypeId, valve.Symbol.UniqueId);
            Put(stored.Record with { Json = json }, valve);
            foreach (var parameter in stored.Parameters)
            {
                var spec = new ParameterSpec(parameter.Name, new ForgeTypeId(parameter.Spec), SharedGuid: parameter.SharedGuid);
                valve.With(spec, parameter.Text ?? (object?)parameter.Number ?? parameter.Whole);
            }
        }

        return transaction.Commit() == TransactionStatus.Committed ? house : throw new InvalidOperationException("The model did not open.");
    }

    private static StoredValve Of(string mark, FamilyInstance valve)
    {
        var parameters = OwnParameter.All.Select(own => valve.get_Parameter(own.SharedGuid)).Append(valve.LookupParameter(House.OfficeSetting));
        var record = EntityOn(valve);
        var json = record.Json.Replace(valve.UniqueId, ValveId).Replace(valve.Symbol.UniqueId, TypeId);
        return new StoredValve(mark, valve.Symbol.FamilyName, valve.Symbol.Name, [.. parameters.OfType<Parameter>().Select(Of)], record with { Json = json });
    }

    private static StoredParameter Of(Parameter parameter)
    {
        var held = parameter.HasValue ? parameter.StorageType : StorageType.None;
        return new StoredParameter(
            parameter.Definition.Name,
            parameter.IsShared ? parameter.GUID : null,
            parameter.Definition.GetDataType().TypeId,
            held == StorageType.String ? parameter.AsString() : null,
            held == StorageType.Double ? parameter.AsDouble() : null,
            held == StorageType.Integer ? parameter.AsInteger() : null);
    }

    private static StoredEntity EntityOn(Element element)
    {
        var entity = Schema.ListSchemas().Select(element.GetEntity).Single(one => one.IsValid());
        return new StoredEntity(entity.SchemaGUID, entity.Get<int>("Format"), entity.Get<string>("Json"));
    }

    private static void Put(StoredEntity stored, Element element)
    {
        using var entity = new Entity(stored.Schema);
        entity.Set("Format", stored.Format);
        entity.Set("Json", stored.Json);
        element.SetEntity(entity);
    }
}
