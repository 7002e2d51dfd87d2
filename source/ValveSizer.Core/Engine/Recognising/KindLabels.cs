using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Engine.Recognising;

/// <summary>Words what an element was taken for.</summary>
internal static class KindLabels
{
    public static Text Of(Element element) => element.Kind switch
    {
        ElementKind.Pipe => Text.Plain("pipe", "труба"),
        ElementKind.Fitting => Text.Plain("fitting", "фитинг"),
        ElementKind.Terminal => Text.Plain("terminal", "потребитель"),
        ElementKind.Valve => Text.Plain("valve", "клапан"),
        ElementKind.Source when element.Identity?.Crossing == Crossing.Joined =>
            Text.Plain("tank, the source of its circuits", "бак, источник для своих контуров"),
        ElementKind.Source => Text.Plain("source", "источник"),
        ElementKind.Pump => Text.Plain("pump", "насос"),
        _ => OfOther(element.Identity),
    };

    private static Text OfOther(Identity? identity) => identity switch
    {
        { Crossing: Crossing.Apart } => Text.Plain("manifold or block, sides apart", "коллектор или узел, подача и обратка разделены"),
        { Crossing: Crossing.Joined } => Text.Plain("header, sides joined", "разделитель, подача и обратка соединены"),
        { Named.Article: Article.Strainer } => Text.Plain("strainer", "фильтр"),
        { Named.Article: Article.Meter } => Text.Plain("meter", "счётчик"),
        { Named.Article: Article.AuxiliaryValve } => Text.Plain("auxiliary valve", "вспомогательная арматура"),
        { Evidence: Evidence.None } => Text.Plain("not recognised", "не распознан"),
        _ => Text.Plain("other", "прочее"),
    };
}
