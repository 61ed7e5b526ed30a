using Workbench.Analysis.Comparisons;
using Workbench.Analysis.Scores;
using Workbench.Analysis.Statistics;
using Workbench.Core.Records;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;

namespace Workbench.Reporting.Sections.Problems;

/// <summary>How each algorithm did on one problem, and its tests against the candidate or the baseline.</summary>
internal sealed class ProblemTable
{
    private readonly ReportContext report;
    private readonly ProblemAnalysis problem;
    private readonly bool isRepeated;
    private readonly bool hasIntervals;

    private ProblemTable(ReportContext report, ProblemAnalysis problem)
    {
        this.report = report;
        this.problem = problem;
        isRepeated = problem.Samples.Any(sample => sample.Runs > 1);
        hasIntervals = problem.Samples.Any(sample => sample.Runs >= Bootstrap.FewestValues);
    }

    public static string Guide(ReportContext report)
    {
        var analysis = report.Analysis;
        var by = Guides.By(report, report.LeadingOrder);
        var effect = analysis.Rules.Candidate is null
            ? "a run beats a run of the baseline"
            : "a run of the candidate beats a run of that rival";
        string?[] sentences =
        [
            "Tables give the median, the mean and standard deviation, and the best and worst run; the best median is "
                + "bold. Intervals are 95% bootstrap intervals.",
            analysis.Problems.Any(problem => problem.HasSolvingTimes)
                ? "“Solved at” is the median evaluation at which the solved runs were solved. Where every run "
                    + "is, the table and its tests are of those evaluations."
                : null,
            analysis.Algorithms.Count > 1
                ? $"{Guides.SignsOnProblems(report, null)} A₁₂ is the chance that {effect}{by}: 0.5 is even."
                : null,
            analysis.Problems.All(problem => problem.Samples.All(sample => sample.AllFeasible))
                ? null
                : "A dagger (†) marks a mean of only those runs that have a feasible result.",
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>Whether its table is of evaluations, since all its errors are 0.</summary>
    public static bool ShowsEvaluations(ProblemAnalysis problem) => problem.AllSolve && problem.HasSolvingTimes;

    public static Table Of(ReportContext report, ProblemAnalysis problem) => new ProblemTable(report, problem).Build();

    /// <summary>With a caption and notes, for a paper.</summary>
    public static Table Alone(ReportContext report, ProblemAnalysis problem)
    {
        var subject = ShowsEvaluations(problem)
            ? "Evaluations to a solution"
            : $"Final {report.FormatOf(problem).Quantity}s";
        return Of(report, problem) with { Caption = $"{subject} {report.Where(problem)}.", Notes = Guide(report) };
    }

    private Table Build()
    {
        var results = ShowsEvaluations(problem) ? EvaluationColumns() : ScoreColumns().Concat(CountColumns());
        var table = Table.Of(
            problem.Samples.Select(sample => sample.Algorithm),
            [report.Styles.ShortNameColumn, .. results.Select(Of), .. TestColumns().Select(Of)]
        );
        return table with { Name = $"problem-{problem.Slug}", TextSize = problem.Samples.Count > 5 ? 7 : 7.75 };

        (Column, Func<string, Cell>) Of((Column Column, Func<Sample, Cell> Cell) column) =>
            (column.Column, label => column.Cell(problem[label]));
    }

    private IEnumerable<(Column, Func<Sample, Cell>)> ScoreColumns()
    {
        var format = report.FormatOf(problem);
        var best = format.Of(problem.Samples.Min(sample => sample.Median)).Text;
        yield return (isRepeated ? "Median" : "Result", sample =>
            format.Of(sample.Median) with
            {
                Bold = sample.Median.IsFeasible && format.Of(sample.Median).Text == best,
            }
        );
        if (hasIntervals && !problem.HasSolvingTimes && !format.IsLong)
            yield return Computed(Column.Interval("95% interval"), sample => format.Of(sample.MedianInterval()));
        if (!isRepeated)
            yield break;
        yield return ("Mean", sample =>
            format.Of(sample.Mean) with
            {
                Mark = sample.AllFeasible || sample.Losses.Length == 0 ? null : "†",
            }
        );
        yield return ("SD", sample => Cells.Significant(sample.StandardDeviation));
        yield return ("Best", sample => format.Of(sample.Scores[0]));
        yield return ("Worst", sample => format.Of(sample.Scores[^1]));
    }

    private IEnumerable<(Column, Func<Sample, Cell>)> CountColumns()
    {
        if (problem.Scoring.UsesErrors)
            yield return (Column.OutOf("Solved"), sample => Cells.OutOf(sample.Solved, sample.Runs));
        if (problem.HasSolvingTimes)
            yield return ("Solved at", sample => Cells.Evaluations(sample.MedianSolvingTime));
        if (problem.Record.Constrained || !problem.Samples.All(sample => sample.AllFeasible))
            yield return (Column.OutOf(problem.Record.Constrained ? "Feasible" : "Finished"), sample =>
                Cells.OutOf(sample.Losses.Length, sample.Runs)
            );
    }

    private IEnumerable<(Column, Func<Sample, Cell>)> EvaluationColumns()
    {
        var best = problem.Samples.Min(sample => sample.MedianSolvingTime);
        yield return (Grouped(isRepeated ? "Median" : "Evaluations to solve it"), sample =>
            Cells.Evaluations(sample.MedianSolvingTime) with
            {
                Bold = sample.MedianSolvingTime == best,
            }
        );
        if (hasIntervals)
            yield return Computed(Column.Interval("95% interval") with { Group = Grouped("").Group }, IntervalOf);
        if (!isRepeated)
            yield break;
        yield return (Grouped("Mean"), sample => Cells.Evaluations(sample.MeanSolvingTime));
        yield return (Grouped("SD"), sample => Cells.Evaluations(sample.SolvingTimeDeviation));
        yield return (Grouped("Fewest"), sample => Cells.Evaluations(sample.SolvingTimes[0]));
        yield return (Grouped("Most"), sample => Cells.Evaluations(sample.SolvingTimes[^1]));

        Column Grouped(string header) =>
            new(header) { Group = isRepeated ? "Evaluations to solve it (every run does)" : null };

        static Cell IntervalOf(Sample sample) =>
            sample.MedianSolvingTimeInterval() is var (low, high)
                ? Cells.Between(Cells.Evaluations(low), Cells.Evaluations(high))
                : NumberText.None;
    }

    private IEnumerable<(Column, Func<Sample, Cell>)> TestColumns()
    {
        var analysis = report.Analysis;
        var shown = ShowsEvaluations(problem) ? RunOrder.Convergence : report.LeadingOrder;
        if (problem.Samples.All(sample => analysis.SignOf(sample.Algorithm, problem, shown) is null))
            yield break;
        var isCorrected = analysis.Rules.Correction != Correction.None;

        yield return (isCorrected ? "Holm p" : "p", sample => TestOf(sample, shown));

        var contest = analysis.DimensionOf(problem)[shown];
        yield return Computed(new Column("A₁₂") { Parts = ["", "from", "to"] }, sample =>
            EffectOf(analysis.SignsOf(sample.Algorithm, contest))
        );

        Cell TestOf(Sample sample, RunOrder order) =>
            analysis.SignOf(sample.Algorithm, problem, order) is { } test
                ? Cells.P(isCorrected ? test.PHolm : test.P, report.Alpha) with
                {
                    Mark = NumberText.Sign(test.Verdict),
                }
                : "";
    }

    private Cell EffectOf(Duel? duel)
    {
        if (duel?.On(problem) is not { } test)
            return "";
        var effect = Cells.Fixed(test.A12);
        if (duel.A12IntervalOn(problem) is not var (low, high))
            return effect;

        var interval = $"{NumberText.Fixed(low)}–{NumberText.Fixed(high)}";
        return Cells.WithBrackets(effect, Cells.Joined(interval, Cells.Fixed(low), Cells.Fixed(high)));
    }

    /// <summary>A column that needs resampling, which is most of a large report's work.</summary>
    private (Column, Func<Sample, Cell>) Computed(Column column, Func<Sample, Cell> text)
    {
        var texts = problem.Samples.Zip(Concurrently.Map(problem.Samples, text)).ToDictionary();
        return (column, sample => texts[sample]);
    }
}
