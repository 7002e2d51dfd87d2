namespace InMemoryRevit;

/// <summary>Revit keeps values in feet, kilograms, seconds and kelvins: internal = value * Factor + Offset.</summary>
internal sealed record UnitRow(string Dimension, double Factor, double Offset = 0);

/// <summary>A data type, with its word in a shared-parameter file and its units in a new project.</summary>
internal sealed record SpecRow(string Keyword, StorageType Storage, ForgeTypeId Metric = null, ForgeTypeId Imperial = null);

internal static class UnitTable
{
    internal const double Foot = 0.3048;
    private const double CubicFoot = Foot * Foot * Foot;

    internal static readonly Dictionary<ForgeTypeId, UnitRow> Units = new()
    {
        [UnitTypeId.Feet] = new("Length", 1),
        [UnitTypeId.Inches] = new("Length", 1.0 / 12),
        [UnitTypeId.Meters] = new("Length", 1 / Foot),
        [UnitTypeId.Centimeters] = new("Length", 0.01 / Foot),
        [UnitTypeId.Millimeters] = new("Length", 0.001 / Foot),
        [UnitTypeId.CubicFeetPerMinute] = new("Flow", 1.0 / 60),
        [UnitTypeId.CubicMetersPerSecond] = new("Flow", 1 / CubicFoot),
        [UnitTypeId.CubicMetersPerHour] = new("Flow", 1 / CubicFoot / 3600),
        [UnitTypeId.LitersPerSecond] = new("Flow", 0.001 / CubicFoot),
        [UnitTypeId.LitersPerMinute] = new("Flow", 0.001 / CubicFoot / 60),
        [UnitTypeId.LitersPerHour] = new("Flow", 0.001 / CubicFoot / 3600),
        [UnitTypeId.UsGallonsPerMinute] = new("Flow", 0.003785411784 / CubicFoot / 60),
        [UnitTypeId.Pascals] = new("Pressure", Foot),
        [UnitTypeId.Kilopascals] = new("Pressure", 1e3 * Foot),
        [UnitTypeId.Megapascals] = new("Pressure", 1e6 * Foot),
        [UnitTypeId.Bars] = new("Pressure", 1e5 * Foot),
        [UnitTypeId.PoundsForcePerSquareInch] = new("Pressure", 6894.757293168 * Foot),
        [UnitTypeId.MetersOfWaterColumn] = new("Pressure", 9806.65 * Foot),
        [UnitTypeId.MillimetersOfWaterColumn] = new("Pressure", 9.80665 * Foot),
        [UnitTypeId.PascalsPerMeter] = new("Friction", Foot * Foot),
        [UnitTypeId.KilogramsPerCubicMeter] = new("Density", CubicFoot),
        [UnitTypeId.PascalSeconds] = new("Viscosity", Foot),
        [UnitTypeId.Centipoises] = new("Viscosity", 0.001 * Foot),
        [UnitTypeId.FeetPerSecond] = new("Velocity", 1),
        [UnitTypeId.MetersPerSecond] = new("Velocity", 1 / Foot),
        [UnitTypeId.Kelvin] = new("Temperature", 1),
        [UnitTypeId.Celsius] = new("Temperature", 1, 273.15),
        [UnitTypeId.Fahrenheit] = new("Temperature", 5.0 / 9, 459.67 * 5 / 9),
        [UnitTypeId.KelvinInterval] = new("Interval", 1),
        [UnitTypeId.CelsiusInterval] = new("Interval", 1),
        [UnitTypeId.FahrenheitInterval] = new("Interval", 5.0 / 9),
        [UnitTypeId.Watts] = new("Power", 1 / Foot / Foot),
        [UnitTypeId.Kilowatts] = new("Power", 1000 / Foot / Foot),
        [UnitTypeId.BritishThermalUnitsPerHour] = new("Power", 0.29307107017 / Foot / Foot),
        [UnitTypeId.KilogramsPerSecond] = new("MassFlow", 1),
        [UnitTypeId.KilogramsPerHour] = new("MassFlow", 1.0 / 3600),
        [UnitTypeId.General] = new("Number", 1),
        [UnitTypeId.Fixed] = new("Number", 1),
        [UnitTypeId.Percentage] = new("Number", 0.01),
    };

    internal static readonly Dictionary<ForgeTypeId, SpecRow> Specs = new()
    {
        [SpecTypeId.Length] = new("LENGTH", StorageType.Double, UnitTypeId.Millimeters, UnitTypeId.Feet),
        [SpecTypeId.PipeSize] = new("PIPE_SIZE", StorageType.Double, UnitTypeId.Millimeters, UnitTypeId.Inches),
        [SpecTypeId.PipeDimension] = new("PIPE_DIMENSION", StorageType.Double, UnitTypeId.Millimeters, UnitTypeId.Inches),
        [SpecTypeId.PipingRoughness] = new("PIPING_ROUGHNESS", StorageType.Double, UnitTypeId.Millimeters, UnitTypeId.Feet),
        [SpecTypeId.Flow] = new("PIPING_FLOW", StorageType.Double, UnitTypeId.LitersPerSecond, UnitTypeId.UsGallonsPerMinute),
        [SpecTypeId.AirFlow] = new("HVAC_AIR_FLOW", StorageType.Double, UnitTypeId.LitersPerSecond, UnitTypeId.CubicFeetPerMinute),
        [SpecTypeId.PipingPressure] = new("PIPING_PRESSURE", StorageType.Double, UnitTypeId.Pascals, UnitTypeId.PoundsForcePerSquareInch),
        [SpecTypeId.HvacPressure] = new("HVAC_PRESSURE", StorageType.Double, UnitTypeId.Pascals, UnitTypeId.PoundsForcePerSquareInch),
        [SpecTypeId.PipingFriction] = new("PIPING_FRICTION", StorageType.Double, UnitTypeId.PascalsPerMeter, UnitTypeId.PascalsPerMeter),
        [SpecTypeId.PipingDensity] = new("PIPING_DENSITY", StorageType.Double, UnitTypeId.KilogramsPerCubicMeter, UnitTypeId.KilogramsPerCubicMeter),
        [SpecTypeId.PipingViscosity] = new("PIPING_VISCOSITY", StorageType.Double, UnitTypeId.PascalSeconds, UnitTypeId.Centipoises),
        [SpecTypeId.PipingVelocity] = new("PIPING_VELOCITY", StorageType.Double, UnitTypeId.MetersPerSecond, UnitTypeId.FeetPerSecond),
        [SpecTypeId.PipingTemperature] = new("PIPING_TEMPERATURE", StorageType.Double, UnitTypeId.Celsius, UnitTypeId.Fahrenheit),
        [SpecTypeId.HvacTemperature] = new("HVAC_TEMPERATURE", StorageType.Double, UnitTypeId.Celsius, UnitTypeId.Fahrenheit),
        [SpecTypeId.PipingTemperatureDifference] = new("PIPING_TEMPERATURE_DIFFERENCE", StorageType.Double, UnitTypeId.CelsiusInterval, UnitTypeId.FahrenheitInterval),
        [SpecTypeId.HvacTemperatureDifference] = new("HVAC_TEMPERATURE_DIFFERENCE", StorageType.Double, UnitTypeId.CelsiusInterval, UnitTypeId.FahrenheitInterval),
        [SpecTypeId.HvacPower] = new("HVAC_POWER", StorageType.Double, UnitTypeId.Watts, UnitTypeId.BritishThermalUnitsPerHour),
        [SpecTypeId.HeatingLoad] = new("HVAC_HEATING_LOAD", StorageType.Double, UnitTypeId.Watts, UnitTypeId.BritishThermalUnitsPerHour),
        [SpecTypeId.CoolingLoad] = new("HVAC_COOLING_LOAD", StorageType.Double, UnitTypeId.Watts, UnitTypeId.BritishThermalUnitsPerHour),
        [SpecTypeId.HeatGain] = new("HVAC_HEAT_GAIN", StorageType.Double, UnitTypeId.Watts, UnitTypeId.BritishThermalUnitsPerHour),
        [SpecTypeId.Wattage] = new("ELECTRICAL_WATTAGE", StorageType.Double, UnitTypeId.Watts, UnitTypeId.Watts),
        [SpecTypeId.ElectricalPower] = new("ELECTRICAL_POWER", StorageType.Double, UnitTypeId.Watts, UnitTypeId.Watts),
        [SpecTypeId.PipingMassPerTime] = new("PIPING_MASS_PER_TIME", StorageType.Double, UnitTypeId.KilogramsPerSecond, UnitTypeId.KilogramsPerSecond),
        [SpecTypeId.Number] = new("NUMBER", StorageType.Double, UnitTypeId.General, UnitTypeId.General),
        [SpecTypeId.String.Text] = new("TEXT", StorageType.String),
        [SpecTypeId.String.MultilineText] = new("MULTILINETEXT", StorageType.String),
        [SpecTypeId.String.Url] = new("URL", StorageType.String),
        [SpecTypeId.Int.Integer] = new("INTEGER", StorageType.Integer),
        [SpecTypeId.Boolean.YesNo] = new("YESNO", StorageType.Integer),
    };
}
