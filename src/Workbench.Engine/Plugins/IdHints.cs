using Workbench.Core.Text;
using Workbench.Sdk;

namespace Workbench.Engine.Plugins;

/// <summary>Lists the ids that a name could mean: a family such as DE or GA, or a function such as F5.</summary>
internal static class IdHints
{
    private const int MostListed = 9;

    /// <returns>Null if it is no part of an id, and no offer's full name.</returns>
    public static string? For(string name, IEnumerable<IOffer> offers)
    {
        if (name.Length > Limits.LabelLength)
            return null;
        Func<IOffer, bool>[] closestFirst =
        [
            offer => PaperNames.AreAlike(name, offer.Id),
            offer => PaperNames.Heads(name, offer.Id, "/"),
            offer => PaperNames.IsPartOf(name, offer.Id) || PaperNames.AreAlike(name, FullName(offer) ?? offer.Id),
        ];
        var meant = closestFirst.Select(test => offers.Where(test).ToList()).FirstOrDefault(found => found.Count > 0);
        if (meant is null)
            return null;
        if (meant is [var only])
            return $"did you mean '{only.Id}'?";

        // A long list shows the validated first, and then one of each branch: de/best/1/bin, de/best/2/bin.
        var ids = meant
            .OrderBy(offer => offer is not AlgorithmType { Declared.Fidelity: Fidelity.Validated })
            .GroupBy(offer => offer.Id[..(offer.Id.LastIndexOf('/') + 1)])
            .SelectMany(branch => branch.Index())
            .OrderBy(entry => entry.Index)
            .Select(entry => entry.Item.Id);
        var more = meant.Count - MostListed;
        return $"it could mean {string.Join(", ", ids.Take(MostListed))}"
            + (more > 0 ? $" or {Numbers.Format(more)} more, which 'workbench list' shows" : "");
    }

    private static string? FullName(IOffer offer) =>
        (offer as AlgorithmType)?.Declared.Name ?? (offer as ObjectiveType)?.Declared.Name;
}
