namespace Autodesk.Revit.DB;

public class ElementType : Element
{
    internal ElementType(Document document, string name, BuiltInCategory category = BuiltInCategory.INVALID)
        : base(document, name, category)
    {
    }

    public string FamilyName => Give((this as FamilySymbol)?.Parent.Title.Value ?? GetType().Name);

    internal override IEnumerable<Slot> ClassSlots => BuiltIns.Type;

    internal virtual IEnumerable<Element> Siblings => Doc.All.Where(other => other.GetType() == GetType());

    public ElementType Duplicate(string name)
    {
        Doc.Write(this);
        var copy = Doc.Add(Copy(name == Title.Value ? throw Errors.Argument("The name is in use.") : CheckedName(name)));
        copy.OwnSlots.AddRange(OwnSlots);
        foreach (var slot in Slots.Where(slot => slot.Formula is null))
        {
            copy.Store(slot.Info, ValueOf(slot));
        }

        return copy;
    }

    internal virtual ElementType Copy(string name) => throw new NotSupportedException("The in-memory Revit duplicates family types only.");

    internal override string CheckedName(string name)
    {
        var forbidden = "{}[]|;<>?`~" + (Doc.Control.Behaviour.DuplicateRejectsColonAndBackslash ? @"\:" : "");
        if (string.IsNullOrWhiteSpace(name) || name.Any(forbidden.Contains))
        {
            throw Errors.Argument("The name is empty or has a prohibited character.");
        }

        return Siblings.Any(other => other != this && string.Equals(other.Title.Value, name, StringComparison.OrdinalIgnoreCase)) ? throw Errors.Argument("The name is in use.") : name;
    }
}

public class Family : Element
{
    internal Family(Document document, string name, BuiltInCategory category)
        : base(document, name) => MemberCategory = category;

    public Category FamilyCategory => Give(new Category(Doc, MemberCategory));

    public ElementId FamilyCategoryId => Give(new ElementId(MemberCategory));

    public bool IsInPlace => Give(false);

    internal BuiltInCategory MemberCategory { get; }

    internal PartType Part { get; set; }

    internal bool HasMepModel { get; set; } = true;

    internal List<Slot> InstanceSlots { get; } = [];

    internal List<Slot> TypeSlots { get; } = [];

    internal List<FamilySymbol> EverLoaded { get; } = [];

    internal IEnumerable<FamilySymbol> Symbols => EverLoaded.Where(symbol => symbol.Alive);

    internal override IEnumerable<Slot> ClassSlots => BuiltIns.Family;

    public ISet<ElementId> GetFamilySymbolIds() => Give(Symbols).Shuffled(this).Select(symbol => symbol.Key).ToHashSet();
}

public class FamilySymbol : ElementType
{
    internal FamilySymbol(Family family, string name)
        : base(family.Doc, name, family.MemberCategory)
    {
        Parent = family;
        family.EverLoaded.Add(this);
    }

    public Family Family => Give(Parent);

    public bool IsActive => Give(Active.Value);

    internal Family Parent { get; }

    internal Cell<bool> Active { get; } = new();

    /// <summary>The sizes that this type gives to the connectors, in their order. The last stands for the rest.</summary>
    internal double[] Diameters { get; init; } = [];

    internal override IEnumerable<Slot> ClassSlots => BuiltIns.Type.Concat(Parent.TypeSlots);

    internal override IEnumerable<Element> Siblings => Parent.Symbols;

    public void Activate()
    {
        Doc.Write(this, this);
        Active.Set(this, true);
    }

    internal double? DiameterOf(int index) => Diameters.Length == 0 ? null : Diameters[Math.Min(index, Diameters.Length - 1)];

    internal override ElementType Copy(string name) => new FamilySymbol(Parent, name) { Diameters = Diameters };

    internal override bool DependsOn(Element other) => other == Parent;
}

public class Instance : Element
{
    internal Instance(Document document, string name, BuiltInCategory category)
        : base(document, name, category)
    {
    }

    internal XYZ Shift { get; init; } = XYZ.Zero;

    public Transform GetTotalTransform() => new(Give(Shift));
}

public class FamilyInstance : Instance
{
    internal FamilyInstance(FamilySymbol symbol)
        : base(symbol.Doc, "", symbol.CategoryKey)
    {
        Kind = new(symbol);
        if (!symbol.Active.Value)
        {
            symbol.Active.Set(symbol, true);
        }
    }

    public FamilySymbol Symbol
    {
        get => Give(Kind.Value);
        set
        {
            Doc.Write(this, this);
            ChangeType(Errors.NotNull(value));
        }
    }

    public MEPModel MEPModel => !Give(Kind.Value.Parent.HasMepModel) ? null : CategoryKey switch
    {
        BuiltInCategory.OST_PipeFitting => new MechanicalFitting(this),
        BuiltInCategory.OST_MechanicalEquipment => new MechanicalEquipment(this),
        _ => new MEPModel(this),
    };

    public Element SuperComponent => Give(NestedIn);

    public Space Space => Give(InSpace);

    public Architecture.Room Room => Give(InRoom);

    public override Location Location => Give(new LocationPoint(Ports.FirstOrDefault()?.Origin.Value ?? XYZ.Zero));

    internal Cell<FamilySymbol> Kind { get; }

    internal FamilyInstance NestedIn { get; set; }

    internal List<FamilyInstance> EverNested { get; } = [];

    internal Space InSpace { get; set; }

    internal Architecture.Room InRoom { get; set; }

    internal override ElementId TypeKey => Kind.Value.Key;

    internal override IEnumerable<Slot> ClassSlots => BuiltIns.Instance.Concat(Kind.Value.Parent.InstanceSlots);

    public ICollection<ElementId> GetSubComponentIds() => [.. Give(EverNested).Where(other => other.Alive).Select(other => other.Key)];

    internal override bool Accepts(Element type) => type is FamilySymbol { Alive: true } && type.Doc == Doc && type.CategoryKey == CategoryKey;

    internal override bool DependsOn(Element other) => other == Kind.Value || other == Kind.Value.Parent || other == NestedIn;

    internal override void ChangeType(Element type)
    {
        if (!Accepts(type))
        {
            throw Errors.Argument("The type is not valid for this element.");
        }

        if (InGroup.Value is not null || NestedIn is not null)
        {
            throw Errors.Forbidden("The element is a member of a group or a part of a family.");
        }

        var symbol = (FamilySymbol)type;
        if (!symbol.Active.Value && Doc.Control.Behaviour.TypeChangeNeedsActiveSymbol)
        {
            throw Errors.Argument("The symbol is not active.");
        }

        Kind.Set(this, symbol);
        Doc.Resized.Add(this);
        ConnectorGeneration += Doc.Control.Behaviour.TypeChangeInvalidatesConnectors ? 1 : 0;
    }
}
