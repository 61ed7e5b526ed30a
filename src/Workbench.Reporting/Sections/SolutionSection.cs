using Workbench.Analysis.Conclusions;
using Workbench.Analysis.Scores;
using Workbench.Reporting.Content;
using Workbench.Reporting.Documents;
using Workbench.Reporting.Formatting;
using Workbench.Reporting.Prose;
using Workbench.Reporting.Tables;

namespace Workbench.Reporting.Sections;

/// <summary>For designs and users' own problems: the best point, and the values that each algorithm reached.</summary>
internal static class SolutionSection
{
    private const int MostNumbers = 100;
    private const int MostNumbersOfASuite = 12;
    private const int MostVariables = 7;

    public static IEnumerable<Block> Of(ReportContext report)
    {
        var mostNumbers = report.Solutions.Count > 20 ? MostNumbersOfASuite : MostNumbers;
        foreach (var solution in report.Solutions)
        {
            var record = solution.Problem.Record;
            yield return new Heading(3, report.Names[record])
            {
                Anchor = $"solution of {solution.Problem.Title}",
                Aside = $"{(record.Maximize ? "maximised" : "minimised")}  ·  {record.Dimension}-D",
                KeepsTogether = true,
            };
            yield return new Paragraph(SolutionText.Summary(report, solution));
            foreach (var line in SolutionText.Lines(solution, mostNumbers))
                yield return new Paragraph(line, ParagraphKind.Code);
            // Without an optimum, the problem's own table is of these very values.
            if (solution.Problem.Scoring.UsesErrors)
                yield return Values(report, solution) with
                {
                    Caption = null,
                };
            if (
                record.Dimension <= MostVariables
                && report.Analysis.Algorithms.Count > 1
                && DesignTable.Of(report, solution.Problem) is { } designs
            )
                yield return designs;
        }
    }

    public static Table Values(ReportContext report, Solution solution)
    {
        var samples = solution.Values.ToDictionary(sample => sample.Algorithm);
        var best = CellOf(samples.Values.Min(sample => sample.Scores[0])).Text;
        var table = Table.Of(
            solution.Problem.Samples.Select(sample => sample.Algorithm),
            report.Styles.ShortNameColumn,
            ("Best value", label => BestOf(samples[label])),
            ("Median", label => CellOf(samples[label].Median)),
            ("Mean", label => MeanOf(samples[label])),
            ("SD", label =>
                samples[label].AllFeasible ? Cells.Significant(samples[label].StandardDeviation) : NumberText.None
            ),
            ("Worst", label => CellOf(samples[label].Scores[^1])),
            solution.Problem.Record.Constrained
                ? (Column.OutOf("Feasible"), label => Cells.OutOf(samples[label].Losses.Length, samples[label].Runs))
                : null
        );
        return table with
        {
            Name = $"values-{solution.Problem.Slug}",
            Caption = $"The values reached {report.Where(solution.Problem)}.",
            Notes = "The best is bold.",
            TextSize = samples.Count > 12 ? 7 : 8.25,
        };

        Cell BestOf(Sample sample) =>
            CellOf(sample.Scores[0]) with
            {
                Bold = sample.Scores[0].IsFeasible && CellOf(sample.Scores[0]).Text == best,
            };

        Cell MeanOf(Sample sample) =>
            sample is { AllFeasible: true, Mean: { } mean }
                ? CellOf(new Score(Outcome.Feasible, mean))
                : NumberText.None;

        Cell CellOf(Score score) =>
            solution.ByValue.Shown(score) is { } value
                ? Cells.Significant(value, 9)
                : report.FormatOf(solution.Problem).Of(score);
    }
}
