using ValveSizer.Files.Settings;

namespace ValveSizer.Revit.Reading;

/// <summary>Reads each family type once.</summary>
internal sealed class FamilyTypes
{
    private readonly Dictionary<long, (FamilyTypeInfo Info, ParameterLookup Parameters)> _types = [];
    private readonly Dictionary<string, bool> _sizedByInstance = [];
    private readonly Document _document;
    private readonly ProjectSettings _settings;

    public FamilyTypes(Document document, Catalog catalog, ProjectSettings settings)
    {
        (_document, _settings, Names, Catalog) = (document, settings, new(catalog, settings.Model.Vocabulary), catalog);
        Size = new(settings.Map.For(ModelInput.Dn), settings.Map.For(ModelInput.Kvs));
        if (settings.UseModelTypes)
        {
            var added = ModelSeries.From(In(Categories.Select(category => (long)category)), catalog);
            Catalog = catalog.With(added);
            foreach (var known in _types.ToList())
            {
                _types[known.Key] = (ModelSeries.Join(known.Value.Info, added), known.Value.Parameters);
            }
        }
    }

    /// <summary>Where valves, equipment and fittings are found.</summary>
    public static IReadOnlyList<BuiltInCategory> Categories { get; } =
        [BuiltInCategory.OST_PipeAccessory, BuiltInCategory.OST_MechanicalEquipment, BuiltInCategory.OST_PipeFitting];

    /// <summary>The given catalogue, with the model's types where the settings ask for them.</summary>
    public Catalog Catalog { get; }

    public SizeInputs Size { get; }

    /// <summary>It remembers its answers, so the whole reading shares it.</summary>
    public ValveRecognizer Names { get; }

    /// <summary>A family of any other category that is piped counts as equipment.</summary>
    public static ElementCategory ClassOf(long category) => (BuiltInCategory)category switch
    {
        BuiltInCategory.OST_PipeFitting => ElementCategory.Fitting,
        BuiltInCategory.OST_PipeAccessory => ElementCategory.Accessory,
        _ => ElementCategory.Equipment,
    };

    public (FamilyTypeInfo Info, ParameterLookup Parameters) Of(ElementId id)
    {
        if (!_types.TryGetValue(id.Value, out var type))
        {
            var symbol = (FamilySymbol)_document.GetElement(id);
            var parameters = new ParameterLookup(symbol);
            _types[id.Value] = type = (Read(symbol, parameters), parameters);
        }

        return (
            _sizedByInstance.TryGetValue(type.Info.Family, out var byInstance) && byInstance ? WithoutSize(type.Info, type.Parameters) : type.Info,
            type.Parameters);
    }

    /// <summary>A valve's type. Only a placed valve shows how its family is sized, so the first of each family is asked.</summary>
    public FamilyTypeInfo OfValve(Element valve, FamilyTypeInfo type)
    {
        if (_sizedByInstance.ContainsKey(type.Family))
        {
            return type;
        }

        _sizedByInstance[type.Family] = SizeParameter.Of(valve, Size).Count > 0;
        return Of(valve.GetTypeId()).Info;
    }

    /// <summary>Every loaded type of these categories, placed or not.</summary>
    public IReadOnlyList<FamilyTypeInfo> In(IEnumerable<long> categories) =>
        [.. categories.Distinct()
            .SelectMany(category => new FilteredElementCollector(_document).OfClass(typeof(FamilySymbol)).OfCategory((BuiltInCategory)category).ToElementIds())
            .Select(id => Of(id).Info)];

    /// <summary>The role that a user's word stands for, in either language.</summary>
    public ValveRole? RoleNamed(string word) =>
        Keywords.All<ValveRole>().Select(Keywords.Parse<ValveRole>).FirstOrDefault(role => IsLabel(ValveKind.Of(role).Label, word))
        ?? Names.Recognize(word).Role;

    private static bool IsLabel(Text label, string word) =>
        string.Equals(label.ToString(Locale.English), word, StringComparison.OrdinalIgnoreCase)
            || string.Equals(label.ToString(Locale.Russian), word, StringComparison.OrdinalIgnoreCase);

    private static string? TextOf(FamilySymbol symbol, BuiltInParameter id) =>
        symbol.get_Parameter(id)?.AsString()?.Trim() is { Length: > 0 } text ? text : null;

    // A type's unusable values are reported on its instances, which a user can select.
    private Inputs InputsOf(ParameterLookup parameters) => new("", null, parameters, _settings.Map, _ => { });

    /// <summary>The size in such a type's name, as in "DN15-50", is not that of its valves.</summary>
    private FamilyTypeInfo WithoutSize(FamilyTypeInfo type, ParameterLookup parameters)
    {
        var kvs = InputsOf(parameters).Kv(ModelInput.Kvs) ?? (Names.Recognize(type.Name) is { Product: null } named ? named.Kvs : null);
        return type with { IsSizedByInstance = true, Dn = null, Product = null, Template = null, Kvs = kvs };
    }

    private FamilyTypeInfo Read(FamilySymbol symbol, ParameterLookup parameters)
    {
        var family = symbol.Family;
        var info = new FamilyTypeInfo(symbol.UniqueId, family.Name, symbol.Name, symbol.Category?.Id.Value ?? 0)
        {
            Manufacturer = TextOf(symbol, BuiltInParameter.ALL_MODEL_MANUFACTURER),
            Model = TextOf(symbol, BuiltInParameter.ALL_MODEL_MODEL),
            Description = TextOf(symbol, BuiltInParameter.ALL_MODEL_DESCRIPTION),
        };
        var rule = _settings.Model.RuleFor(info.Family, info.Name);
        var assigned = rule is { Role: null, Series: null } ? null : new FamilyAssignment(rule.Role, rule.Series);
        var named = Recognize(info, assigned);
        var inputs = InputsOf(parameters);
        var series = inputs.Words(ModelInput.Series) is { } stated ? Catalog.Find(stated) : named.Series;
        var dn = inputs.Dn() ?? named.Dn ?? named.Product?.Dn;
        var kvs = inputs.Kv(ModelInput.Kvs) ?? named.Kvs;
        return info with
        {
            Article = named.Article,
            HasValvePartType = family.get_Parameter(BuiltInParameter.FAMILY_CONTENT_PART_TYPE) is { HasValue: true } part
                && (PartType)part.AsInteger() is PartType.ValveBreaksInto or PartType.ValveNormal,
            Assigned = assigned,
            Role = inputs.Choice<ValveRole>(ModelInput.Role, RoleNamed) ?? named.Role,
            Series = series,
            Product = named.Product is { } product && product.Series == series?.Name && Products.Fits(product, dn, kvs)
                ? product
                : Products.Only(series, dn, kvs),
            Dn = dn,
            Kvs = kvs,
            Template = _settings.CreateMissingTypes && inputs.Dn() is not null ? Size : null,
        };
    }

    /// <summary>What the names say, as far as the assignment lets it stand.</summary>
    private Recognition Recognize(FamilyTypeInfo type, FamilyAssignment? assigned)
    {
        var named = Names.Recognize(type.Name, type.Family, type.Model, type.Manufacturer, type.Description);
        if (assigned is null)
        {
            return named;
        }

        var series = assigned.Series is not null ? Catalog.Find(assigned.Series) : named.Series?.Role == assigned.Role ? named.Series : null;
        var role = assigned.Role ?? series?.Role ?? named.Role;
        return series == named.Series ? named with { Role = role }
            : series is not null && Names.Recognize(type.Name, series.Name) is var within && within.Series == series
                ? within with { Role = role, Dn = within.Dn ?? named.Dn, Article = named.Article }
            : new Recognition(role, series, named.Dn, named.Product is null ? named.Kvs : null) { Article = named.Article };
    }
}
