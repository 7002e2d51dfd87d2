namespace ValveSizer.Revit.Reading;

/// <summary>
/// A system type's temperature is often left at the template's. Where the system's terminals contradict it, the
/// fluid takes their temperature, and the drops that Revit calculated with the wrong viscosity are not used.
/// </summary>
internal sealed class SystemTemperatures(ParameterMap map, ModelRules rules, List<Finding> findings)
{
    /// <summary>A return may run this far beyond its design temperature, and a type's table has only a few rows to choose from.</summary>
    private const double MarginKelvin = 10;

    private readonly Dictionary<SystemInfo, List<Witness>> _witnesses = [];

    /// <summary>Notes what a terminal says of the water in its systems. One with several water paths does not say which path it means.</summary>
    public void Hear(NetworkPart part, FamilyPart family, NetworkElement terminal)
    {
        List<SystemInfo> systems = [.. part.Joints.Select(joint => joint.System).OfType<SystemInfo>().Distinct()];
        if (!systems.Exists(system => system.TypeTemperature is not null) || part.Joints.Count(joint => joint.IsConnected) > 2)
        {
            return;
        }

        var inputs = family.Inputs(part.Id, map, _ => { });
        var given = rules.TemperaturesOf(terminal);
        var supply = inputs.Temperature(ModelInput.SupplyTemperature) ?? given?.Supply;
        var back = inputs.Temperature(ModelInput.ReturnTemperature) ?? given?.Return;
        if ((Seasons.Of(supply, back) ?? Seasons.ByNature(terminal, inputs)) is not { } season)
        {
            return;
        }

        foreach (var system in systems)
        {
            var heard = _witnesses.TryGetValue(system, out var known) ? known : _witnesses[system] = [];
            heard.Add(new Witness(part.Id, season, supply, back, IsInSettings: given is not null));
        }
    }

    /// <summary>The doubted systems, each with what stands in for it. A system without terminals follows the others of its type.</summary>
    public Dictionary<SystemInfo, SystemInfo> Corrections(IEnumerable<SystemInfo> systems)
    {
        var ofType = _witnesses
            .SelectMany(pair => pair.Value.Select(witness => (pair.Key.TypeName, witness)))
            .ToLookup(pair => pair.TypeName, pair => pair.witness);
        var corrections = new Dictionary<SystemInfo, SystemInfo>();
        foreach (var system in systems.Distinct())
        {
            var witnesses = _witnesses.TryGetValue(system, out var own) ? own : [.. ofType[system.TypeName]];
            if (system is not { Fluid: { Temperature: { } stated } fluid }
                || witnesses.Count == 0
                || !witnesses.TrueForAll(witness => witness.Contradicts(stated) || witness.Overrules(stated, system.Side)))
            {
                continue;
            }

            var mean = witnesses.Average(witness => witness.On(system.Side)?.Celsius);
            var believed = mean is { } celsius ? Temperature.FromCelsius(Math.Round(celsius, 1)) : (Temperature?)null;
            corrections[system] = system with { Fluid = fluid with { Temperature = believed }, HasDrops = false };
            if (own is not null && own.Where(witness => !witness.IsInSettings).Select(witness => witness.Id).ToList() is [_, ..] ids)
            {
                findings.Add(DutyFindings.TemperatureDoubted(ids, system.TypeName, stated, believed));
            }
        }

        return corrections;
    }

    private sealed record Witness(string Id, Season Season, Temperature? Supply, Temperature? Return, bool IsInSettings)
    {
        public Temperature? On(PortSide? side) => side == PortSide.Return ? Return ?? Supply : Supply ?? Return;

        /// <summary>Temperatures from the settings need no margin: they replace any that fall short of them.</summary>
        public bool Overrules(Temperature water, PortSide? side) =>
            IsInSettings && side is not null && (Season == Season.Heating ? water < On(side) : water > On(side));

        /// <summary>Mains may be hotter than the heaters behind a mixing valve, and colder than the coolers, but never the other way.</summary>
        public bool Contradicts(Temperature water) => Season == Season.Heating
            ? water.Celsius < Math.Max(Seasons.RoomCelsius, Return?.Celsius - MarginKelvin ?? 0)
            : water.Celsius > (Return?.Celsius ?? Seasons.RoomCelsius) + MarginKelvin;
    }
}
