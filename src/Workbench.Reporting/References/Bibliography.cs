using System.Text;
using Workbench.Core.Records;

namespace Workbench.Reporting.References;

/// <summary>Finds the works that an experiment rests on. A citation is matched exactly, or not at all.</summary>
internal static class Bibliography
{
    private static readonly Dictionary<string, Work> ByKey = Work.All.ToDictionary(work => work.Key);

    private static readonly Dictionary<string, Work> ByCitation = Work
        .All.SelectMany(work => work.Cites, (work, citation) => KeyValuePair.Create(citation, work))
        .ToDictionary();

    /// <exception cref="KeyNotFoundException">No work has this key.</exception>
    public static Reference Of(string key) => Written(ByKey[key]);

    /// <summary>
    /// The works for an experiment's algorithms and problems and for the given methods, each once, sorted by author
    /// and year.
    /// </summary>
    public static IReadOnlyList<Reference> For(Experiment experiment, IEnumerable<string> methodKeys)
    {
        var keys = experiment.Algorithms.SelectMany(KeysOf).Union(KeysOf(experiment.Problems)).Union(methodKeys);
        return
        [
            .. keys.Select(key => ByKey[key])
                .OrderBy(AuthorOrder, StringComparer.Ordinal)
                .ThenBy(work => work.Year)
                .ThenBy(work => work.Key, StringComparer.Ordinal)
                .Select(Written),
        ];
    }

    /// <summary>
    /// The parts of the algorithms' citations that name no known work, as their authors wrote them, each once and in
    /// the order of the algorithms.
    /// </summary>
    public static IReadOnlyList<string> Unknown(Experiment experiment) =>
        [
            .. experiment
                .Algorithms.SelectMany(algorithm => Citations(algorithm.Cites))
                .Distinct()
                .Where(citation => !ByCitation.ContainsKey(citation)),
        ];

    public static string[] KeysOf(AlgorithmRecord algorithm) => KeysOf(algorithm.Cites);

    public static string[] KeysOf(string? cites) =>
        [.. Citations(cites).Where(ByCitation.ContainsKey).Select(citation => ByCitation[citation].Key).Distinct()];

    /// <summary>Of the works that define these problems.</summary>
    public static string[] KeysOf(IEnumerable<ProblemRecord> problems)
    {
        var ids = problems.Select(problem => problem.Id).ToHashSet();
        return [.. Work.All.Where(work => ids.Any(work.Defines)).Select(work => work.Key)];
    }

    /// <summary>The text of a .bib file.</summary>
    public static string Bibtex(IEnumerable<Reference> references) =>
        string.Join('\n', references.Select(reference => reference.Bibtex + "\n"));

    private static string[] Citations(string? cites) =>
        (cites ?? "").Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    // Accents and case do not count. The tab sorts before any letter, so "Hansen" comes before "Hansen and Ostermeier".
    private static string AuthorOrder(Work work)
    {
        var names = string.Join('\t', work.FamilyNames).Normalize(NormalizationForm.FormD);
        return string.Concat(names.Where(char.IsAscii)).ToUpperInvariant();
    }

    private static Reference Written(Work work) =>
        new(work.Key, PlainEntry.Short(work), PlainEntry.Line(work), BibtexEntry.Of(work));
}
