namespace Autodesk.Revit.DB;

public static class UnitTypeId
{
    public static ForgeTypeId Feet => new("autodesk.unit.unit:feet-1.0.1");

    public static ForgeTypeId Inches => new("autodesk.unit.unit:inches-1.0.1");

    public static ForgeTypeId Meters => new("autodesk.unit.unit:meters-1.0.1");

    public static ForgeTypeId Centimeters => new("autodesk.unit.unit:centimeters-1.0.1");

    public static ForgeTypeId Millimeters => new("autodesk.unit.unit:millimeters-1.0.1");

    public static ForgeTypeId CubicFeetPerMinute => new("autodesk.unit.unit:cubicFeetPerMinute-1.0.1");

    public static ForgeTypeId CubicMetersPerSecond => new("autodesk.unit.unit:cubicMetersPerSecond-1.0.1");

    public static ForgeTypeId CubicMetersPerHour => new("autodesk.unit.unit:cubicMetersPerHour-1.0.1");

    public static ForgeTypeId LitersPerSecond => new("autodesk.unit.unit:litersPerSecond-1.0.1");

    public static ForgeTypeId LitersPerMinute => new("autodesk.unit.unit:litersPerMinute-1.0.1");

    public static ForgeTypeId LitersPerHour => new("autodesk.unit.unit:litersPerHour-1.0.1");

    public static ForgeTypeId UsGallonsPerMinute => new("autodesk.unit.unit:usGallonsPerMinute-1.0.1");

    public static ForgeTypeId Pascals => new("autodesk.unit.unit:pascals-1.0.1");

    public static ForgeTypeId Kilopascals => new("autodesk.unit.unit:kilopascals-1.0.1");

    public static ForgeTypeId Megapascals => new("autodesk.unit.unit:megapascals-1.0.1");

    public static ForgeTypeId Bars => new("autodesk.unit.unit:bars-1.0.1");

    public static ForgeTypeId PoundsForcePerSquareInch => new("autodesk.unit.unit:poundsForcePerSquareInch-1.0.1");

    public static ForgeTypeId MetersOfWaterColumn => new("autodesk.unit.unit:metersOfWaterColumn-1.0.1");

    public static ForgeTypeId MillimetersOfWaterColumn => new("autodesk.unit.unit:millimetersOfWaterColumn-1.0.1");

    public static ForgeTypeId PascalsPerMeter => new("autodesk.unit.unit:pascalsPerMeter-1.0.1");

    public static ForgeTypeId KilogramsPerCubicMeter => new("autodesk.unit.unit:kilogramsPerCubicMeter-1.0.1");

    public static ForgeTypeId PascalSeconds => new("autodesk.unit.unit:pascalSeconds-1.0.1");

    public static ForgeTypeId Centipoises => new("autodesk.unit.unit:centipoises-1.0.1");

    public static ForgeTypeId FeetPerSecond => new("autodesk.unit.unit:feetPerSecond-1.0.1");

    public static ForgeTypeId MetersPerSecond => new("autodesk.unit.unit:metersPerSecond-1.0.1");

    public static ForgeTypeId Kelvin => new("autodesk.unit.unit:kelvin-1.0.1");

    public static ForgeTypeId Celsius => new("autodesk.unit.unit:celsius-1.0.1");

    public static ForgeTypeId Fahrenheit => new("autodesk.unit.unit:fahrenheit-1.0.1");

    public static ForgeTypeId KelvinInterval => new("autodesk.unit.unit:kelvinInterval-1.0.1");

    public static ForgeTypeId CelsiusInterval => new("autodesk.unit.unit:celsiusInterval-1.0.1");

    public static ForgeTypeId FahrenheitInterval => new("autodesk.unit.unit:fahrenheitInterval-1.0.1");

    public static ForgeTypeId Watts => new("autodesk.unit.unit:watts-1.0.1");

    public static ForgeTypeId Kilowatts => new("autodesk.unit.unit:kilowatts-1.0.1");

    public static ForgeTypeId BritishThermalUnitsPerHour => new("autodesk.unit.unit:britishThermalUnitsPerHour-1.0.1");

    public static ForgeTypeId KilogramsPerSecond => new("autodesk.unit.unit:kilogramsPerSecond-1.0.1");

    public static ForgeTypeId KilogramsPerHour => new("autodesk.unit.unit:kilogramsPerHour-1.0.1");

    public static ForgeTypeId General => new("autodesk.unit.unit:general-1.0.1");

    public static ForgeTypeId Fixed => new("autodesk.unit.unit:fixed-1.0.1");

    public static ForgeTypeId Percentage => new("autodesk.unit.unit:percentage-1.0.1");
}

public static class SpecTypeId
{
    public static ForgeTypeId Length => new("autodesk.spec.aec:length-2.0.0");

    public static ForgeTypeId PipeSize => new("autodesk.spec.aec:pipeSize-2.0.0");

    public static ForgeTypeId PipeDimension => new("autodesk.spec.aec:pipeDimension-2.0.0");

    public static ForgeTypeId PipingRoughness => new("autodesk.spec.aec:pipingRoughness-2.0.0");

    public static ForgeTypeId Flow => new("autodesk.spec.aec:flow-2.0.0");

    public static ForgeTypeId AirFlow => new("autodesk.spec.aec:airFlow-2.0.0");

    public static ForgeTypeId PipingPressure => new("autodesk.spec.aec:pipingPressure-2.0.0");

    public static ForgeTypeId HvacPressure => new("autodesk.spec.aec:hvacPressure-2.0.0");

    public static ForgeTypeId PipingFriction => new("autodesk.spec.aec:pipingFriction-2.0.0");

    public static ForgeTypeId PipingDensity => new("autodesk.spec.aec:pipingDensity-2.0.0");

    public static ForgeTypeId PipingViscosity => new("autodesk.spec.aec:pipingViscosity-2.0.0");

    public static ForgeTypeId PipingVelocity => new("autodesk.spec.aec:pipingVelocity-2.0.0");

    public static ForgeTypeId PipingTemperature => new("autodesk.spec.aec:pipingTemperature-2.0.0");

    public static ForgeTypeId HvacTemperature => new("autodesk.spec.aec:hvacTemperature-2.0.0");

    public static ForgeTypeId PipingTemperatureDifference => new("autodesk.spec.aec:pipingTemperatureDifference-2.0.0");

    public static ForgeTypeId HvacTemperatureDifference => new("autodesk.spec.aec:hvacTemperatureDifference-2.0.0");

    public static ForgeTypeId HvacPower => new("autodesk.spec.aec:hvacPower-2.0.0");

    public static ForgeTypeId HeatingLoad => new("autodesk.spec.aec:heatingLoad-2.0.0");

    public static ForgeTypeId CoolingLoad => new("autodesk.spec.aec:coolingLoad-2.0.0");

    public static ForgeTypeId HeatGain => new("autodesk.spec.aec:heatGain-2.0.0");

    public static ForgeTypeId Wattage => new("autodesk.spec.aec:wattage-2.0.0");

    public static ForgeTypeId ElectricalPower => new("autodesk.spec.aec:electricalPower-2.0.0");

    public static ForgeTypeId PipingMassPerTime => new("autodesk.spec.aec:pipingMassPerTime-2.0.0");

    public static ForgeTypeId Number => new("autodesk.spec.aec:number-2.0.0");

    public static class String
    {
        public static ForgeTypeId Text => new("autodesk.spec:spec.string-2.0.0");

        public static ForgeTypeId MultilineText => new("autodesk.spec.aec:multilineText-2.0.0");

        public static ForgeTypeId Url => new("autodesk.spec.string:url-2.0.0");
    }

    public static class Int
    {
        public static ForgeTypeId Integer => new("autodesk.spec:spec.int64-2.0.0");
    }

    public static class Boolean
    {
        public static ForgeTypeId YesNo => new("autodesk.spec:spec.bool-1.0.0");
    }
}

public static class GroupTypeId
{
    public static ForgeTypeId Data => new("autodesk.parameter.group:data-1.0.0");

    public static ForgeTypeId General => new("autodesk.parameter.group:general-1.0.0");

    public static ForgeTypeId Geometry => new("autodesk.parameter.group:geometry-1.0.0");

    public static ForgeTypeId IdentityData => new("autodesk.parameter.group:identityData-1.0.0");

    public static ForgeTypeId Mechanical => new("autodesk.parameter.group:mechanical-1.0.0");

    public static ForgeTypeId MechanicalAirflow => new("autodesk.parameter.group:mechanicalAirflow-1.0.0");

    public static ForgeTypeId MechanicalLoads => new("autodesk.parameter.group:mechanicalLoads-1.0.0");

    public static ForgeTypeId Plumbing => new("autodesk.parameter.group:plumbing-1.0.0");

    public static ForgeTypeId Text => new("autodesk.parameter.group:text-1.0.0");

    public static ForgeTypeId AnalysisResults => new("autodesk.parameter.group:analysisResults-1.0.0");
}
