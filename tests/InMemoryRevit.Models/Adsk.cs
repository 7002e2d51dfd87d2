using Autodesk.Revit.DB;

namespace InMemoryRevit.Models;

/// <summary>Parameters of the ADSK shared-parameter file of 2019. Those without a GUID are known by name only.</summary>
public static class Adsk
{
    public static ParameterSpec Flow { get; } = ParameterSpec.FlowM3h("ADSK_Расход жидкости").Shared("8748b0ed-3053-4b02-a87b-8d31dbdde981");

    public static ParameterSpec HeatingFlow { get; } = ParameterSpec.FlowM3h("ADSK_Расход теплоносителя").Shared("cd095b4d-1973-4682-8f03-f187d07b890b");

    public static ParameterSpec CoolingFlow { get; } = ParameterSpec.FlowM3h("ADSK_Расход холодоносителя").Shared("1b29d3e6-4799-44a4-8c1f-48c38eba9cd6");

    public static ParameterSpec PressureDrop { get; } = ParameterSpec.PressureKpa("ADSK_Потеря давления жидкости").Shared("ca816cbc-4f60-47c8-b0fe-14eddcc32b16");

    public static ParameterSpec FreeHead { get; } = ParameterSpec.PressureKpa("ADSK_Свободный напор жидкости").Shared("24304268-9382-4399-a927-5e854d52d563");

    public static ParameterSpec HeatingLoad { get; } = ParameterSpec.PowerKw("ADSK_Тепловая мощность").Shared("be7d2b1b-1916-428f-87f0-d9ee8d4f1efe");

    public static ParameterSpec CoolingLoad { get; } = new ParameterSpec("ADSK_Холодильная мощность", SpecTypeId.CoolingLoad, UnitTypeId.Kilowatts).Shared("f07965f9-3490-4c68-9404-3fa6721c1c8c");

    public static ParameterSpec Dn { get; } = ParameterSpec.SizeMm("ADSK_Диаметр условный").Shared("dc8a051d-a74f-4911-b198-6eeb2fbad659");

    public static ParameterSpec Mark { get; } = ParameterSpec.Text("ADSK_Марка").Shared("2204049c-d557-4dfc-8d70-13f19715e46d");

    public static ParameterSpec Setting { get; } = ParameterSpec.Text("ADSK_Настройка");

    public static ParameterSpec SupplyTemperature { get; } = ParameterSpec.Celsius("ADSK_Температура подающей линии");

    public static ParameterSpec ReturnTemperature { get; } = ParameterSpec.Celsius("ADSK_Температура обратной линии");
}
