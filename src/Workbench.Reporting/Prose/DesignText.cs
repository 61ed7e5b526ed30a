using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.References;
using static Workbench.Core.Text.Phrases;

namespace Workbench.Reporting.Prose;

/// <summary>Describes the configurations of modular algorithms, with the source of each part.</summary>
internal static class DesignText
{
    private const int MostDescribed = 8;

    /// <summary>A paragraph for each. Of a large sweep, only the best are described.</summary>
    public static IEnumerable<IReadOnlyList<Method>> Of(ReportContext report)
    {
        var designed = report
            .Experiment.Algorithms.Where(algorithm => algorithm.Design is not null)
            .ToDictionary(algorithm => algorithm.Label);
        var order = report.Analysis.Overall.Leading.Ranking?.Order ?? report.Analysis.Algorithms;
        return order
            .Where(designed.ContainsKey)
            .Take(MostDescribed)
            .Select(label => Describe(report.Names[label], designed[label]));
    }

    private static List<Method> Describe(string name, AlgorithmRecord algorithm)
    {
        var design = algorithm.Design!;
        List<Method> sentences = [$"{name} is a configuration of {algorithm.Name ?? algorithm.Id}."];
        sentences.AddRange(design.Parts.Select(part => Cited(part.Sentence, part.Cites)));
        if (design.Nearest is null)
            return sentences;
        if (design.Departures.Count == 0)
            return [.. sentences, Cited($"That is exactly {design.Nearest}.", design.NearestCites)];
        return
        [
            .. sentences,
            Cited($"The nearest published variant among its presets is {design.Nearest}.", design.NearestCites),
            $"It departs from that in {List(design.Departures, int.MaxValue)}.",
        ];
    }

    private static Method Cited(string sentence, string? cites) =>
        Bibliography.KeysOf(cites) is [_, ..] keys ? new Method(sentence, keys)
        : cites is null ? sentence
        : $"{sentence.TrimEnd('.')} ({cites}).";
}
