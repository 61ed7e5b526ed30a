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
        if (answer is var (main, opinion, reversal))
        {
            named.Add(main.Subject);
            named.AddRange(main.Victors.Take(2));

            if (opinion is not null)
                named.AddRange([opinion.Winner, opinion.Losers[0]]);
            if (reversal is not null)
                named.AddRange([reversal.Algorithm, reversal.Rival]);
        }
        foreach (var contest in analysis.Parts.Prepend(analysis.Overall).SelectMany(scope => scope.Contests))
            named.AddRange(contest.Ranking?.Order.Take(1) ?? []);
        foreach (var warning in warnings)
            named.AddRange(Listed(warning.Subject.Algorithms));
        return named.Distinct();
    }
}
