using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Reporting.Documents;

namespace Workbench.Reporting.Formatting;

/// <summary>Prints one problem's scores in the user's own sign, and never an infeasible value.</summary>
internal sealed class ScoreFormat
{
    private readonly Scoring scoring;
    private readonly int leastDigits;

    /// <param name="problem">The problem.</param>
    /// <param name="different">The pairs that the report calls different. Their medians and means must look so.</param>
    public ScoreFormat(ProblemAnalysis problem, IReadOnlyList<(Sample First, Sample Second)> different)
    {
        scoring = problem.Scoring;
        // Best values often differ only far behind the point, where errors would differ in their first digit.
        var medians = problem.Samples.Select(sample => scoring.Shown(sample.Median)).OfType<double>().ToList();
        leastDigits = scoring.UsesErrors ? 3 : Enumerable.Range(5, 4).First(digits => Distinct(digits) == Distinct(8));
        MeanDigits = DigitsFor(sample => sample.AllFeasible ? sample.Mean : null);
        var medianDigits = DigitsFor(sample => sample.Median.IsFeasible ? sample.Median.Loss : null);
        Digits = Math.Max(leastDigits, Math.Max(MeanDigits, medianDigits));

        int Distinct(int digits) => medians.DistinctBy(median => NumberText.Significant(median, digits)).Count();

        int DigitsFor(Func<Sample, double?> statistic)
        {
            var digits = 3;
            while (
                digits < Rounding.MostDigits
                && different.Any(pair => Hides(statistic(pair.First), statistic(pair.Second), digits))
            )
                digits++;
            return digits;
        }
    }

    public int Digits { get; }

    /// <summary>For a table of means alone.</summary>
    public int MeanDigits { get; }

    /// <summary>Whether it takes so many digits that a table must make room.</summary>
    public bool IsLong => Digits > leastDigits + 1;

    /// <summary>"error" or "best value".</summary>
    public string Quantity => scoring.UsesErrors ? "error" : "best value";

    public Cell Of(Score score) =>
        score.Outcome switch
        {
            Outcome.Feasible => Of(score.Loss),
            Outcome.Infeasible => "infeasible",
            _ => "failed",
        };

    public Cell Of(double? loss) => Cells.Significant(loss is { } known ? scoring.Shown(known) : null, Digits);

    public Cell Of(Interval<Score>? interval) =>
        interval switch
        {
            null => NumberText.None,
            var (best, worst) when scoring.LargerIsBetter => Cells.Between(Of(worst), Of(best)),
            var (best, worst) => Cells.Between(Of(best), Of(worst)),
        };

    private bool Hides(double? first, double? second, int digits) =>
        (first, second) is ({ } a, { } b)
        && scoring.Rounded(a) != scoring.Rounded(b)
        && NumberText.Significant(a, digits) == NumberText.Significant(b, digits);
}
