using System.Security.Cryptography;
using System.Text;
using Workbench.Core.Records;
using Workbench.Core.Text;
using Workbench.Reporting.Drawing;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Plotting;

namespace Workbench.Reporting.Content;

/// <summary>
/// Which of the <see cref="SeriesStyle.Distinct"/> styles each algorithm has. That follows from what it is, and not
/// from its place in a list, so it is the same in the next experiment unless two want one style.
/// </summary>
internal static class StyleSlots
{
    /// <summary>The only solid line.</summary>
    private const int OfUsersOwn = 0;

    // Those that often meet have different styles. In a collision, the earlier row keeps its style.
    private static readonly (string Id, int Slot)[] Usual =
    [
        ("jso", 2),
        ("lshade", 5),
        ("lshade-cnepsin", 3),
        ("lshade-spacma", 10),
        ("ea4eig", 4),
        ("lsrtde", 6),
        ("nl-shade-rsp", 7),
        ("nl-shade-lbc", 8),
        ("rdex", 9),
        ("de/rand/1/bin", 1),
        ("cmaes", 11),
        ("ipop-cmaes", 4),
        ("bipop-cmaes", 8),
        ("pso", 3),
        ("jade", 6),
        ("shade", 7),
        ("jde", 9),
        ("ga-real", 2),
        ("ga-sbx", 10),
        ("gwo", 8),
        ("woa", 4),
    ];

    /// <summary>By label. Beyond the distinct styles, each gets the next number.</summary>
    public static Dictionary<string, int> Of(IReadOnlyList<AlgorithmRecord> algorithms, Experiment experiment)
    {
        var count = SeriesStyle.Distinct.Count;
        var claims = algorithms
            .Select(algorithm => (Algorithm: algorithm, Wish: WishOf(algorithm, experiment)))
            .OrderBy(each => each.Wish.Precedence)
            .ThenBy(each => each.Algorithm.Label != each.Algorithm.Id)
            .ThenBy(each => each.Algorithm.Label, StringComparer.Ordinal)
            .ToList();
        var holders = claims
            .Where(each => each.Algorithm.Style is not null || !IsMistakable(each.Algorithm, each.Wish.Slot))
            .DistinctBy(each => each.Wish.Slot);
        var slots = holders.ToDictionary(each => each.Algorithm.Label, each => each.Wish.Slot);
        foreach (var (algorithm, wish) in claims.Where(each => !slots.ContainsKey(each.Algorithm.Label)))
        {
            var next = Enumerable
                .Range(wish.Slot, count)
                .Select(slot => slot % count)
                .OrderBy(slot => IsMistakable(algorithm, slot))
                .Append(slots.Count);
            slots[algorithm.Label] = next.First(slot => !slots.ContainsValue(slot));
        }

        return slots;

        // A style collides with a colour that the user gave to another algorithm, too.
        bool IsMistakable(AlgorithmRecord algorithm, int slot) =>
            algorithm.Color is null
            && algorithms.Any(other =>
                other.Color is { } rgb && SeriesStyle.Nth(slot).Pen.Colour.IsNear(new Colour(rgb))
            );
    }

    /// <summary>The experiment with its names and styles settled, so that all its views share them.</summary>
    public static Experiment Settled(Experiment experiment)
    {
        var names = new PrintedNames(experiment);
        var ranked = experiment.Algorithms.Where(algorithm => algorithm.Ablated is null).ToList();
        var slots = ranked.Count <= SeriesStyle.Distinct.Count ? Of(ranked, experiment) : [];
        var settled = experiment.Algorithms.Select(algorithm =>
            algorithm with
            {
                PrintedName = names[algorithm.Label],
                Style = slots.TryGetValue(algorithm.Label, out var slot) ? slot : algorithm.Style,
            }
        );
        return experiment with { Algorithms = [.. settled] };
    }

    private static (int Precedence, int Slot) WishOf(AlgorithmRecord algorithm, Experiment experiment)
    {
        if (algorithm.Style is { } settled)
            return (int.MinValue, settled);
        if (experiment.PluginNamed(algorithm.Plugin) is { Bundled: false })
            return (algorithm.Label == experiment.Candidate ? -2 : -1, OfUsersOwn);

        var isKnownByLabel = algorithm.Id == AlgorithmRecord.ImportedId || ProgramSettings.IsProgram(algorithm);
        var name = isKnownByLabel ? algorithm.Label : algorithm.Id;
        var row = Array.FindIndex(Usual, usual => PaperNames.AreAlike(usual.Id, name));
        if (row >= 0)
            return (row, Usual[row].Slot);

        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(PaperNames.Key(name)));
        return (Usual.Length, hash[0] % SeriesStyle.Distinct.Count);
    }
}
