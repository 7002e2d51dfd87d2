using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Localization;
using ValveSizer.Core.Quantities;
using ValveSizer.Files.Json;

namespace ValveSizer.Files.Catalogs;

/// <summary>A regulator's spring in a catalogue file.</summary>
internal static class SpringFields
{
    public const string List = "springs";

    private static readonly string[] Keys = ["code", "min_kpa", "max_kpa", .. CatalogValues.ProvenanceKeys];

    public static Spring Read(JsonValue value, JsonFields owner, HashSet<string> codes)
    {
        var fields = value.AsFields();
        CatalogValues.RefuseUnknown(fields, Keys);
        var code = CatalogValues.Unique(fields.Required("code"), codes);
        var least = fields.Required("min_kpa").AsNumber(0, ProductFields.MaxKilopascals);
        var most = fields.Required("max_kpa").AsNumber(0, ProductFields.MaxKilopascals);
        return least < most
            ? new Spring(code, PressureDifference.FromKilopascals(least), PressureDifference.FromKilopascals(most), CatalogValues.Provenance(fields, owner))
            : throw value.Refuse(Text.Of(
                $"spring '{code}' has min_kpa {least}, which is not below its max_kpa {most}.",
                $"у пружины «{code}» значение min_kpa {least} не меньше, чем max_kpa {most}."));
    }

    public static JsonMembers Write(Spring spring) =>
        new JsonMembers()
            .Add("code", spring.Code)
            .Add("min_kpa", spring.Min.Kilopascals)
            .Add("max_kpa", spring.Max.Kilopascals)
            .AddRange(CatalogValues.Members(spring.Provenance));
}
