namespace ValveSizer.Core.Catalogs;

/// <summary>The valves from which the engine chooses.</summary>
public sealed class Catalog
{
    private readonly Dictionary<string, Series> _byName = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Where two series answer to one word, a name wins over an alias, and otherwise the later series.</summary>
    public Catalog(IEnumerable<Series> series)
    {
        Series = [.. series];
        foreach (var one in Series)
        {
            if (one.ShortName is { } shortName)
            {
                _byName[shortName] = one;
            }
        }

        foreach (var one in Series)
        {
            foreach (var alias in one.Aliases)
            {
                _byName[alias] = one;
            }
        }

        foreach (var one in Series)
        {
            _byName[one.Name] = one;
        }
    }

    public IReadOnlyList<Series> Series { get; }

    /// <summary>Strainers and meters. They are never chosen, but lose pressure by their Kvs.</summary>
    internal IReadOnlyList<DeviceSeries> Devices { get; init; } = [];

    /// <summary>The series with this name or alias, in any letter case.</summary>
    public Series? Find(string? name) => name is not null && _byName.TryGetValue(name.Trim(), out var series) ? series : null;

    /// <summary>This catalogue with the other's series added, each replacing a series of the same name and taking over its aliases.</summary>
    public Catalog With(Catalog other)
    {
        var replaced = new HashSet<string>(other.Series.Select(series => series.Name), StringComparer.OrdinalIgnoreCase);
        var replacedDevices = new HashSet<string>(other.Devices.Select(series => series.Name), StringComparer.OrdinalIgnoreCase);
        return new Catalog(Series.Where(series => !replaced.Contains(series.Name)).Concat(other.Series.Select(WithTraitsOfReplaced)))
        {
            Devices = [.. Devices.Where(series => !replacedDevices.Contains(series.Name)), .. other.Devices],
        };
    }

    /// <summary>The one strainer or meter that an element's names single out, or null.</summary>
    /// <param name="names">Its type, family, maker, model and description, in any order.</param>
    /// <param name="dn">Its nominal size, where that is known apart from the names.</param>
    internal Product? FindDevice(IEnumerable<string?> names, double? dn) => new DeviceNames(names).SingleOut(Devices, dn);

    /// <summary>A user's table changes a series' figures, not what the series is and how it is named.</summary>
    private Series WithTraitsOfReplaced(Series added)
    {
        if (Find(added.Name) is not { } old || !string.Equals(old.Name, added.Name, StringComparison.OrdinalIgnoreCase))
        {
            return added;
        }

        if (old is { Aliases.Count: 0, ShortName: null, IsInsert: false, DistinctFrom.Count: 0 })
        {
            return added;
        }

        return added with
        {
            Aliases = [.. added.Aliases.Union(old.Aliases, StringComparer.OrdinalIgnoreCase)],
            ShortName = added.ShortName ?? old.ShortName,
            IsInsert = added.IsInsert || old.IsInsert,
            DistinctFrom = [.. added.DistinctFrom.Union(old.DistinctFrom, StringComparer.OrdinalIgnoreCase)],
        };
    }
}
