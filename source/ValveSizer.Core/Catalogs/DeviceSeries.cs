namespace ValveSizer.Core.Catalogs;

internal enum DeviceKind
{
    Strainer,
    HeatMeter,
}

/// <summary>One size of a strainer or a meter.</summary>
/// <param name="Product">Its name, DN, Kvs and source.</param>
/// <param name="NominalFlow">A meter's qp.</param>
/// <param name="Length">The length of its body, in which meters of one DN and qp may differ.</param>
internal sealed record Device(Product Product, Flow? NominalFlow, Length? Length);

/// <summary>A maker's range of strainers or meters with a published Kvs.</summary>
internal sealed record DeviceSeries(string Name, string Maker, DeviceKind Kind, Provenance Provenance, IReadOnlyList<Device> Sizes)
{
    public IReadOnlyList<string> Aliases { get; init; } = [];

    public bool IsNamed(string name) => Aliases.Prepend(Name).Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);
}
