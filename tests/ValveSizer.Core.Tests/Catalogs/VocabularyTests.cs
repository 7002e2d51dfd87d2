using ValveSizer.Core.Catalogs;
using ValveSizer.Files.Catalogs;

namespace ValveSizer.Core.Tests.Catalogs;

/// <summary>Bars in a case part type, family, model, manufacturer and description.</summary>
public sealed class VocabularyTests
{
    private static readonly Catalog Catalog = BuiltInCatalog.Load();
    private static readonly ValveRecognizer Recognizer = new(Catalog);

    [Theory]
    [InlineData("radiator", "radiator with valve", "valve radiator", "Eclipse radiator", "Radiator - Hydronic - Valve Left", "Радиатор с термостатическим клапаном")]
    [InlineData("radiator-valve", "Radiator valve", "Valve_Radiator", "Radiator - Thermostatic Valve", "Радиаторный клапан", "Клапан для радиатора", "Radiator RA-N")]
    [InlineData("check", "pump check valve", "Check Valve - Pump", "Обратный клапан насоса", "Flansch|Kugelrückschlagventil", "41210|02.00.05_kont")]
    [InlineData("source", "heat pump", "Pompa ciepła", "Gas-Brennwertkessel", "Heizkessel|Geräte (M_30606)", "eloBLOCK")]
    [InlineData("pump", "Boiler pump", "Pumpe Kessel", "Насос котловой", "Trockenlaeufer-Inline-Pumpe|Pumpe M_603", "ALPHA2 25-40 A|02.00.05_Alpha", "25|||Wilo")]
    [InlineData("attachment", "actuator for VM2", "Balancing valve insulation", "Ventilantrieb", "Pressure gauge with cock", "Expansion Tank")]
    [InlineData("fitting", "Vorschweissflansch PN16|Armatur/Flansch/Dichtung M_600", "DN20|Elbow|||Fits any ball valve")]
    [InlineData("shut-off", "Absperrventil|Armatur/Flansch/Dichtung M_600", "Flanged ball valve", "Ball valve with drain", "Ball Valve Strainer")]
    [InlineData("tank", "Solvis727", "Reflex Storatherm Heat")]
    [InlineData("terminal", "Fan Coil Unit - 3 Way Valve", "Ventilo-convecteur")]
    [InlineData("manifold", "Узел распределительный", "Heizkreisverteiler_DN25_1005", "Manifold - 5 port - shut-off valves")]
    [InlineData("none", "Armatur/Flansch/Dichtung M_600", "Ventilator", "Balancing damper", "Кран-балка", "Polyurethane", "Type IV", "with actuator",
        "BEZ|Apparate (M_606)")]
    public void TheHeadNounDecides(string meaning, params string[] cases) => Assert.All(cases, names => Assert.Equal(meaning, MeaningOf(Recognize(names))));

    [Theory]
    [InlineData("check", "Rückschlagklappe", "Rueckschlagklappe", "Ruckschlagklappen", "RÜCKSCHLAGVENTIL", "NRV", "Клапан обр.")]
    [InlineData("check", "Ru\u0308ckschlagventil", "Клапан обратныи\u0306")]
    [InlineData("balancing", "бал. клапан", "Kлапан балансировочный", "BALANCINGVALVE", "Valve_Balancing", "DRV", "Linjasaeaetoeventtiili")]
    [InlineData("lockshield", "LSV", "LockShield", "Té de réglage", "Voetventiel", "Returventil", "Zawór powrotny", "Rücklaufverschraubung DG|Heizungsarmatur")]
    [InlineData("six-way", "6-way valve", "Sechswegeventil", "Клапан шестиходовой", "R3015-P25-1-B2")]
    [InlineData("shut-off", "IV", "Full bore ball valve", "Tapped ball valve", "Afspaerringsventil", "Caleffi ball valve 130 mm")]
    [InlineData("control", "Control valve dp 20 kPa", "Клапан регулирующий, перепад 20 кПа", "Regelkugelhahn")]
    public void SpellingsAndAbbreviationsAreRead(string meaning, params string[] cases) =>
        Assert.All(cases, names => Assert.Equal(meaning, MeaningOf(Recognize(names))));

    [Theory]
    [InlineData("DN20|Armatur|||Kugelhahn mit Thermometer", "shut-off")]
    [InlineData("DN20|Ball valve|||Partner valve for ASV-PV", "shut-off")]
    [InlineData("DN20|Ball valve|||Safety lock and strainer", "shut-off")]
    [InlineData("DN20|Balancing valve|ASV-PV", "dp-regulator")]
    [InlineData("DN20|Control valve|||Pressure independent control valve", "picv")]
    [InlineData("DN20|Control valve|||Made as 2-way and 3-way", "control")]
    [InlineData("Actuator 24 V|Control valve", "control")]
    [InlineData("22-500|Radiator|||Thermostatic valve", "radiator")]
    public void LaterNamesOnlyFillIn(string names, string meaning) => Assert.Equal(meaning, MeaningOf(Recognize(names)));

    [Theory]
    [InlineData("ASV-PV Plus 25|02.00.05_ASV", "Danfoss", "ASV-PV Plus", ValveRole.DpRegulator, 25)]
    [InlineData("Балансировочный клапан APT Ду20", "Danfoss", "APT", ValveRole.DpRegulator, 20)]
    [InlineData("Oventrop Hydrocontrol VTR DN 50", "Oventrop", "Hydrocontrol VTR", ValveRole.Balancing, 50)]
    [InlineData("MVT-R DN20", "Ridan", "MVT-R", ValveRole.Balancing, 20)]
    [InlineData("MVT-R 2\"", "Ridan", "MVT-R", ValveRole.Balancing, 50)]
    [InlineData("MVT-R3 20", "Ridan", "MVT-R3", ValveRole.Balancing, 20)]
    [InlineData("STADA-25|02.00.05_STADA", "IMI TA", "STADA", ValveRole.Balancing, 25)]
    [InlineData("VVF53.25-10", "Siemens", "VVF53", ValveRole.Control, 25)]
    [InlineData("Stratos MAXO 25/0,5-6", "Wilo", "Stratos MAXO", null, null)]
    [InlineData("DN20|Valve||Oventrop", "Oventrop", null, null, 20)]
    [InlineData("DN 15|AquaVip-Zirkulationsregulierventil elektronisch", "Viega", null, ValveRole.Control, 15)]
    [InlineData("DN 20|Easytop_Kugelhahn_SC_2275", "Viega", null, ValveRole.ShutOff, 20)]
    [InlineData("Ду50|Кран шаровой LD", "LD", null, ValveRole.ShutOff, 50)]
    [InlineData("Radiator Compact", null, null, null, null)]
    public void ASeriesThatTheCatalogueLacksIsNamed(string names, string? maker, string? series, ValveRole? role, int? dn)
    {
        var found = Recognize(names);

        Assert.Null(found.Series);
        Assert.Equal((maker, series, role, dn), (found.Maker, found.UnlistedSeries, found.Role, found.Dn));
    }

    [Fact]
    public void EverySeriesOfTheCatalogueWinsOverTheVocabulary() => Assert.All(Catalog.Series, series =>
    {
        var found = Recognizer.Recognize($"{series.Maker} {series.Name}");

        Assert.Equal((series.Name, null, series.Role, series.Maker), (found.Series?.Name, found.UnlistedSeries, found.Role, found.Maker));
    });

    [Fact]
    public void ASeriesThatTheUserAddsWins()
    {
        var added = new Series("ASV-PV", "Danfoss", ValveRole.DpRegulator, []);
        var numbered = new Series("1060106", "Oventrop", ValveRole.Balancing, []);
        var recognizer = new ValveRecognizer(Catalog.With(new Catalog([added, numbered])));

        Assert.True(recognizer.Recognize("ASV-PV Plus 25") is { Series.Name: "ASV-PV", UnlistedSeries: null });
        Assert.Equal("1060106", recognizer.Recognize("Valve 1060106").Series?.Name);
    }

    [Theory]
    [InlineData("RLV-K", "Клапан RLV-KD прямой", "узел нижнего подключения", "H-Block", "Hahnblock")]
    public void AnHBlockIsAManifoldThatShutsOff(params string[] cases) =>
        Assert.All(cases, names => Assert.True(Recognize(names) is { Article: Article.Manifold, Role: ValveRole.ShutOff }));

    [Theory]
    [InlineData(true, "radiator with valve", "Ventilheizkörper", "Purmo Ventil Compact", "Kermi FTV 22", "Grzejnik zaworowy", "Радиатор||||Радиатор со вставкой 013G0360")]
    [InlineData(false, "Radiator", "Radiator without valve", "Kermi FKO 22", "Eclipse radiator", "Purmo Compact", "Radiator valve")]
    public void ARadiatorMayHaveItsValveBuiltIn(bool builtIn, params string[] cases) =>
        Assert.All(cases, names => Assert.Equal(builtIn, Recognize(names).HasBuiltInValve));

    [Theory]
    [InlineData(true, "Radiator valve without presetting", "Клапан термостатический без преднастройки", "RA-G", "Manual radiator valve")]
    [InlineData(false, "Thermostatic valve", "Voreinstellbares Thermostatventil", "RA-N", "Manual balancing valve")]
    public void ARadiatorValveMayLackAPreset(bool lacks, params string[] cases) => Assert.All(cases, names => Assert.Equal(lacks, Recognize(names).LacksPreset));

    [Theory]
    [InlineData("Kugelhahn", "ball")]
    [InlineData("Задвижка", "gate")]
    [InlineData("Vanne papillon", "butterfly")]
    [InlineData("Schrägsitzventil", "globe")]
    [InlineData("Ridan BVR-R", "ball")]
    [InlineData("Absperrventil", null)]
    public void NamesGiveTheBody(string names, string? body) => Assert.Equal(Keywords.Parse<ValveBody>(body), Recognize(names).Body);

    [Theory]
    [InlineData("DN 20|Easytop_Kugelhahn_SC_2275", "its name says 'Kugelhahn'")]
    [InlineData("DN15|Thermostatic Valve", "its name says 'Thermostatic Valve'")]
    [InlineData("DN20|Valve|ASV-PV", "its model gives the series Danfoss ASV-PV")]
    [InlineData("A|B|||Heat pump", "its description says 'Heat pump'")]
    [InlineData("Standard", null)]
    public void TheAnswerSaysWhy(string names, string? why) => Assert.Equal(why, Recognize(names).Why?.ToString());

    [Theory]
    [InlineData("supply", "FREM 1", "Heizung_VL", "Т11", "T11 2", "Condenser Water Supply", "Gas boiler flow", "CV aanvoer", "Køling, Frem", "ADSK_Отопление_Подающий")]
    [InlineData("return", "H_HK_Rücklauf_01", "Hydronic Return", "Т21", "RETUR 1", "Powrót c.o.", "Обратка")]
    [InlineData("foreign", "Condensate Drain", "Gas supply", "Refrigerant", "Дренаж", "Kondensat")]
    [InlineData(null, "", "Condenser water", "RETUR 1, FREM 1", "Supply and return", "Т1/Т2", "Other", "Система 1", "Т111")]
    public void ASystemsNameGivesItsService(string? service, params string[] cases) =>
        Assert.All(cases, name => Assert.Equal(Keywords.Parse<SystemService>(service), Recognizer.ServiceOf(name)));

    [Fact]
    public void AUsersWordsComeFirst()
    {
        var recognizer = new ValveRecognizer(Catalog, [new("balancing", ["LSV", "*szabályozó*"]), new("radiator", ["fűtőtest"]), new("return", ["visszatérő"])]);

        Assert.Equal("balancing", MeaningOf(recognizer.Recognize("LSV 15")));
        Assert.Equal("balancing", MeaningOf(recognizer.Recognize("DN20", "Beszabályozószelep")));
        Assert.Equal("radiator", MeaningOf(recognizer.Recognize("Fűtőtestek")));
        Assert.Equal("radiator-valve", MeaningOf(recognizer.Recognize("Fűtőtest valve")));
        Assert.Equal("radiator", MeaningOf(recognizer.Recognize("Radiator with LSV")));
        Assert.Equal(SystemService.Return, recognizer.ServiceOf("Supply plant visszatérő"));
    }

    [Fact]
    public void AnUnknownMeaningIsRefused() =>
        Assert.Contains("'pomp'", Assert.Throws<ArgumentException>(() => new ValveRecognizer(Catalog, [new("pomp", ["P"])])).Message, StringComparison.Ordinal);

    [Fact]
    public void AnyMixOfWordsGivesAConsistentAnswer()
    {
        string[] parts = ["valve", "radiator", "with", "для", "ball", "Ventil", "pump", "RLV-K", "ASV-PV", "STAD", "VVF", "R", "2", "53.25", "w/", "safety", "actuator",
            "flange", "damper", "с", "ß", "İ", "\ud83d", " ", " ", " - ", "_", ",", "|", "1234567", "Danfoss", "TRV", "ae", "*"];
        var random = new Random(2);
        for (var i = 0; i < 10_000; i++)
        {
            var found = Recognize(string.Join(i % 2 == 0 ? " " : "", random.GetItems(parts, random.Next(9))));

            Assert.True(found is { Role: null } or { Article: Article.Valve } or { Article: Article.Manifold, Role: ValveRole.ShutOff });
            Assert.True(found.Series is null || found is { Article: Article.Valve, UnlistedSeries: null });
            Assert.Equal(found.Article is null, found.Why is null);
        }
    }

    /// <summary>A valve's role, or else the sort of thing, as the vocabulary spells them.</summary>
    internal static string MeaningOf(Recognition found) => found switch
    {
        { Article: Article.Valve, Role: ValveRole.Radiator } => "radiator-valve",
        { Article: Article.Valve, Role: { } role } => Keywords.Of(role),
        { Article: { } article } => Keywords.Of(article),
        _ => "none",
    };

    private static Recognition Recognize(string names) => Recognizer.Recognize(names.Split('|'));
}
