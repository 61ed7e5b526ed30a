using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Conclusions;
using Workbench.Reporting.Warnings;

namespace Workbench.Reporting.Content;

/// <summary>
/// The algorithms that the text must name however many there are, and that charts must therefore show.
/// </summary>
internal static class NamedAlgorithms
{
    public static IEnumerable<string> Of(ExperimentAnalysis analysis, Answer? answer, IEnumerable<Warning> warnings)
    {
        List<string> named = [analysis.Reference];
        if (answer is { Main: var main })
        {
            named.AddRange([main.Subject, main.Rivals[0]]);
            var counted = main.Counted.GroupBy(
                rival => (main.TallyAgainst(rival).Wins > 0, main.TallyAgainst(rival).Losses > 0),
                (_, own) => own.ToList()
            );
            foreach (var rivals in new[] { main.Victors, main.Beaten, main.Level }.Concat(counted))
                named.AddRange(rivals.Count <= AlgorithmStyles.MostNamed ? rivals : []);
            named.AddRange(answer.FastestRival() is { } fastest ? [fastest] : []);
        }
        var parts = analysis.Facets.SelectMany(facet => facet.Parts, (_, part) => part.Scope);
        foreach (var scope in parts.Concat(analysis.Parts))
            named.AddRange(scope.Leading.Ranking?.Order.Take(1) ?? []);
        foreach (var warning in warnings)
            named.AddRange(Listed(warning.Subject.Algorithms));
        return named.Distinct();
    }
}
