using Workbench.Core.Suites;
using Workbench.Core.Text;

namespace Workbench.Engine.Plugins;

/// <summary>The names by which offers are found, beside wildcards and ranges.</summary>
internal static class OfferNames
{
    /// <summary>Those whose id is spelt so or alike; or else the function that papers call so, such as RC05.</summary>
    public static List<T> Among<T>(string name, IEnumerable<T> offers)
        where T : IOffer
    {
        var named = PaperNames.Among(name, offers, offer => offer.Id);
        return named is [] && KnownSuites.Of(name) is { } suite
            ? PaperNames.Among(suite.IdOf(suite.FunctionOf(name)!.Value), offers, offer => offer.Id)
            : named;
    }

    /// <summary>The objectives of a suite's group, such as bbob/separable.</summary>
    public static List<T> InGroup<T>(string name, IEnumerable<T> offers)
        where T : IOffer => [.. offers.Where(offer => GroupOf(offer) is { } group && PaperNames.AreAlike(name, group))];

    /// <summary>As a manifest names it; null for an offer that is in none.</summary>
    public static string? GroupOf(IOffer offer) =>
        offer is ObjectiveType { Declared: { Group: { } group, Withdrawn: false } }
        && offer.Id.Split('/') is [var suite, _, ..]
            ? $"{suite}/{group.Replace(' ', '-')}"
            : null;
}
