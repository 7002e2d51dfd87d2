namespace ValveSizer.Revit.Reading;

/// <summary>Reads a valve's present state from the add-in's own parameters, the mapped ones and its type.</summary>
internal sealed class ValveReader(Catalog catalog, FamilyTypes types, FamilyTypeInfo type, Inputs inputs)
{
    public (NetworkElement Valve, bool IsOutdated) Read(NetworkElement element, bool inScope, bool isConnected)
    {
        var designation = inputs.Own(OwnParameter.Designation)?.Written;
        var seriesName = inputs.Words(ModelInput.Series);
        var stated = catalog.Find(seriesName);

        // A family is a series only while the model's types serve as the catalogue.
        seriesName = stated is null && designation is not null && seriesName == type.Family ? null : seriesName;
        var asked = seriesName is null ? type.Series : stated;
        var written = designation is null ? null : Products.Named(asked, designation);

        // What was written is outdated once the user picks a type that says otherwise, or asks for another series.
        var retyped = designation is not null && inputs.Own(OwnParameter.SizedType)?.Written is { } sizedType && sizedType != type.Stamp && Contradicts(written);
        var isOutdated = retyped || (designation is not null && written is null && asked is not null);
        var current = isOutdated ? inputs.Without(OwnParameter.Setting.Reference, OwnParameter.Kv.Reference) : inputs;

        // A terminal's own size, Kvs and Kv are not those of its valve.
        var figures = type.IsHost ? null : current;
        if (isOutdated)
        {
            seriesName = retyped && written is not null ? type.Series?.Name ?? type.Assigned?.Series ?? (HasOtherRole(written) ? null : seriesName) : seriesName;
            (stated, written, designation) = (catalog.Find(seriesName), null, null);
        }

        var series = seriesName is null ? type.Series : stated;
        var typeAgrees = type.Series is null || type.Series == series;
        var dn = written?.Dn ?? type.InstanceDn ?? figures?.Dn() ?? type.Dn ?? (type.IsHost ? null : element.Dn);
        var kvs = written is not null ? written.Kvs
            : (designation is not null && inputs.Own(OwnParameter.Kvs)?.Number is > 0 and var own ? Kv.FromCubicMetresPerHour(own) : (Kv?)null)
                ?? (typeAgrees ? figures?.Kv(ModelInput.Kvs) ?? type.Kvs : null);
        var product = written ?? (!typeAgrees ? null : type.Product is { } typed && Products.Fits(typed, dn, kvs) ? typed : Products.Only(series, dn, kvs));

        // Once a valve is written, a Kv or a setting left in the family's own parameters describes its past.
        var setting = designation is null ? current.Words(ModelInput.Setting) : inputs.Edited(ModelInput.Setting) ?? inputs.Own(OwnParameter.Setting)?.Written;
        var kv = designation is null && figures is not null ? figures.Kv(ModelInput.Kv)
            : isOutdated ? null
            : setting is not null && product?.Curve?.Find(setting) is not null ? null
            : inputs.Own(OwnParameter.Kv)?.Number is > 0 and var set ? Kv.FromCubicMetresPerHour(set) : null;

        var isKnown = kv is not null || kvs is not null || product?.Kvs is not null || (setting is not null && product?.FlowRange is not null) || (setting is not null && product?.Curve?.Find(setting) is not null);
        var locked = inputs.Flag(ModelInput.Locked) || (!inScope && isKnown);
        var role = inputs.Choice<ValveRole>(ModelInput.Role, types.RoleNamed) ?? stated?.Role ?? element.Identity?.Role ?? type.Role;

        // Without a table, the flow that was written is the flow to set. On a locked valve it only follows the design.
        var isSetByFlow = role == ValveRole.Picv && product is null && designation is null && !isOutdated && !locked;
        var valve = element with
        {
            Dn = type.IsHost ? element.Dn : product?.Dn ?? dn,

            // A valve that stays counts by its Kv. A stated drop would stand in its place.
            PressureDrop = locked && isKnown && isConnected && !type.IsHost ? null : element.PressureDrop,
            Valve = new ValveData
            {
                Role = role,
                Series = series?.Name ?? seriesName ?? type.Assigned?.Series,
                Designation = written is not null ? designation : product?.Designation ?? designation,
                Kvs = kvs ?? product?.Kvs,
                Kv = kv,
                Setting = setting,
                Locked = locked,
                IsBuiltIn = type.IsHost,
                Name = type.NestedName,
                Dn = type.IsHost ? type.Dn : null,

                // A nested family cannot be switched, so a preset for another size would be wrong.
                KeepsSize = type is { IsHost: true, Dn: not null },
                Method = inputs.Choice<Core.Sizing.SizingMethod>(ModelInput.Method, _ => null),
                HookUp = inputs.Choice<Core.Sizing.HookUp>(ModelInput.HookUp, _ => null),
                OnOff = inputs.Flag(ModelInput.OnOff),
                SetPoint = inputs.Pressure(ModelInput.SetPoint),
                FlowSet = isSetByFlow ? InternalUnits.IfSet(inputs.Own(OwnParameter.Flow)?.Number, InternalUnits.ToFlow) : null,
                Fl = inputs.Number(ModelInput.Fl),
                Quality = inputs.Number(ModelInput.Quality),
            },
        };

        // The engine reads the role from the identity too, and the first pass could not know that a written series was outdated.
        return (valve with { Identity = element.Identity is { } identity ? identity with { Role = role } : null }, isOutdated);
    }

    private bool Contradicts(Product? written) =>
        written is null ? type.Product is not null
        : !Products.Fits(written, type.InstanceDn ?? type.Dn, type.Kvs) || ((type.Series?.Name ?? type.Assigned?.Series) is { } series && series != written.Series) || HasOtherRole(written);

    private bool HasOtherRole(Product written) => type.Assigned?.Role is { } role && catalog.Find(written.Series)?.Role != role;
}
