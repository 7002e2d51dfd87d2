using Autodesk.Revit.DB;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;
using Element = Autodesk.Revit.DB.Element;

namespace InMemoryRevit.Models;

/// <summary>How a network is put into a document.</summary>
public sealed record FillOptions
{
    /// <summary>Names families and types after the products, as "Danfoss MVT" and "MVT 20".</summary>
    public Catalog? Catalog { get; init; }

    /// <summary>Loads a type for every product of <see cref="Catalog"/>, not only for the valves placed.</summary>
    public bool LoadProductTypes { get; init; } = true;

    /// <summary>Puts flows and drops into ADSK parameters instead of onto the connectors.</summary>
    public bool UseAdskParameters { get; init; }

    /// <summary>When false, only the names tell a valve's role and series.</summary>
    public bool StateRoles { get; init; } = true;

    /// <summary>Builds some families wrongly.</summary>
    public FamilyNoise? Noise { get; init; }
}

/// <summary>A document filled from a network. Each element has its network id as its mark.</summary>
public sealed class NetworkModel
{
    private readonly Dictionary<long, string> _networkIds;

    private NetworkModel(ModelBuilder builder, Dictionary<string, Element> elements)
    {
        (Builder, Elements) = (builder, elements);
        _networkIds = elements.ToDictionary(pair => pair.Value.Key.Value, pair => pair.Key);
    }

    public ModelBuilder Builder { get; }

    public Document Document => Builder.Document;

    /// <summary>The elements by their ids in the network.</summary>
    public IReadOnlyDictionary<string, Element> Elements { get; }

    public Element this[string networkId] => Elements[networkId];

    public static NetworkModel From(Network network, FillOptions? options = null, ModelBuilder? builder = null)
    {
        builder ??= new ModelBuilder();
        return new NetworkModel(builder, new NetworkFiller(builder, network, options ?? new()).Fill());
    }

    public FamilyInstance Instance(string networkId) => (FamilyInstance)Elements[networkId];

    /// <summary>Null for an element that did not come from the network.</summary>
    public string? NetworkIdOf(long elementId) => _networkIds.GetValueOrDefault(elementId);
}
