using ValveSizer.Core.Catalogs;
using ValveSizer.Files.Catalogs;

namespace ValveSizer.Core.Tests.Catalogs;

/// <summary>A bar in a case parts the type's name from the family's.</summary>
public sealed class ValveRecognizerTests
{
    private static readonly ValveRecognizer Recognizer = new(BuiltInCatalog.Load());

    [Theory]
    [InlineData(ValveRole.Balancing, "BalancingValve", "M_Balancing Valve - Straight - 15-50mm", "Double Regulating Valve", "Клапан балансировочный ручной", "Клапан запорно-балансировочный",
        "Кран шаровой балансировочный", "Клапан балансировочный на обратный трубопровод", "Ridan MVT-R DN20|Клапан балансировочный")]
    [InlineData(ValveRole.Control, "MotorizedValve", "2-Way Control Valve", "Characterized control ball valve", "Клапан регулирующий седельный", "Клапан 2-х ходовой с электроприводом",
        "Клапан запорно-регулирующий с электроприводом", "Air handling unit control valve")]
    [InlineData(ValveRole.ThreeWay, "3-way", "ThreeWayValve", "3WayValve", "Control valve|Three-way", "Клапан регулирующий трёхходовой", "Клапан 3-х ходовой", "Клапан 3х-ходовой")]
    [InlineData(ValveRole.Radiator, "RadiatorValve", "Thermostatic radiator valve", "Клапан термостатический угловой", "Терморегулятор RA-N", "Radiator valve with thermostatic head",
        "TRV", "TRV DN15", "15 mm|Radiator TRV")]
    [InlineData(ValveRole.Picv, "PICV", "Pressure Independent Control Valve", "Клапан балансировочный автоматический комбинированный", "Клапан автоматический балансировочный AB-QM")]
    [InlineData(ValveRole.DpRegulator, "Регулятор перепада давления", "Differential Pressure Control Valve", "Клапан балансировочный автоматический ASV-PV")]
    [InlineData(ValveRole.PressureReducing, "Регулятор давления «после себя»", "Pressure Reducing Valve", "Клапан редукционный")]
    [InlineData(ValveRole.BackPressure, "Регулятор давления \"до себя\"", "Back-pressure regulator")]
    [InlineData(ValveRole.ShutOff, "Кран шаровой", "ADSK_Кран_Шаровый", "Кран шаровой с фильтром", "M_Ball Valve - 50-150 mm", "Задвижка клиновая", "Клапан запорный радиаторный", "ShutOffValve")]
    [InlineData(ValveRole.Check, "Обратный клапан", "Клапан обратный шаровой", "CheckValve", "Non-return valve")]
    public void NamesGiveTheRole(ValveRole role, params string[] cases) => Assert.All(cases, names => Assert.Equal(role, Recognize(names).Role));

    [Theory]
    [InlineData("", " |", "Valve", "ShuntValve", "Клапан", "Stadium valve", "Valve IFC4 Schema:Allgemein", "Checked by", "Регулятор давления", "PRV", "Radiator 12")]
    [InlineData("TRV DN50", "Balancing damper", "Control panel", "3-way widget")]
    [InlineData("Y Strainer", "Фильтр сетчатый", "Safety valve", "Клапан предохранительный", "Automatic Air Valve", "Воздухоотводчик автоматический", "Клапан перепускной")]
    [InlineData("Клапан автоматический балансировочный", "Балансировочный DN20|Клапан автоматический", "Automatic balancing valve", "Термостатический балансировочный клапан")]
    [InlineData("Thermostatic mixing valve", "Кран трёхходовой для манометра", "Motorized ball valve", "Вентиль регулирующий", "Термостатический элемент", "Привод для VRB3")]
    public void NamesThatDoNotSayGiveNoRole(params string[] cases) => Assert.All(cases, names => Assert.True(Recognize(names) is { Role: null, Series: null }));

    [Theory]
    [InlineData("Ду20|ADSK_Клапан балансировочный ручной Danfoss MVT", "MVT", "MVT 20")]
    [InlineData("DN 15 LF|Danfoss MVT", "MVT", "MVT 15 LF")]
    [InlineData("DN15|Danfoss MVT", "MVT", "MVT 15")]
    [InlineData("TRV-40-25-101", "TRV", "TRV-40-25")]
    [InlineData("TRV-40-25-25-104M-H", "TRV", "TRV-40-25-25")]
    [InlineData("TRV-40-25|Valve PN25", "TRV", "TRV-40-25-25")]
    [InlineData("TRV-15-1-302R-H", "TRV", "TRV-15-1,0")]
    [InlineData("Ду40 Kvs 25|Клапан TRV", "TRV", "TRV-40-25")]
    [InlineData("TRV-3-40-25-101S-H", "TRV-3", "TRV-3-40-25")]
    [InlineData("TRV-T-15-0.63", "TRV-T", "TRV-T-15-0,63")]
    [InlineData("RDT-1.1-40-16", "RDT", "RDT-40-16")]
    [InlineData("РДТ-1,1-40-16-25", "RDT", "RDT-40-16-25")]
    [InlineData("Регулятор РДТ Ду40 Kvs=16", "RDT", "RDT-40-16")]
    [InlineData("RDT-S-2.2-32-12,5", "RDT-S", "RDT-S-32-12,5")]
    [InlineData("РДТ-П-1.3-40-16", "RDT-P", "RDT-P-40-16")]
    [InlineData("AB-QM 15 LF", "AB-QM 4.0", "AB-QM 15 LF")]
    [InlineData("DN20 HF|Danfoss AB-QM 4.0", "AB-QM 4.0", "AB-QM 20 HF")]
    [InlineData("AB-QM DN65", "AB-QM", "AB-QM 65")]
    [InlineData("RA-N 15", "RA-N", "RA-N 15")]
    [InlineData("DN20|Heimeier V-exact II", "V-exact II", "V-exact II 20")]
    [InlineData("MSV-F2 DN50", "MSV-F2", "MSV-F2 50")]
    [InlineData("MSV-F2 50|Danfoss PN25", "MSV-F2", "MSV-F2 50 PN25")]
    [InlineData("Siemens VVP45.25-6.3", "VVP45", "VVP45.25-6.3")]
    [InlineData("VXF41.90", "VXF41", "VXF41.90")]
    [InlineData("R2025-10-S2|Belimo", "Belimo R2", "R2025-10-S2")]
    [InlineData("15 LF|MVT", "MVT", "MVT 15 LF")]
    [InlineData("МVТ_Ду15LF", "MVT", "MVT 15 LF")]
    [InlineData("DN15|Danfoss MVT LF", "MVT", "MVT 15 LF")]
    [InlineData("MVT DN15|LF-2 floor", "MVT", "MVT 15")]
    [InlineData("STAD DN20|Filter room", "STAD PN20", "STAD 20")]
    [InlineData("MVT DN20 LF", "MVT", null)]
    [InlineData("MVT 15-50", "MVT", null)]
    [InlineData("MVT", "MVT", null)]
    [InlineData("MSV-S 1 1/4\"", "MSV-S", "MSV-S 32")]
    [InlineData("STAD20", "STAD PN20", "STAD 20")]
    [InlineData("IMI TA-STAD 15/14", "STAD PN20", "STAD 15")]
    [InlineData("STAD PN25", "STAD PN25", null)]
    [InlineData("STAD PN 25 20", "STAD PN25", "STAD 20")]
    [InlineData("DN32 PN25|STAD", "STAD PN25", "STAD 32")]
    [InlineData("STAD 25|STAD PN25", "STAD PN25", "STAD 25")]
    [InlineData("STAD DN20 Kvs 5,39", "STAD PN20", null)]
    [InlineData("STAF-SG DN100", "STAF/STAF-SG", "STAF 100")]
    [InlineData("VM2 32/10", "VM2", "VM2 32/10")]
    [InlineData("VM2 32/16", "VM2", null)]
    [InlineData("VМ 2 Ду25 Kvs=6,3", "VM2", "VM2 25/6.3")]
    [InlineData("VM2 DN25", "VM2", null)]
    [InlineData("VM2 G 1 1/2\"", "VM2", null)]
    [InlineData("VRВ-3 DN40", "VRB3", "VRB3 40/25")]
    [InlineData("VRB2 Kvs 0.63|VRB2_VRB3", "VRB2", "VRB2 15/0.63")]
    [InlineData("DN40|VRB2_VRB3", null, null)]
    [InlineData("VRB2/3 DN40", null, null)]
    [InlineData("VFM2 DN65", "VFM2", "VFM2 65/63")]
    [InlineData("VF 25", null, null)]
    [InlineData("MSV-BD DN20", "MSV-BD", null)]
    [InlineData("STAD-R DN20", null, null)]
    [InlineData("MVT-R DN20|MVT", null, null)]
    public void NamesGiveTheSeriesAndProduct(string names, string? series, string? designation)
    {
        var found = Recognize(names);

        Assert.Equal((series, designation), (found.Series?.Name, found.Product?.Designation));
        Assert.True(found.Series is null || found.Role == found.Series.Role);
    }

    [Theory]
    [InlineData("Ду20", 20, null)]
    [InlineData("Dу=25, Kvs=6,3", 25, 6.3)]
    [InlineData("ValveDN40_KVS25", 40, 25.0)]
    [InlineData("1/2\"", 15, null)]
    [InlineData("1-1/2\"", 40, null)]
    [InlineData("1¼\"", 32, null)]
    [InlineData("G 3/4″", 20, null)]
    [InlineData("2 inch", 50, null)]
    [InlineData("50 mm|M_Gate Valve - 50-300 mm", 50, null)]
    [InlineData("Standard|M_Gate Valve - 50-300 mm", null, null)]
    [InlineData("Ball valve 1/2\" - 2\"", null, null)]
    [InlineData("Ball valve 2-6 Inch", null, null)]
    [InlineData("DN15...50 Kvs 0.63-40", null, null)]
    [InlineData("DN15-DN50", null, null)]
    [InlineData("PN25 Kv 2.5 L=100 mm", null, null)]
    [InlineData("Valve 20", null, null)]
    [InlineData("DN99999999999 Kvs 0", null, null)]
    public void NamesGiveTheSize(string names, int? dn, double? kvs)
    {
        var found = Recognize(names);

        Assert.Equal((dn, kvs), (found.Dn, found.Kvs?.CubicMetresPerHour));
    }

    [Fact]
    public void EveryBuiltInProductIsKnownByItsDesignation() => Assert.All(
        BuiltInCatalog.Load().Series.SelectMany(series => series.Products),
        product => Assert.Same(product, Recognizer.Recognize(null, product.Series, product.Designation).Product));

    [Fact]
    public void AProductNeverContradictsTheSizeWhateverTheName()
    {
        string[] parts = ["MVT", "VRB", "STAD", "DN", "Ду", "PN", "Kvs", "LF", "2", "3", "15", "25", "0", "6,3", "/", "-", " ", "_", ".", "\"", "½", "mm", "İ", "٣", "\ud83d", "клапан"];
        var random = new Random(1);
        for (var i = 0; i < 5000; i++)
        {
            var found = Recognizer.Recognize(string.Concat(random.GetItems(parts, random.Next(9))), string.Concat(random.GetItems(parts, random.Next(4))));

            Assert.True(found.Product is null || (found.Product.Dn == found.Dn && found.Product.Series == found.Series?.Name));
        }
    }

    private static Recognition Recognize(string names) => Recognizer.Recognize(names.Split('|'));
}
