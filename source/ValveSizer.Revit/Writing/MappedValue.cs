using ValveSizer.Revit.Reading;

namespace ValveSizer.Revit.Writing;

/// <summary>A result for a parameter of the user's. One that cannot take it is passed over with a finding, and the valve is still written.</summary>
internal sealed record MappedValue : OutputValue
{
    private readonly ModelOutput _output;
    private readonly ParameterReference _reference;
    private readonly Context _context;

    private MappedValue(OutputValue own, ModelOutput output, ParameterReference reference, Context context)
        : base(own.Parameter, own.Words, own.Number) => (_output, _reference, _context) = (output, reference, context);

    public override string Name => _reference.ToString();

    private ValvePlan Valve => _context.Valve;

    private bool IsBlank => Words is null && Number is null;

    /// <summary>The copies of the add-in's own values that the map asks for, and last the record of them.</summary>
    public static List<OutputValue> For(List<OutputValue> own, ValvePlan valve, FamilyTypeInfo type, ModelSnapshot snapshot, Locale locale)
    {
        var context = new Context(valve, type, snapshot, locale);

        // A setting that was typed into the add-in's parameter and locked must reach its copies too.
        OutputValue? Source(ModelOutput output) => own.Find(value => value.Parameter == OwnParameter.For(output))
            ?? (output == ModelOutput.Setting && valve is { Locked: true, Now.Setting: { } setting } ? new(OwnParameter.Setting, setting) : null);

        List<MappedValue> mapped =
        [
            .. from output in ParameterMap.Outputs
               where !type.IsHost || !DescribesTheTerminal(output)
               from reference in snapshot.Settings.Map.For(output)
               where !OwnParameter.All.Any(parameter => parameter.SharedGuid == reference.SharedGuid || parameter.Name == reference.Name)
               let source = Source(output)
               where source is not null
               select new MappedValue(source, output, reference, context),
        ];
        return mapped.Count == 0 ? [] : [.. mapped, new Record(mapped, context.Placed.Written)];
    }

    public override Parameter? Target(Element element) => Decide(element).Target;

    public override bool IsHeldBy(Element element) => Decide(element) is not ({ } target, { } form, _) || form.IsIn(target);

    public override Text? WriteTo(Element element)
    {
        if (Decide(element) is ({ } target, { } form, _) && !form.IsIn(target) && (form.Number is not null || target.StorageType == StorageType.String || !Clear(target)))
        {
            form.Set(target);
        }

        return null;
    }

    protected override Finding? Remark(Element element) => Decide(element).Remark;

    /// <summary>On a terminal, the user's parameters for these hold the terminal's own make, size and duty.</summary>
    private static bool DescribesTheTerminal(ModelOutput output) =>
        output is ModelOutput.Series or ModelOutput.Designation or ModelOutput.Dn or ModelOutput.Kvs or ModelOutput.Kv
            or ModelOutput.Flow or ModelOutput.PressureDrop;

    private static Parameter? Find(Element? element, ParameterReference reference) =>
        element is null ? null : ParameterValue.All(element, reference).OrderBy(parameter => parameter.IsReadOnly).FirstOrDefault();

    private static (Parameter? Parameter, bool OnType) Locate(Element element, ParameterReference reference) =>
        reference.Level != ParameterLevel.Type && Find(element, reference) is { } own ? (own, false)
        : (reference.Level == ParameterLevel.Instance ? null : Find((element as FamilyInstance)?.Symbol, reference), true);

    private (Parameter? Target, OutputForm? Form, Finding? Remark) Decide(Element element)
    {
        (Parameter?, OutputForm?, Finding?) Pass(Finding? remark) => (null, null, IsBlank ? null : remark);

        var (target, onType) = Locate(element, _reference);
        if (target is null || (onType && _context.Placed.Type.UniqueId != _context.Type.UniqueId && TypeSwitch.IsNeeded((FamilyInstance)element, _context.Type)))
        {
            // The references of one output are alternatives, and the type that is about to go says nothing of the next.
            var all = _context.Snapshot.Settings.Map.For(_output);
            return Pass(_reference == all[0] && all.All(other => Locate(element, other).Parameter is null) ? FamilyFindings.OutputMissing(Valve.Id, all) : null);
        }

        var form = FormFor(target);
        if (form.Obstacle is { } obstacle)
        {
            return Pass(FamilyFindings.OutputNotWritten(Valve.Id, Name, obstacle));
        }

        var lossy = form.IsLossy ? FamilyFindings.SettingNotNumeric(Valve.Id, Name, Words!, form.Number is not null) : null;
        if (Refusal(element, target, onType) is { } refusal)
        {
            return Pass(form.IsIn(target) ? lossy : refusal);
        }

        return (target, form, lossy);
    }

    private Finding? Refusal(Element element, Parameter target, bool onType)
    {
        if (target.IsReadOnly)
        {
            return FamilyFindings.OutputNotWritten(Valve.Id, Name, Text.Plain("it is read-only", "он доступен только для чтения"));
        }

        // Even a type with one valve would pass the value on to the next valve that is switched to it.
        if (onType)
        {
            return FamilyFindings.OutputOnType(Valve.Id, Name);
        }

        // A setting for another product is wrong even where the new one has only a Kv to set.
        var replacesSetting = _output == ModelOutput.Setting && Valve is { Locked: false, Product: { } product, KvSet: { } kv } && kv != product.Kvs;
        var sizesValve = _output == ModelOutput.Dn && _context.Type.IsSizedByInstance && SizeParameter.Of(element, _context.Placed.Size).Exists(size => size.Parameter.Id == target.Id);
        return sizesValve || (_context.Placed.Stated.TryGetValue(_reference, out var isDuty) && (isDuty || Valve.Locked || (IsBlank && !replacesSetting)))
            ? FamilyFindings.OutputKept(Valve.Id, Name)
            : null;
    }

    private OutputForm FormFor(Parameter target)
    {
        var (unit, locale, network) = (_reference.Unit, _context.Locale, _context.Snapshot.Network);
        return _output switch
        {
            ModelOutput.Setting => OutputForm.OfSetting(target, Words),
            ModelOutput.Dn => OutputForm.OfSize(target, Number is { } size ? InternalUnits.ToDn(InternalUnits.ToLength(size)) : null),
            ModelOutput.Kvs or ModelOutput.Kv or ModelOutput.KvRequired => OutputForm.OfKv(target, Number, unit, locale),
            ModelOutput.Flow => OutputForm.OfFlow(target, Number, DutyReader.DensityOf(network.Find(Valve.Id)?.Fluid ?? network.Fluid, null), unit, locale),
            ModelOutput.PressureDrop or ModelOutput.SetPoint => OutputForm.OfPressure(target, Number, unit, locale),
            ModelOutput.Authority => OutputForm.OfNumber(target, Number, locale),
            _ => OutputForm.OfWords(target, Words),
        };
    }

    private sealed record Context(ValvePlan Valve, FamilyTypeInfo Type, ModelSnapshot Snapshot, Locale Locale)
    {
        public PlacedValve Placed => Snapshot.Valves[Valve.Id];
    }

    /// <summary>The record of the mapped values, which depends on the parameters that the valve has.</summary>
    private sealed record Record(List<MappedValue> Values, WrittenValues Earlier) : OutputValue(OwnParameter.Written)
    {
        public override bool IsHeldBy(Element element) => Of(element).IsHeldBy(element);

        public override Text? WriteTo(Element element) => Of(element).WriteTo(element);

        private OutputValue Of(Element element) => new(Parameter, Values.Select(value => value.Decide(element))
            .Where(decision => decision.Target is not null)
            .Aggregate(Earlier, (all, decision) => all.With(decision.Target!.Definition.Name, decision.Form!.Words, decision.Form.Number))
            .ToString());
    }
}
