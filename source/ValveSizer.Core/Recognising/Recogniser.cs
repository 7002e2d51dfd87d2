using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Networks;

namespace ValveSizer.Core.Recognising;

/// <summary>Decides what each element of a network is.</summary>
internal static class Recogniser
{
    /// <summary>The same network with a kind and an identity on every element that lacked them. It adds no figure and no finding.</summary>
    public static Network Identify(Network network, ValveRecognizer names, ModelRules rules) => network.Map(element => element with
    {
        IsKindOpen = false,
        Identity = new Identity(element.Kind, Evidence.None, Text.Verbatim("")) { Named = names.Recognize(element.Type, element.Name), Role = rules.RuleFor(element.Name, element.Type).Role },
    });
}
